/**
 * The two sheets of the workbook that `shelflife plan` writes. Scripts read the first, so it has the
 * columns of the CSV file under their own names, from A1. The second explains it.
 */
import type { ResultColumn } from "../catalogue/plan/result-columns";
import type { Summary } from "../catalogue/plan/summary";
import type { Field } from "../tables/fields";
import { LOOKS } from "./catalogue-columns";
import { putSummary } from "./catalogue-summary";
import { area, columnOf, relative } from "./layout/address";
import { Draft } from "./layout/draft";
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
/** In characters, beside a header's text. */
const FILTER_BUTTON = 4;

/** For so many products, whose cells are left to the caller. */
export function planListSheet(file: PlanFile, productCount: number): Sheet {
  const { columns } = file;
  const draft = new Draft();
  const header = draft.header(0, 0, columns);
  const body = area(1, 0, productCount, columns.length);
  // A filter button would cover the end of a name on the right.
  draft.format(header, { align: "center" });
  columns.forEach((name, index) => {
    const { numberFormat } = LOOKS[name];
    const cells = columnOf(body, index);
    if (numberFormat) draft.format(cells, { numberFormat });
    else if (name === "regime") draft.format(cells, { align: "center" });
    else draft.format(columnOf(header, index), { align: "left" });
    // The text format keeps a name such as "=1+1" text even after the user edits it.
    if (name === "product") draft.format(cells, { numberFormat: "@" });
    if (name === "note") draft.format(cells, { wrap: true });
    if (name === "profit" || name === "current_profit") draft.markLosses(cells);
  });
  const cycle = `$${relative(body.row, columns.indexOf("cycle"))}`;
  draft.highlight(body, () => `ISBLANK(${cycle})`, { ...STYLES.loss, italic: true });
  draft.tables.push({ name: "OrderPlan", area: { ...header, rowCount: productCount + 1 } });

  const widths = columns.map((name) => Math.max(LOOKS[name].width, name.length + FILTER_BUTTON));
  return {
    ...draft.finish("Plan", widths, 1),
    hiddenColumns: columns.flatMap((name, column) =>
      isEmpty(file, name) ? { column, columnCount: 1 } : [],
    ),
    print: { landscape: true, headerRow: 0 },
  };
}

export function planSummarySheet(file: PlanFile, origin: string, summary: Summary): Sheet {
  const draft = new Draft();
  draft.title("Order plan", `For ${origin}. The sheet “Plan” has a row for each product.`);
  const shown = file.columns.filter((name) => !isEmpty(file, name));
  const key = putSummary(draft, 3, summary, {
    live: false,
    leastRows: 0,
    columns: file.columns,
    bodyAt: (freeRow) => area(freeRow + 1, 0, shown.length, 2),
  });
  draft.text(key.row - 1, 0, "The plan's columns", STYLES.heading);
  draft.fill(key, (index) => [shown[index], LOOKS[shown[index]].title]);
  return draft.finish("Summary", [34, 16]);
}

function isEmpty({ fields }: PlanFile, name: ResultColumn): boolean {
  const field = NEEDS[name];
  return field !== undefined && !fields.has(field);
}
