import { Refusal } from "../../refusal";
import { type Order, outdoes } from "../order";
import { ceilingBetween, ceilingBeyond } from "./ceilings";

/** Gains below this share of a cycle's turnover are rounding. */
const TOLERANCE = 1e-14;
/** Where thousands of orders all but tie, any that comes this near to the best will do. */
const MANY_PROBES = 1000;
const TOLERANCE_AMONG_MANY = 1e-9;
const MOST_PROBES = 40_000;

/** The orders that the terms allow at one unit cost, in order of cycle and then of quantity. */
export interface Choices {
  /** The first few to try. No order before them is better, and none after them is a free peak. */
  seeds(): Order[];
  /** An order between two, if there is one. */
  between(left: Order, right: Order): Order | undefined;
  /** An order with about twice the cycle, or the last one; nothing after the last. */
  beyond(order: Order): Order | undefined;
}

/**
 * The best of the choices, provided that it earns more than `toBeat`; else any of them.
 *
 * Profit can have several peaks, so a stretch is dropped only when a ceiling proves that nothing
 * in it beats the best order so far.
 */
export function bestOf(choices: Choices, toBeat: number): Order | undefined {
  const seeds = choices.seeds();
  if (seeds.length === 0) return undefined;
  const search = new Search(choices, seeds[seeds.length - 1], toBeat);
  for (const seed of seeds) search.consider(seed);
  for (let index = 1; index < seeds.length; index++) search.between(seeds[index - 1], seeds[index]);
  search.beyond(seeds[seeds.length - 1]);
  return search.best;
}

class Search {
  private probes = 0;

  constructor(
    private readonly choices: Choices,
    public best: Order,
    private readonly toBeat: number,
  ) {}

  consider(order: Order): void {
    if (outdoes(order, this.best)) this.best = order;
  }

  between(left: Order, right: Order): void {
    if (left.cycle >= right.cycle) return;
    if (!(ceilingBetween(left, right, this.record) > this.rounding(right))) return;
    const middle = this.choices.between(left, right);
    if (!(middle && comesBefore(left, middle) && comesBefore(middle, right))) return;
    if (++this.probes > MOST_PROBES) throw tooManyOrders();
    this.consider(middle);

    const isLeftFirst = left.profit > right.profit;
    if (isLeftFirst) this.between(left, middle);
    this.between(middle, right);
    if (!isLeftFirst) this.between(left, middle);
  }

  /** It goes out step by step, since at the end of a long life the figures may overflow. */
  beyond(start: Order): void {
    let edge = start;
    while (ceilingBeyond(edge) > this.record) {
      const next = this.choices.beyond(edge);
      if (!(next && comesBefore(edge, next))) return;
      this.consider(next);
      this.between(edge, next);
      edge = next;
    }
  }

  private get record(): number {
    return Math.max(this.best.profit, this.toBeat);
  }

  private rounding({ economics: { item }, sales, cycle }: Order): number {
    const turnover = item.price * sales.sold + item.order_cost + Math.abs(this.record) * cycle;
    return turnover * (this.probes < MANY_PROBES ? TOLERANCE : TOLERANCE_AMONG_MANY);
  }
}

function comesBefore(one: Order, other: Order): boolean {
  return one.cycle === other.cycle ? one.quantity < other.quantity : one.cycle < other.cycle;
}

function tooManyOrders(): Refusal {
  return new Refusal(
    "Too many orders earn almost the same to tell which is best. " +
      "Check order_cost and holding, or use a longer delivery_interval.",
    "delivery_interval",
  );
}
