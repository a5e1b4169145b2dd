import type { Pacer } from "../../numerics/pacer";
import { Refusal, requireFinite } from "../../refusal";
import { meetMinimum, meetsMinimum } from "./minimum-value";
import type { Lorry, Schedule } from "./schedule";
import { searchRounds } from "./search";

export interface BestSchedule extends Schedule {
  /** How much more the optimum might earn, because the search had to stop early. */
  readonly gap: number;
  /** What the minimum order value costs per time, at the most. */
  readonly costOfMinimum: number;
}

export async function bestSchedule(lorry: Lorry, pacer: Pacer): Promise<BestSchedule> {
  if (lorry.sharedCost === 0 && lorry.interval === 0) {
    throw new Refusal(
      "shared_cost (0) has no best round: with free visits, more is always better. Enter what a " +
        "visit costs, or the supplier's delivery_interval.",
      "shared_cost",
    );
  }
  const { schedule, gap } = await searchRounds(lorry, pacer);
  requireFinite(schedule?.profit ?? NaN);
  const free = schedule as Schedule;
  if (await meetsMinimum(lorry, free.rides, pacer)) return { ...free, gap, costOfMinimum: 0 };
  const bound = await meetMinimum(lorry, free, pacer);
  return { ...bound, gap: 0, costOfMinimum: Math.max(0, free.profit + gap - bound.profit) };
}
