import { Refusal } from "../../refusal";
import { type Order, outdoes } from "../order";
import { ceilingBefore, ceilingBetween, ceilingBeyond } from "./ceilings";

/** Gains below this share of a cycle's turnover are rounding. */
const TOLERANCE = 1e-14;
/** Where thousands of orders all but tie, any that comes this near to the best will do. */
const MANY_PROBES = 1000;
const TOLERANCE_AMONG_MANY = 1e-9;
const MOST_PROBES = 40_000;

/** The orders that the terms allow at one unit cost, in order of cycle and then of quantity. */
export interface Choices {
  /** The first one or two to try: those that flank the free optimum, or come nearest to it. */
  seeds(): Order[];
  /** False where it takes no work to tell that nothing lies between two orders. */
  haveGap(left: Order, right: Order): boolean;
  /** An order between two, if there is one. */
  between(left: Order, right: Order): Order | undefined;
  /** The next order to try on the way out from the free optimum; nothing past the last. */
  shorter(order: Order): Order | undefined;
  longer(order: Order): Order | undefined;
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
  const first = seeds[0];
  const last = seeds[seeds.length - 1];
  const search = new Search(choices, last, toBeat);
  search.consider(first);
  search.between(first, last);
  search.before(first);
  search.beyond(last);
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
    if (!this.choices.haveGap(left, right)) return;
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

  before(start: Order): void {
    let edge = start;
    while (ceilingBefore(edge) > this.record) {
      const next = this.choices.shorter(edge);
      if (!(next && comesBefore(next, edge))) return;
      this.consider(next);
      this.between(next, edge);
      edge = next;
    }
  }

  /** It goes out step by step, since at the end of a long life the figures may overflow. */
  beyond(start: Order): void {
    let edge = start;
    while (ceilingBeyond(edge) > this.record) {
      const next = this.choices.longer(edge);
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
