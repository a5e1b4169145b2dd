import { bestOrder } from "../../model/best-order";
import { economicsOf } from "../../model/economics";
import { orderForCycle } from "../../model/given-cycle";
import { type Item, withOptions } from "../../model/item";
import { DAYS_A_WEEK } from "../../model/weekdays";
import { attempt, Refusal } from "../../refusal";
import { gapAfter, type Product } from "../product";
import type { Rule } from "../shop/stock";

/**
 * The paper's plan on whole days, whatever is on the shelf. Each order is followed by the last one
 * possible within the best cycle, or else by the next, and brings what the days between them need.
 */
export function steadyRule(item: Item, product: Product): Rule {
  const plan = attempt(() => bestOrder(withOptions(item, { delivery_interval: 1 })));
  const cycle = plan instanceof Refusal ? 1 : Math.round(plan.cycle);

  const orders: { day: number; units: number }[] = [];
  let day = product.ordersOn.indexOf(true);
  const isSameWeekday = (order: { day: number }): boolean => (day - order.day) % DAYS_A_WEEK === 0;
  while (!orders.some(isSameWeekday)) {
    let gap = Math.max(cycle, gapAfter(product, day));
    while (!product.ordersOn[(day + gap) % DAYS_A_WEEK]) gap--;
    orders.push({ day, units: product.terms.nearest(unitsFor(item, Math.min(gap, product.life))) });
    day += gap;
  }

  // From the first weekday that comes round again, the orders repeat.
  const round = orders.slice(orders.findIndex(isSameWeekday));
  const calendar = new Int32Array(day - round[0].day);
  for (const order of round) calendar[order.day % calendar.length] = order.units;
  return { order: (stock) => calendar[stock.day % calendar.length] };
}

/** Where the terms allow no order that lasts so long, what would be needed without them. */
function unitsFor(item: Item, days: number): number {
  const order = attempt(() => orderForCycle(item, days));
  if (!(order instanceof Refusal)) return order.quantity;
  const economics = economicsOf(item);
  return economics.needed(economics.curve.over(Math.min(days, economics.lifeLeft)));
}
