import { RefusalTally } from "../refusals";
import type { Outcome } from "./planner";
import { gainOf, wasteRateOf } from "./result-columns";

/** The totals of a plan. Profit, waste and gain are per day. */
export class Summary extends RefusalTally {
  planned = 0;
  /** Products that lose money at any cycle, and not just on their supplier's terms. */
  losing = 0;
  /** Products with a cycle of today's to compare with. */
  compared = 0;
  profit = 0;
  waste = 0;
  gain = 0;

  add(outcome: Outcome): void {
    if (outcome.kind === "refused") this.addRefused(outcome);
    if (outcome.kind !== "planned") return;
    this.planned++;
    this.profit += outcome.plan.profit;
    this.waste += wasteRateOf(outcome);
    if (outcome.plan.losesAtAnyCycle) this.losing++;
    if (outcome.currentProfit !== undefined) this.compared++;
    this.gain += gainOf(outcome) ?? 0;
  }
}
