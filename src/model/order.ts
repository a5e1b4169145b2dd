import type { Sales } from "../demand/demand";
import { atMost, SLACK } from "../numerics/rounding";
import type { Economics } from "./economics";

/** A decision, and what it earns. */
export interface Order {
  readonly cycle: number;
  readonly quantity: number;
  /** Per time. */
  readonly profit: number;
  /** Units bought beyond what the cycle needs, because the terms force it or reward it. */
  readonly surplus: number;
  readonly sales: Sales;
  /** At the unit cost that this quantity earns. */
  readonly economics: Economics;
}

/** Orders `quantity` every `cycle`, or just what is needed if no quantity is given. */
export function orderOf(
  economics: Economics,
  cycle: number,
  quantity?: number,
  sales: Sales = economics.curve.over(cycle),
): Order {
  const needed = economics.needed(sales);
  const surplus = quantity === undefined || atMost(quantity, needed) ? 0 : quantity - needed;
  const profit = cycleProfit(economics, cycle, sales, surplus) / cycle;
  return { cycle, quantity: quantity ?? needed, profit, surplus, sales, economics };
}

/** An order at a cycle of 0, with the profit that ever shorter cycles approach if they cost nothing. */
export function continuousDelivery(order: Order): Order {
  const { economics, sales, surplus } = order;
  return { ...order, profit: economics.margin * sales.rate - economics.surplusUpkeep * surplus };
}

/** What one whole cycle earns (Eq. 20, before its division by T). */
export function cycleProfit(
  economics: Economics,
  cycle: number,
  sales: Sales,
  surplus: number,
): number {
  const cleared = surplus > 0 ? surplus * economics.surplusLoss(cycle) : 0;
  return economics.earnings(sales) - economics.item.order_cost - cleared;
}

/** Whether `one` earns more. A cycle of 0 cannot be ordered, so it yields to a real one that ties. */
export function outdoes(one: Order, other: Order): boolean {
  if (other.cycle > 0) return one.cycle > 0 ? one.profit > other.profit : !outdoes(other, one);
  const rounding = SLACK * one.economics.item.price * other.sales.rate;
  // The briefest cycles tie with their own limit, and are no more real than it is.
  const isReal = one.cycle > 1e-6 * one.economics.longestCycle;
  return one.profit > other.profit + (isReal ? -rounding : rounding);
}

/** The more profitable. Where they tie but for rounding, the smaller, so that the choice is steady. */
export function betterOrder(one: Order | undefined, other: Order): Order {
  if (!one) return other;
  const { economics, quantity, cycle } = one;
  const rounding = (1e-14 * (economics.item.price * quantity + economics.item.order_cost)) / cycle;
  const isTie = cycle > 0 && other.cycle > 0 && Math.abs(other.profit - one.profit) <= rounding;
  return (isTie ? other.quantity < quantity : outdoes(other, one)) ? other : one;
}

/** Units per cycle that are bought and not sold. */
export function wasteOf({ surplus, economics, sales }: Order): number {
  return surplus + economics.decay * sales.held;
}

/** I(t), for a time from 0 to the cycle's end (Eq. 4). */
export function stockAt({ economics, sales, surplus }: Order, time: number): number {
  const stillNeeded = economics.needed(sales) - economics.needed(economics.curve.over(time));
  return Math.exp(-economics.decay * time) * (surplus + Math.max(0, stillNeeded));
}
