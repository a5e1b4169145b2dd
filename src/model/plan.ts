import { wholeBelow } from "../numerics/rounding";
import { requireFinite } from "../refusal";
import { bestOrderFor } from "./best-order";
import { type Economics, economicsOf } from "./economics";
import type { Item } from "./item";
import { losesAtAnyCycle, noteOn } from "./note";
import { type Regime, regimeOf } from "./optimum";
import { type Order, stockAt, wasteOf } from "./order";
import type { TimeUnit } from "./time-units";

/** All there is to say about one item. The fields bear the labels that SOLVE and PLAN show. */
export interface Plan {
  readonly cycle: number;
  readonly quantity: number;
  /** Only with a case pack. */
  readonly cases: number | undefined;
  readonly profit: number;
  readonly waste: number;
  /** Only with a lead time. */
  readonly reorder_point: number | undefined;
  readonly omega: number;
  readonly regime: Regime;
  /** Plain sentences, or "" where there is nothing to add. */
  readonly note: string;
  /** Not shown. A product that loses money only on its supplier's terms does not count. */
  readonly losesAtAnyCycle: boolean;
}

export const PLAN_FIELDS = [
  "cycle",
  "quantity",
  "cases",
  "profit",
  "waste",
  "reorder_point",
  "omega",
  "regime",
  "note",
] as const satisfies readonly (keyof Plan)[];

export type PlanField = (typeof PLAN_FIELDS)[number];

/** `timeUnit` only words the note. */
export function planItem(item: Item, timeUnit?: TimeUnit): Plan {
  const economics = economicsOf(item);
  return planFor(economics, bestOrderFor(economics), timeUnit);
}

/** The plan of an item whose best order is already known. */
export function planFor(economics: Economics, order: Order, timeUnit?: TimeUnit): Plan {
  const { case_pack, lead_time } = economics.item.options;
  return {
    cycle: order.cycle,
    quantity: requireFinite(order.quantity),
    cases: case_pack > 0 ? requireFinite(Math.round(order.quantity / case_pack)) : undefined,
    profit: requireFinite(order.profit),
    waste: requireFinite(wasteOf(order)),
    reorder_point: lead_time > 0 ? requireFinite(reorderPoint(order, lead_time)) : undefined,
    omega: economics.omega,
    regime: regimeOf(economics),
    note: noteOn(economics, order, timeUnit),
    losesAtAnyCycle: losesAtAnyCycle(economics, order),
  };
}

/** The stock on hand plus on order, at the moment to order. */
function reorderPoint(order: Order, leadTime: number): number {
  const ordersUnderWay = wholeBelow(leadTime / order.cycle);
  const rest = Math.max(0, leadTime - ordersUnderWay * order.cycle);
  return stockAt(order, Math.max(0, order.cycle - rest)) + ordersUnderWay * order.quantity;
}
