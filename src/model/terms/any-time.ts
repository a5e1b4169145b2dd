import { findRoot } from "../../numerics/root";
import { requireFinite } from "../../refusal";
import type { Economics } from "../economics";
import { betterOrder, type Order, orderOf } from "../order";
import { bestBetween, takingsRate, upkeepRate } from "./branch-and-bound";
import type { Quantities } from "./tiers";

/**
 * The best order when deliveries can come at any time.
 *
 * Free profit has one peak, and an order that sells out exactly earns it in full. So no quantity
 * beats the two that flank the free optimum, however many cases they are. The smaller is best
 * sold out. The larger may be worth replacing before it is.
 */
export function bestAtAnyTime(free: Order, quantities: Quantities): Order | undefined {
  const { economics } = free;
  const larger = quantities.covering(free.quantity);
  if (larger === 0) return continuousDelivery(free);
  if (larger === free.quantity) return free;

  const smaller = quantities.within(free.quantity);
  const soldOut =
    smaller === undefined
      ? undefined
      : orderOf(economics, sellOutTime(economics, smaller), smaller);
  if (larger === undefined) return soldOut;
  return betterOrder(bestForQuantity(economics, larger, soldOut?.cycle ?? 0), soldOut);
}

/** How long `quantity` lasts, or the longest cycle if it lasts that. */
export function sellOutTime(economics: Economics, quantity: number): number {
  const { curve, decay, longestCycle } = economics;
  if (economics.needed(curve.over(longestCycle)) <= quantity) return longestCycle;
  const newtonStep = (cycle: number): number => {
    const sales = curve.over(cycle);
    return (quantity - economics.needed(sales)) / (sales.rate * Math.exp(decay * cycle));
  };
  return requireFinite(findRoot(newtonStep, 0, longestCycle, quantity / curve.over(0).rate));
}

function bestForQuantity(economics: Economics, quantity: number, shortest: number): Order {
  const orderAt = (cycle: number): Order => orderOf(economics, cycle, quantity);
  const peaks = new Set<number>();

  /** Splits at a peak where the ends show one, so that it is found to full precision. */
  function split(left: Order, right: Order): Order {
    const middle = (left.cycle + right.cycle) / 2;
    const isNew = !peaks.has(left.cycle) && !peaks.has(right.cycle);
    if (isNew && stepToPeak(left) > 0 && stepToPeak(right) < 0) {
      const root = findRoot((cycle) => stepToPeak(orderAt(cycle)), left.cycle, right.cycle, middle);
      const peak = economics.curve.snapToStep(root);
      peaks.add(peak);
      if (peak > left.cycle && peak < right.cycle) return orderAt(peak);
    }
    return orderAt(middle);
  }

  const longest = orderAt(sellOutTime(economics, quantity));
  const first = orderAt(shortest);
  // Only when deliveries are free and stock is returned at cost does profit have a limit at 0.
  const limit = Number.isNaN(first.profit) ? continuousDelivery(first) : first;
  return bestBetween([limit, longest], split);
}

/** A Newton step to the cycle at which one more moment adds just the average profit. */
function stepToPeak(order: Order): number {
  const { economics, sales } = order;
  const { price, options } = economics.item;
  const excess = takingsRate(order) - upkeepRate(order) - order.profit;
  const curvature =
    (price - options.salvage) * sales.slope +
    economics.surplusUpkeep * sales.rate +
    economics.decay * upkeepRate(order);
  if (curvature < 0) return excess / -curvature;
  return excess > 0 ? Infinity : -Infinity;
}

/** An order at a cycle of 0, with the profit that ever shorter cycles approach. */
function continuousDelivery(order: Order): Order {
  const { economics, sales, surplus } = order;
  const takings = surplus > 0 ? takingsRate(order) : economics.margin * sales.rate;
  return { ...order, profit: takings - upkeepRate(order) };
}
