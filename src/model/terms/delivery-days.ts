import { multiple, SLACK, wholeBelow } from "../../numerics/rounding";
import { longestCycleOnTerms } from "../optimum";
import { type Order, orderOf } from "../order";
import type { Choices } from "./branch-and-bound";
import { sellOutTime } from "./sell-out";
import type { Quantities } from "./tiers";

/** As a share of the cycle, for intervals so short that single steps would get nowhere. */
const LEAST_STRIDE = 1 / 32;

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

  seeds(): Order[] {
    const before = this.orderEvery(Math.max(1, Math.floor(this.countAtPeak)));
    if (!before) return [];
    const count = this.countIn(before);
    const isLast = count >= this.most || before.cycle >= this.free.cycle;
    const after = isLast ? undefined : this.orderEvery(count + 1);
    return after ? [before, after] : [before];
  }

  haveGap(left: Order, right: Order): boolean {
    return right.cycle - left.cycle > 1.5 * this.interval;
  }

  between(left: Order, right: Order): Order | undefined {
    return this.orderEvery(Math.floor((this.countIn(left) + this.countIn(right)) / 2));
  }

  shorter(order: Order): Order | undefined {
    const count = this.countIn(order);
    return count > 1 ? this.orderEvery(Math.max(1, count - this.strideFrom(count))) : undefined;
  }

  longer(order: Order): Order | undefined {
    const count = this.countIn(order);
    return count < this.most ? this.orderEvery(count + this.strideFrom(count)) : undefined;
  }

  /** The best day is seldom far from the peak, so strides start at one day and then double. */
  private strideFrom(count: number): number {
    const distance = Math.min(count, Math.abs(count - this.countAtPeak));
    return Math.ceil(Math.max(distance, count * LEAST_STRIDE));
  }

  private get countAtPeak(): number {
    return this.free.cycle / this.interval;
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
