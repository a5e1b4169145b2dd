import { type Outcome, planCatalogue } from "../../catalogue/plan/planner";
import { withName } from "../../catalogue/plan/result-columns";
import { Summary } from "../../catalogue/plan/summary";
import type { Pacer } from "../../numerics/pacer";
import type { CataloguePlan } from "../../reports/catalogue-plan";
import type { Shop } from "./shop";

export async function planShop(shop: Shop, pacer: Pacer): Promise<CataloguePlan> {
  const { table, firstRow, origin, formula, fillIns } = shop;
  const outcomes: Outcome[] = [];
  const summary = new Summary();
  for await (const batch of planCatalogue({ ...table, compares: true })) {
    // The planner rests by itself, but only this rest can end the work.
    if (pacer.isDue()) await pacer.rest();
    for (const outcome of batch) {
      const named = withName(outcome, firstRow + outcomes.length + 1);
      outcomes.push(named);
      summary.add(named);
    }
  }
  return { origin, formula, fillIns, outcomes: outcomes.slice(table.layout.headerRow), summary };
}
