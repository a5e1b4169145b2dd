import { bestCycle, bestOrder, bestOrderFor, hasFreeDeliveries } from "./best-order";
import { economicsOf } from "./economics";
import type { Item } from "./item";
import { type Regime, regimeOf } from "./optimum";

/** The figures that can be tabulated or sought, by the names that users type. */
export const RESULTS = {
  cycle: bestCycle,
  quantity: (item: Item): number => bestOrder(item).quantity,
  profit: (item: Item): number => bestOrder(item).profit,
  omega: (item: Item): number => economicsOf(item).omega,
} as const;

export type ResultName = keyof typeof RESULTS;
export const RESULT_NAMES = Object.keys(RESULTS) as readonly ResultName[];

/** What limits the best cycle, so an item that has none is refused. */
export function regimeFor(item: Item): Regime {
  const economics = economicsOf(item);
  if (hasFreeDeliveries(item)) bestOrderFor(economics);
  return regimeOf(economics);
}
