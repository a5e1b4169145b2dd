import type { Defaults } from "../tables/defaults";
import { type Field, FIELDS, unitInDays } from "../tables/fields";
import type { Correction } from "../tables/layout";
import type { Outcome } from "../catalogue/plan/planner";
import { DETAILED_COLUMNS, type ResultColumn, resultRow } from "../catalogue/plan/result-columns";
import type { Summary } from "../catalogue/plan/summary";
import { call, textLiteral } from "./call";
import { putSummary } from "./catalogue-summary";
import { absolute, area, columnOf } from "./layout/address";
import { Draft } from "./layout/draft";
import { STYLES } from "./layout/styles";
import { PERIODS_PER_YEAR } from "./product";
import type { Area, Sheet } from "./sheet";

/** Values for rows that lack their own, as the user gave them: `holding_rate` is by the year. */
export type FillIns = readonly (readonly [Field, number | string])[];

export interface CataloguePlan {
  readonly sheetName: string;
  /** The catalogue's cells, from its header down. */
  readonly source: Area;
  readonly corrections: readonly Correction[];
  readonly fillIns: FillIns;
  /** One for each row of `source`. */
  readonly outcomes: readonly Outcome[];
  readonly summary: Summary;
}

const MONEY = "#,##0.00";
const AMOUNT = "#,##0.0";

/** Title, width and, for a figure, its number format. */
const COLUMNS: Readonly<Record<ResultColumn, readonly [string, number, string?]>> = {
  product: ["Product", 34],
  cycle: ["Order every (days)", 12, "#,##0.00"],
  quantity: ["Order (units)", 10, AMOUNT],
  cases: ["Cases", 8, "#,##0"],
  profit: ["Profit per day", 10, MONEY],
  waste: ["Waste per order", 10, AMOUNT],
  reorder_point: ["Reorder point", 11, AMOUNT],
  omega: ["Criterion Ω", 11, MONEY],
  regime: ["Regime", 16],
  waste_rate: ["Waste per day", 10, AMOUNT],
  current_profit: ["Profit per day today", 12, MONEY],
  gain: ["Gain per day", 10, MONEY],
  refused_for: ["Refused for", 12],
  note: ["Note", 100],
};

/** A live plan grows when rows are inserted in its catalogue. Totals and formats allow for that. */
const SPARE_ROWS = 500;
const FIRST_ROW = 3;
const FILL_IN_COLUMN = 3;

export function defaultsOf(fillIns: FillIns): Defaults {
  return Object.fromEntries(
    fillIns.map(([field, value]) => [
      field,
      field === "holding_rate" ? Number(value) / PERIODS_PER_YEAR.day : value,
    ]),
  );
}

export function fillInUnit(field: Field): string {
  return field === "holding_rate" ? "of unit cost per year" : unitInDays(field);
}

/** A summary above a row for each product. A live sheet is one PLAN formula over the catalogue. */
export function cataloguePlanSheet(plan: CataloguePlan, live: boolean): Sheet {
  const { sheetName, fillIns, summary } = plan;
  const draft = new Draft();
  const origin = `${sheetName}, ${absolute(plan.source).replace(/\$/g, "")}`;
  draft.title(
    "Order plan",
    live
      ? `For ${origin}. It follows changes there${fillIns.length > 0 ? ", and in the yellow cells here" : ""}.`
      : `For ${origin}. Values only: they do not follow changes.`,
  );

  const terms = putFillIns(draft, fillIns, live);
  const products = plan.outcomes.filter((outcome) => "product" in outcome);
  const body = putSummary(draft, FIRST_ROW, summary, {
    live,
    leastRows: fillIns.length,
    bodyAt: (freeRow) =>
      live
        ? area(freeRow + 2, 0, plan.source.rowCount - 1 + SPARE_ROWS, DETAILED_COLUMNS.length)
        : area(freeRow + 1, 0, products.length, DETAILED_COLUMNS.length),
  });

  const titles = DETAILED_COLUMNS.map((name) => COLUMNS[name][0]);
  const textColumns = DETAILED_COLUMNS.flatMap((name, index) => (COLUMNS[name][2] ? [] : index));
  const header = draft.header(body.row - (live ? 2 : 1), 0, titles, textColumns);
  if (live) {
    draft.put(body.row - 1, 0, [[{ formula: planFormula(plan, terms) }]]);
    // The formula's own header cannot be left out, so it is played down.
    const names = { ...header, row: body.row - 1 };
    draft.format(names, { ...STYLES.note, fontSize: 8, align: "right" });
    for (const index of textColumns) draft.format(columnOf(names, index), { align: "left" });
  } else {
    draft.fill(body, (index) =>
      resultRow(products[index], DETAILED_COLUMNS).map((cell) => (cell === "" ? null : cell)),
    );
    draft.tables.push({ name: "OrderPlan", area: { ...header, rowCount: body.rowCount + 1 } });
  }
  formatBody(draft, body);
  // Words on the left of their cells would run into the figures before them.
  const table = { ...header, rowCount: body.row - header.row + body.rowCount };
  for (const name of ["regime", "refused_for"] as const) {
    draft.format(columnOf(table, DETAILED_COLUMNS.indexOf(name)), { align: "center" });
  }
  return draft.finish(
    "Order plan",
    DETAILED_COLUMNS.map((name) => COLUMNS[name][1]),
  );
}

/** Returns the pairs by which a formula refers to them. */
function putFillIns(draft: Draft, fillIns: FillIns, live: boolean): string[] {
  if (fillIns.length === 0) return [];
  draft.text(FIRST_ROW, FILL_IN_COLUMN, "Where a product has no value of its own", STYLES.heading);
  return fillIns.flatMap(([field, value], index) => {
    const row = FIRST_ROW + 1 + index;
    const isYearly = field === "holding_rate";
    draft.text(row, FILL_IN_COLUMN, FIELDS[field].label);
    const cell = draft.put(row, FILL_IN_COLUMN + 3, [[value]], {
      ...(live && STYLES.input),
      ...((isYearly || field === "decay") && { numberFormat: "0.0#%" }),
      align: "right",
    });
    draft.text(row, FILL_IN_COLUMN + 4, ` ${fillInUnit(field)}`, STYLES.note);
    return [textLiteral(field), absolute(cell) + (isYearly ? `/${PERIODS_PER_YEAR.day}` : "")];
  });
}

function planFormula(plan: CataloguePlan, terms: readonly string[]): string {
  const table = `'${plan.sheetName.replace(/'/g, "''")}'!${absolute(plan.source)}`;
  const rows = plan.corrections.map((pair) => pair.map(textLiteral).join(","));
  const columns = rows.length > 0 ? ['"columns"', `{${rows.join(";")}}`] : [];
  return `=${call("PLAN", [table, ...terms, ...columns, '"details"', "TRUE"])}`;
}

function formatBody(draft: Draft, body: Area): void {
  const cellsOf = (name: ResultColumn): Area => columnOf(body, DETAILED_COLUMNS.indexOf(name));
  for (const name of DETAILED_COLUMNS) {
    const numberFormat = COLUMNS[name][2];
    draft.format(cellsOf(name), numberFormat ? { numberFormat } : { align: "left" });
  }
  for (const name of ["profit", "current_profit"] as const) draft.markLosses(cellsOf(name));
  const { row, column } = cellsOf("refused_for");
  const cause = absolute(area(row, column)).replace(/\$(?=\d)/, "");
  draft.highlight(body, () => `${cause}<>""`, { ...STYLES.loss, italic: true });
}
