import type { Pacer } from "../../numerics/pacer";
import { allowedRound, bestScheduleAt, longestRound, type Lorry } from "./schedule";

const BANDS = 16;
const ROUNDS_A_BAND = 16;

export interface RoundProfit {
  readonly round: number;
  readonly profit: number;
}

/**
 * Profit by the time between visits, around `best`, with no regard to a minimum order value. With
 * cases it has more teeth than a chart can show, so each point is the highest of a band of rounds.
 */
export async function profitByRound(
  lorry: Lorry,
  best: number,
  pacer: Pacer,
): Promise<RoundProfit[]> {
  const shortest = allowedRound(lorry, best / 3);
  const longest = Math.min(longestRound(lorry), Math.max(3 * best, best + 4 * lorry.interval));
  const steps = BANDS * ROUNDS_A_BAND;
  const rounds = Array.from({ length: steps + 1 }, (_, step) =>
    allowedRound(lorry, shortest + ((longest - shortest) * step) / steps),
  );
  const highest = new Map<number, RoundProfit>();
  for (const round of new Set([best, ...rounds])) {
    const band = Math.round((BANDS * (round - shortest)) / (longest - shortest));
    const { profit } = await bestScheduleAt(lorry, round, pacer);
    if (profit > (highest.get(band)?.profit ?? -Infinity)) highest.set(band, { round, profit });
  }
  return [...highest.values()].sort((a, b) => a.round - b.round);
}
