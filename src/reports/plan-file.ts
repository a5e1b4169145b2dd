/** The two sheets of the workbook that `shelflife plan` writes: the list, and its summary. */
import type { ResultColumn } from "../catalogue/plan/result-columns";
import type { Summary } from "../catalogue/plan/summary";
import type { Field } from "../tables/fields";
import { listed } from "../wording";
import { LOOKS } from "./catalogue-columns";
import { putSummary } from "./catalogue-summary";
import { area } from "./layout/address";
import { Draft } from "./layout/draft";
import { fileListSheet } from "./layout/file-list";
import { STYLES } from "./layout/styles";
import type { Sheet } from "./sheet";

export interface PlanFile {
  readonly columns: readonly ResultColumn[];
  /** The inputs that the catalogue has a column or a default for. */
  readonly fields: ReadonlySet<Field>;
}

/** Columns that stay empty unless the catalogue gives this input. */
const NEEDS: Partial<Record<ResultColumn, Field>> = {
  cases: "case_pack",
  reorder_point: "lead_time",
  current_profit: "current_cycle",
  gain: "current_cycle",
};
/** A buyer should come to the note first, and these stand before it. */
const FOR_ANALYSTS: readonly ResultColumn[] = ["omega", "regime"];

export function planListSheet(file: PlanFile, productCount: number): Sheet {
  const columns = file.columns.map((name) => ({
    name,
    ...LOOKS[name],
    isHidden: isEmpty(file, name) || FOR_ANALYSTS.includes(name),
  }));
  return fileListSheet("OrderPlan", columns, productCount);
}

export function planSummarySheet(file: PlanFile, origin: string, summary: Summary): Sheet {
  const draft = new Draft();
  draft.title("Order plan", `For ${origin}. The sheet “Plan” has a row for each product.`);
  const { row } = putSummary(draft, 3, summary, {
    live: false,
    leastRows: 0,
    columns: file.columns,
    bodyAt: (freeRow) => area(freeRow, 0),
  });
  const hidden = listed(FOR_ANALYSTS.map((name) => LOOKS[name].title));
  draft.text(row, 0, `${hidden} are in hidden columns of the plan.`, STYLES.note);
  return draft.finish("Summary", [34, 16]);
}

function isEmpty({ fields }: PlanFile, name: ResultColumn): boolean {
  const field = NEEDS[name];
  return field !== undefined && !fields.has(field);
}
