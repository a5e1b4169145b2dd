import { findRoot } from "../../numerics/root";
import { atMost } from "../../numerics/rounding";
import { longestCycleOnTerms } from "../optimum";
import { continuousDelivery, type Order, orderOf } from "../order";
import type { Choices } from "./branch-and-bound";
import { takingsRate, upkeepRate } from "./ceilings";
import { sellOutTime } from "./sell-out";
import type { Quantities } from "./tiers";

/**
 * The orders that can be placed when deliveries come at any time.
 *
 * An order that sells out earns the free profit of its cycle in full, and that has one peak while
 * it is positive. So unless they lose money, no quantity beats the two that flank the free optimum,
 * however many cases they are. The smaller is best sold out. The larger may be worth replacing
 * before it is.
 */
export class AnyTime implements Choices {
  private readonly peaks: number[] = [];

  constructor(
    private readonly free: Order,
    private readonly quantities: Quantities,
  ) {}

  seeds(): Order[] {
    const { free, quantities } = this;
    const larger = quantities.covering(free.quantity);
    if (larger === free.quantity) return [free];
    if (larger !== undefined && atMost(larger, free.quantity)) {
      return [orderOf(free.economics, free.cycle, larger, free.sales)];
    }

    const smaller = quantities.within(free.quantity);
    if (larger === undefined) return smaller === undefined ? [] : [this.soldOut(smaller, free)];
    const first = smaller === undefined ? this.atOnce(larger) : this.soldOut(smaller, free);
    return [first, this.soldOut(larger, free)];
  }

  haveGap(left: Order, right: Order): boolean {
    return left.cycle < right.cycle;
  }

  between(left: Order, right: Order): Order {
    const { quantities } = this;
    if (left.quantity === right.quantity || !quantities.inCases) return this.split(left, right);
    const middle = quantities.halfway(left.quantity, right.quantity);
    if (middle !== undefined) return this.soldOut(middle, left);
    // The left one is sold out, so the least delay takes the next case.
    return orderOf(left.economics, left.cycle, right.quantity, left.sales);
  }

  /** No order before the first seed is better. */
  shorter(): undefined {
    return undefined;
  }

  longer(order: Order): Order | undefined {
    const { economics, cycle, quantity } = order;
    const { quantities } = this;
    const longest = longestCycleOnTerms(economics);
    if (cycle === 0 || cycle >= longest || quantity >= quantities.most) return undefined;
    const next = orderOf(economics, Math.min(longest, 2 * cycle));
    if (!(next.quantity < Infinity)) return undefined;
    const covering = quantities.covering(next.quantity) ?? quantities.most;
    return covering === next.quantity && !quantities.inCases ? next : this.soldOut(covering, next);
  }

  /** The order that is kept for as long as it lasts. `near` gives the first guess. */
  private soldOut(quantity: number, near: Order): Order {
    const { economics, cycle, sales } = near;
    const guess = cycle + (quantity - economics.needed(sales)) / sales.rate;
    const longest = longestCycleOnTerms(economics);
    return orderOf(economics, sellOutTime(economics, quantity, longest, guess), quantity);
  }

  /** Only when deliveries are free and stock is returned at cost does profit have a limit at 0. */
  private atOnce(quantity: number): Order {
    const order = orderOf(this.free.economics, 0, quantity);
    return Number.isNaN(order.profit) ? continuousDelivery(order) : order;
  }

  /** Splits at a peak where the ends show one, so that it is found to full precision. */
  private split(left: Order, right: Order): Order {
    const { economics } = left;
    const isFixed = left.quantity === right.quantity;
    const orderAt = (cycle: number): Order =>
      orderOf(economics, cycle, isFixed ? right.quantity : undefined);
    const stepToPeak = isFixed ? stepForFixedQuantity : stepForNeededQuantity;

    const middle = (left.cycle + right.cycle) / 2;
    const isNew = !this.peaks.includes(left.cycle) && !this.peaks.includes(right.cycle);
    if (isNew && stepToPeak(left) > 0 && stepToPeak(right) < 0) {
      const root = findRoot((cycle) => stepToPeak(orderAt(cycle)), left.cycle, right.cycle, middle);
      const peak = economics.curve.snapToStep(root);
      this.peaks.push(peak);
      if (peak > left.cycle && peak < right.cycle) return orderAt(peak);
    }
    return orderAt(middle);
  }
}

// Newton steps to the cycle at which one more moment adds just the average profit.

function stepForFixedQuantity(order: Order): number {
  const { economics, sales } = order;
  const { price, options } = economics.item;
  const curvature =
    (price - options.salvage) * sales.slope +
    economics.surplusUpkeep * sales.rate +
    economics.decay * upkeepRate(order);
  return newtonStep(takingsRate(order) - upkeepRate(order) - order.profit, curvature);
}

function stepForNeededQuantity({ economics, cycle, sales, profit }: Order): number {
  const excess = economics.unitMargin(cycle) * sales.rate - profit;
  return newtonStep(excess, -economics.decline(cycle, sales));
}

function newtonStep(excess: number, curvature: number): number {
  if (curvature < 0) return excess / -curvature;
  return excess > 0 ? Infinity : -Infinity;
}
