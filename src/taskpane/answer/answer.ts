import { bestOrderFor } from "../../model/best-order";
import { type ClassicOrder, classicOrder } from "../../model/classic";
import { economicsOf } from "../../model/economics";
import type { Item } from "../../model/item";
import { freeOrder } from "../../model/optimum";
import type { Order } from "../../model/order";
import { type Plan, planFor } from "../../model/plan";
import type { TimeUnit } from "../../model/time-units";
import { Refusal } from "../../refusal";
import { itemOf, type Product } from "../../reports/product";
import { attemptSafely } from "../messages";

/** All that the first screen says and draws of a product. */
export interface Answer {
  readonly item: Item;
  readonly timeUnit: TimeUnit;
  readonly plan: Plan;
  readonly order: Order;
  /** The best cycle without the supplier's terms, if they change it. */
  readonly cycleWithoutTerms: number | undefined;
  readonly classic: ClassicOrder | undefined;
}

export function answerFor(product: Product | Refusal): Answer | Refusal {
  if (product instanceof Refusal) return product;
  return attemptSafely(() => {
    const { timeUnit } = product;
    const item = itemOf(product);
    const economics = economicsOf(item);
    const order = bestOrderFor(economics);
    const plan = planFor(economics, order, timeUnit);
    const free = freeOrder(economics).cycle;
    const isMoved = Math.abs(free - plan.cycle) > 1e-9 * plan.cycle;
    return {
      item,
      timeUnit,
      plan,
      order,
      cycleWithoutTerms: isMoved ? free : undefined,
      classic: classicOrder(item),
    };
  });
}
