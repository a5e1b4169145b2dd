import { multiple, SLACK, wholeBelow } from "../../numerics/rounding";
import { longestCycleOnTerms } from "../optimum";
import { type Order, orderOf } from "../order";
import type { Choices } from "./branch-and-bound";
import { sellOutTime } from "./sell-out";
import type { Quantities } from "./tiers";

/** The orders whose cycle is a whole number of delivery intervals. */
export class DeliveryDays implements Choices {
  private readonly longest: number;
  /** The most intervals in a cycle. It falls if the largest order turns out not to last so long. */
  private most: number;

  constructor(
    private readonly free: Order,
    private readonly quantities: Quantities,
    private readonly interval: number,
  ) {
    this.longest = longestCycleOnTerms(free.economics);
    this.most = wholeBelow(this.longest / interval);
  }

  /** The days on both sides of the free optimum, and the first day if an earlier one could win. */
  seeds(): Order[] {
    const before = this.orderEvery(Math.max(1, Math.floor(this.free.cycle / this.interval)));
    if (!before) return [];
    const count = this.countIn(before);
    const first = count > 1 && before.surplus > 0 ? this.orderEvery(1) : undefined;
    const seeds = first ? [first, before] : [before];
    const isLast = count >= this.most || before.cycle >= this.free.cycle;
    const after = isLast ? undefined : this.orderEvery(count + 1);
    if (after) seeds.push(after);
    return seeds;
  }

  between(left: Order, right: Order): Order | undefined {
    const first = this.countIn(left);
    const middle = Math.floor((first + this.countIn(right)) / 2);
    return middle > first ? this.orderEvery(middle) : undefined;
  }

  beyond(order: Order): Order | undefined {
    const count = this.countIn(order);
    return count < this.most ? this.orderEvery(2 * count) : undefined;
  }

  /** The order for so many intervals, or for the most that there can be. */
  private orderEvery(count: number): Order | undefined {
    if (this.most < 1) return undefined;
    const { economics } = this.free;
    const { quantities, interval } = this;
    const order = this.coveringOrder(Math.min(count, this.most));
    if (order.quantity < Infinity) return order;

    const lasts = sellOutTime(economics, quantities.most * (1 + SLACK), order.cycle);
    this.most = wholeBelow(lasts / interval);
    return this.most < 1 ? undefined : this.coveringOrder(this.most, quantities.most);
  }

  /** Its quantity is `otherwise` where the terms allow none that is large enough. */
  private coveringOrder(count: number, otherwise = Infinity): Order {
    const { economics } = this.free;
    const cycle = Math.min(this.longest, multiple(count, this.interval));
    const sales = economics.curve.over(cycle);
    const quantity = this.quantities.covering(economics.needed(sales)) ?? otherwise;
    return orderOf(economics, cycle, quantity, sales);
  }

  private countIn({ cycle }: Order): number {
    return Math.round(cycle / this.interval);
  }
}
