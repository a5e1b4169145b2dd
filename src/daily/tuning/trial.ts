import type { Ledger, Outcome } from "../shop/ledger";
import type { Shop } from "../shop/shop";
import type { Task } from "../task";

/** The tuning days come in this many batches. */
export const BATCHES = 48;
/** Enough of them for a rough idea. */
export const GLANCE = 12;

/** A rule on the tuning days. It lives through only as many batches as anyone asks about. */
export class Trial {
  /** Per day, in each batch so far. */
  readonly profits: number[] = [];
  readonly losses: number[] = [];
  /** The books after the warm-up, and after each batch. */
  private readonly marks: Ledger[] = [];

  constructor(
    private readonly shop: Shop,
    private readonly warmUp: number,
    private readonly batch: number,
  ) {}

  *outcomeAfter(batches: number): Task<Outcome> {
    const { shop, marks } = this;
    if (marks.length === 0) marks.push(yield* shop.run(this.warmUp));
    while (marks.length <= batches) {
      const ledger = yield* shop.run(this.batch);
      this.profits.push(shop.outcomeOf(ledger).profit);
      this.losses.push(ledger.lost / ledger.days);
      marks.push(shop.ledger.since());
    }
    return shop.outcomeOf(marks[batches].since(marks[0]));
  }
}
