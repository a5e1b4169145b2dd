import type { Pacer } from "../../numerics/pacer";
import { multiple } from "../../numerics/rounding";
import { requireFinite } from "../../refusal";
import { type Order, wasteOf } from "../order";
import { type BestSchedule, bestSchedule } from "./best-schedule";
import { type Haste, hasteOf, profitAlone } from "./explain";
import { type Lorry, valueOf } from "./schedule";
import { spreadOverVisits } from "./visits";

/** One product's part in the plan. Most fields bear the names of JOINT_PLAN's columns. */
export interface Line {
  readonly every: number;
  readonly first: number;
  readonly cycle: number;
  readonly quantity: number;
  /** Only with a case pack. */
  readonly cases: number | undefined;
  /** Of one order, at cost. */
  readonly value: number;
  /** Per time, after `share`. */
  readonly profit: number;
  /** Its part of the shared cost per time, in proportion to its purchases. */
  readonly share: number;
  readonly waste: number;
  readonly order: Order;
}

export interface LorryPlan extends Omit<BestSchedule, "rides"> {
  /** One for each rider. */
  readonly lines: readonly Line[];
  readonly profitAlone: number | undefined;
  readonly haste: Haste | undefined;
}

/** All there is to say about one supplier's deliveries. */
export async function planLorry(lorry: Lorry, pacer: Pacer): Promise<LorryPlan> {
  const schedule = await bestSchedule(lorry, pacer);
  const { rides, ...totals } = schedule;
  const { firsts } = await spreadOverVisits(rides, pacer);
  const purchases = rides.map(({ order }) => valueOf(order) / order.cycle);
  const allPurchases = purchases.reduce((sum, bought) => sum + bought, 0);

  const lines = await pacer.map(rides, ({ every, order }, index): Line => {
    const part = allPurchases > 0 ? purchases[index] / allPurchases : 1 / rides.length;
    const share = (part * lorry.sharedCost) / schedule.round;
    const casePack = order.economics.item.options.case_pack;
    return {
      every,
      first: firsts[index],
      cycle: Math.min(multiple(every, schedule.round), order.economics.lifeLeft),
      quantity: requireFinite(order.quantity),
      cases: casePack > 0 ? Math.round(order.quantity / casePack) : undefined,
      value: valueOf(order),
      profit: requireFinite(order.profit - share),
      share,
      waste: wasteOf(order),
      order,
    };
  });
  return {
    ...totals,
    lines,
    profitAlone: await profitAlone(lorry, pacer),
    haste: await hasteOf(lorry, schedule, pacer),
  };
}
