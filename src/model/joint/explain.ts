import type { Pacer } from "../../numerics/pacer";
import { atMost } from "../../numerics/rounding";
import { attempt, NoAnswer, Refusal } from "../../refusal";
import { bestOrder } from "../best-order";
import { bestSchedule } from "./best-schedule";
import { longestRound, type Lorry, type Schedule, scheduleOf } from "./schedule";
import { searchRounds } from "./search";

/** Products that cannot last as long as the others would like the lorry to stay away. */
export interface Haste {
  /** Their places among the riders. */
  readonly culprits: ReadonlySet<number>;
  /** What the others would choose without them. */
  readonly round: number;
  /** The profit per time that the others lose, the extra visits included. */
  readonly cost: number;
}

/** The profit of all products if each had visits of its own. Nothing if one has no best cycle. */
export async function profitAlone(lorry: Lorry, pacer: Pacer): Promise<number | undefined> {
  const orders = await pacer.map(lorry.riders, ({ economics: { item } }) =>
    attempt(() => bestOrder({ ...item, order_cost: item.order_cost + lorry.sharedCost })),
  );
  let sum = 0;
  for (const order of orders) {
    if (order instanceof Refusal) return undefined;
    sum += order.profit;
  }
  return sum;
}

/** Whether the shortest-lived products force extra visits, found by planning without them. */
export async function hasteOf(
  lorry: Lorry,
  schedule: Schedule,
  pacer: Pacer,
): Promise<Haste | undefined> {
  const limit = longestRound(lorry);
  const isCulprit = lorry.riders.map(({ longest }) => atMost(longest, limit));
  const others = { ...lorry, riders: lorry.riders.filter((_, index) => !isCulprit[index]) };
  if (others.riders.length === 0) return undefined;
  const rides = schedule.rides.filter((_, index) => !isCulprit[index]);
  const now = scheduleOf(others, schedule.round, rides);

  // Most often no round past the limit even beats today's, which is far quicker to show.
  const beyond = await searchRounds(others, pacer, { shortest: limit, rival: now });
  if (!beyond.schedule) return undefined;
  try {
    const { round, profit } = await bestSchedule(others, pacer);
    if (atMost(round, limit) || atMost(profit, now.profit)) return undefined;
    return {
      culprits: new Set([...isCulprit.keys()].filter((at) => isCulprit[at])),
      round,
      cost: profit - now.profit,
    };
  } catch (error) {
    // The others cannot reach the minimum order value by themselves.
    if (error instanceof NoAnswer) return undefined;
    throw error;
  }
}
