import { wholeBelow } from "../numerics/rounding";
import { attempt, Refusal } from "../refusal";
import { type Economics, economicsOf } from "./economics";
import type { Item } from "./item";
import { type Order, orderOf } from "./order";
import { sellOutTime } from "./terms/sell-out";
import { tiersOf } from "./terms/tiers";

export interface ClassicOrder {
  /** √(2·K·λ₀/h), with λ₀ the demand on arrival. */
  readonly quantity: number;
  /** The cycle that the classic EOQ expects. */
  readonly cycle: number;
  /**
   * What really comes of following it: that quantity, as the terms let it be ordered, arrives at
   * that cycle or at expiry, whichever is sooner, and what has not sold is cleared. Undefined if
   * the terms allow no such order.
   */
  readonly outcome: Order | undefined;
}

/** What the classic EOQ would order. It has no answer without both a holding and an order cost. */
export function classicOrder(item: Item): ClassicOrder | undefined {
  const economics = economicsOf(item);
  const freshRate = economics.curve.over(0).rate;
  const quantity = Math.sqrt((2 * item.order_cost * freshRate) / economics.holding);
  if (!(quantity > 0 && quantity < Infinity)) return undefined;
  const outcome = attempt(() =>
    follow(economics, onDeliveryDays(economics, quantity, freshRate), freshRate),
  );
  return {
    quantity,
    cycle: quantity / freshRate,
    outcome: outcome instanceof Refusal ? undefined : outcome,
  };
}

/** A buyer would round the classic cycle to the nearest delivery day, and order for that long. */
function onDeliveryDays(
  { item, lifeLeft }: Economics,
  quantity: number,
  freshRate: number,
): number {
  const interval = item.options.delivery_interval;
  if (interval === 0) return quantity;
  const nearest = Math.max(1, Math.round(quantity / freshRate / interval));
  return freshRate * interval * Math.min(nearest, wholeBelow(lifeLeft / interval));
}

function follow(list: Economics, wanted: number, freshRate: number): Order | undefined {
  const { cost, options } = list.item;
  const tiers = tiersOf(cost, options);
  if (tiers.length === 0) return undefined;
  const quantity = tiers[0].quantities.covering(wanted) ?? tiers[0].quantities.most;
  const reached = tiers.filter(({ quantities }) => quantities.least <= quantity).pop() ?? tiers[0];
  const economics = list.atCost(reached.cost);

  // Spoilage can empty the shelf early, and the model allows no shortage.
  let cycle = sellOutTime(economics, quantity, Math.min(quantity / freshRate, economics.lifeLeft));
  const interval = options.delivery_interval;
  if (interval > 0) cycle = interval * wholeBelow(cycle / interval);
  return cycle > 0 ? orderOf(economics, cycle, quantity) : undefined;
}
