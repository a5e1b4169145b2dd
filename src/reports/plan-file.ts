/**
 * The two sheets of the workbook that `shelflife plan` writes. Scripts read the first, so its cells
 * are those of the CSV file, from A1: only formats and hidden columns make it look as the pane's.
 */
import type { ResultColumn } from "../catalogue/plan/result-columns";
import type { Summary } from "../catalogue/plan/summary";
import type { Field } from "../tables/fields";
import { listed } from "../wording";
import { LOOKS } from "./catalogue-columns";
import { putSummary } from "./catalogue-summary";
import { area, columnOf, relative } from "./layout/address";
import { Draft } from "./layout/draft";
import { shownAs } from "./layout/number-format";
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
/** In characters, beside a header's text. */
const FILTER_BUTTON = 4;
/** A blank as wide as a W, which brings a figure under its title and keeps it off the note. */
const PADDING = "_W";

/** For so many products, whose cells are left to the caller. */
export function planListSheet(file: PlanFile, productCount: number): Sheet {
  const { columns } = file;
  const draft = new Draft();
  const header = draft.header(0, 0, columns);
  const body = area(1, 0, productCount, columns.length);
  // A filter button would cover the end of a title on the right.
  draft.format(header, { align: "center", wrap: false });
  columns.forEach((name, index) => {
    const { title, numberFormat } = LOOKS[name];
    const cells = columnOf(body, index);
    draft.format(columnOf(header, index), { numberFormat: shownAs(title) });
    if (numberFormat) draft.format(cells, { numberFormat: numberFormat + PADDING });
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

  const widths = columns
    .map((name) => LOOKS[name])
    .map(({ width, title }) => Math.max(width, title.length + FILTER_BUTTON));
  return {
    ...draft.finish("Plan", widths, 1),
    hiddenColumns: columns.flatMap((name, column) =>
      isEmpty(file, name) || FOR_ANALYSTS.includes(name) ? { column, columnCount: 1 } : [],
    ),
    print: { landscape: true, headerRow: 0 },
  };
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
