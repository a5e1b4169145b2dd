import type { Refusal } from "../../refusal";
import type { Outcome } from "./planner";
import { causeOf, gainOf, wasteRateOf } from "./result-columns";

/** The refusals for one input, with the first of them as an example. */
export interface Cause {
  readonly input: string;
  readonly product: string | number;
  readonly refusal: Refusal;
  count: number;
}

/** The totals of a plan. Profit, waste and gain are per day. */
export class Summary {
  planned = 0;
  refused = 0;
  /** Products that lose money even with their best order. */
  losing = 0;
  /** Products with a cycle of today's to compare with. */
  compared = 0;
  profit = 0;
  waste = 0;
  gain = 0;
  private readonly causesByInput = new Map<string, Cause>();

  add(outcome: Outcome): void {
    if (outcome.kind === "planned") {
      this.planned++;
      this.profit += outcome.plan.profit;
      this.waste += wasteRateOf(outcome);
      if (outcome.plan.profit < 0) this.losing++;
      if (outcome.currentProfit !== undefined) this.compared++;
      this.gain += gainOf(outcome) ?? 0;
    }
    if (outcome.kind === "refused") {
      this.refused++;
      const { product, refusal } = outcome;
      const input = causeOf(refusal);
      const known = this.causesByInput.get(input);
      if (known) known.count++;
      else this.causesByInput.set(input, { input, product, refusal, count: 1 });
    }
  }

  /** The commonest first. */
  get causes(): Cause[] {
    return [...this.causesByInput.values()].sort((a, b) => b.count - a.count);
  }
}
