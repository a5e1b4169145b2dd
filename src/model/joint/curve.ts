import type { Pacer } from "../../numerics/pacer";
import { allowedRound, bestScheduleAt, longestRound, type Lorry } from "./schedule";

const STEPS = 160;

export interface RoundProfit {
  readonly round: number;
  readonly profit: number;
}

/** Profit by the time between visits, around `best`, with no regard to a minimum order value. */
export async function profitByRound(
  lorry: Lorry,
  best: number,
  pacer: Pacer,
): Promise<RoundProfit[]> {
  const shortest = best / 3;
  const longest = Math.min(longestRound(lorry), Math.max(3 * best, best + 4 * lorry.interval));
  const rounds = Array.from({ length: STEPS + 1 }, (_, step) =>
    allowedRound(lorry, shortest + ((longest - shortest) * step) / STEPS),
  );
  const points: RoundProfit[] = [];
  for (const round of [...new Set([...rounds, best])].sort((a, b) => a - b)) {
    points.push({ round, profit: (await bestScheduleAt(lorry, round, pacer)).profit });
  }
  return points;
}
