import type { Correction, Layout } from "../../tables/layout";
import { type Outcome, planCatalogue } from "../../catalogue/plan/planner";
import { withName } from "../../catalogue/plan/result-columns";
import { Summary } from "../../catalogue/plan/summary";
import { type CataloguePlan, defaultsOf, type FillIns } from "../../reports/catalogue-plan";
import type { Selection } from "../workbook";

export interface Request {
  readonly selection: Selection;
  readonly layout: Layout;
  readonly corrections: readonly Correction[];
  readonly fillIns: FillIns;
}

/** Resolves to nothing if `signal` aborts first. */
export async function planSelection(
  { selection, layout, corrections, fillIns }: Request,
  signal: AbortSignal,
): Promise<CataloguePlan | undefined> {
  const { sheetName, row, column, rowCount, columnCount, values } = selection;
  const catalogue = { layout, defaults: defaultsOf(fillIns), compares: true };
  const outcomes: Outcome[] = [];
  const summary = new Summary();
  for await (const batch of planCatalogue({ ...catalogue, rows: () => [values] })) {
    if (signal.aborted) return undefined;
    for (const outcome of batch) {
      const named = withName(outcome, row + outcomes.length + 1);
      outcomes.push(named);
      summary.add(named);
    }
  }
  const { headerRow } = layout;
  const source = { row: row + headerRow, column, rowCount: rowCount - headerRow, columnCount };
  return { sheetName, source, corrections, fillIns, outcomes: outcomes.slice(headerRow), summary };
}
