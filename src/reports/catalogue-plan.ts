import { PERIODS_PER_YEAR } from "../model/time-units";
import type { Defaults } from "../tables/defaults";
import { type Field, FIELDS, unitInDays } from "../tables/fields";
import type { Outcome } from "../catalogue/plan/planner";
import { DETAILED_COLUMNS, type ResultColumn, resultRow } from "../catalogue/plan/result-columns";
import type { Summary } from "../catalogue/plan/summary";
import { call, textLiteral } from "./call";
import { columnsFor } from "./catalogue-columns";
import { putSummary } from "./catalogue-summary";
import { absolute, area, columnOf } from "./layout/address";
import { Draft } from "./layout/draft";
import { STYLES } from "./layout/styles";
import { type Liveness, valuesOnlyNote } from "./liveness";
import type { Area, Sheet } from "./sheet";

/** Values for rows that lack their own, as the user gave them: `holding_rate` is by the year. */
export type FillIns = readonly (readonly [Field, number | string])[];

export interface CataloguePlan {
  /** Such as "Dairy, A1:F20". */
  readonly origin: string;
  /** The table and the pairs by which PLAN reads the same, but for `fillIns`. A live sheet needs it. */
  readonly formula?: { readonly table: string; readonly pairs: readonly string[] };
  readonly fillIns: FillIns;
  /** One for each row of the table, from its header down. */
  readonly outcomes: readonly Outcome[];
  readonly summary: Summary;
}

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

/** What a plan says of each row, less its words: a formula must agree on these to stand for it. */
export function* planLines({ outcomes }: CataloguePlan): Generator<unknown> {
  const columns = DETAILED_COLUMNS.filter((name) => name !== "note");
  for (const outcome of outcomes) yield resultRow(outcome, columns);
}

/** A summary above a row for each product. A live sheet is one PLAN formula over the catalogue. */
export function cataloguePlanSheet(plan: CataloguePlan, liveness: Liveness): Sheet {
  const { origin, formula, fillIns, summary } = plan;
  const live = liveness.live && formula !== undefined;
  const draft = new Draft();
  const follows = `It follows changes there${fillIns.length > 0 ? ", and in the yellow cells here" : ""}.`;
  draft.title("Order plan", `For ${origin}. ${live ? follows : valuesOnlyNote(liveness)}`);

  const terms = putFillIns(draft, fillIns, live);
  const products = plan.outcomes.filter((outcome) => "product" in outcome);
  const columns = columnsFor(products, live);
  const names = columns.map(({ name }) => name);
  const rowCount = live ? plan.outcomes.length - 1 + SPARE_ROWS : products.length;
  const body = putSummary(draft, FIRST_ROW, summary, {
    live,
    leastRows: fillIns.length,
    columns: names,
    bodyAt: (freeRow) => area(freeRow + 1, 0, rowCount, columns.length),
  });

  const header = draft.header(
    body.row - 1,
    0,
    columns.map(({ title }) => title),
  );
  const table = { ...header, rowCount: body.rowCount + 1 };
  if (live && formula) {
    draft.put(body.row, 0, [[{ formula: planFormula(formula, terms, names) }]]);
  } else {
    draft.fill(body, (index) =>
      resultRow(products[index], names).map((cell) => (cell === "" ? null : cell)),
    );
    draft.tables.push({ name: "OrderPlan", area: table });
  }
  columns.forEach(({ name, numberFormat }, index) => {
    if (numberFormat) draft.format(columnOf(body, index), { numberFormat });
    else draft.format(columnOf(table, index), { align: name === "regime" ? "center" : "left" });
    if (name === "note") draft.format(columnOf(table, index), STYLES.indented);
    if (name === "note" && !live) draft.format(columnOf(body, index), { wrap: true });
    if (name === "profit" || name === "current_profit") draft.markLosses(columnOf(body, index));
  });
  markRefusals(draft, body, names.indexOf("refused_for"));
  return {
    ...draft.finish(
      "Order plan",
      columns.map(({ width }) => width),
    ),
    hiddenColumns: columns.flatMap(({ isHidden }, column) =>
      isHidden ? { column, columnCount: 1 } : [],
    ),
    print: { landscape: true, headerRow: header.row },
  };
}

/** Returns the pairs by which a formula refers to them. */
function putFillIns(draft: Draft, fillIns: FillIns, live: boolean): string[] {
  if (fillIns.length === 0) return [];
  draft.text(FIRST_ROW, FILL_IN_COLUMN, "Where a product has no value of its own", STYLES.heading);
  return fillIns.flatMap(([field, value], index) => {
    const row = FIRST_ROW + 1 + index;
    const isYearly = field === "holding_rate";
    draft.text(row, FILL_IN_COLUMN, FIELDS[field].label);
    const cell = draft.put(row, FILL_IN_COLUMN + 2, [[value]], {
      ...(live && STYLES.input),
      ...((isYearly || field === "decay") && { numberFormat: "0.0#%" }),
      align: "right",
    });
    const isWholeDays = field === "delivery_interval" && value === 1;
    const hint = isWholeDays ? ` (1 is whole days only, which the notes call ${field})` : "";
    draft.text(row, FILL_IN_COLUMN + 3, ` ${fillInUnit(field)}${hint}`, STYLES.note);
    return [textLiteral(field), absolute(cell) + (isYearly ? `/${PERIODS_PER_YEAR.day}` : "")];
  });
}

function planFormula(
  { table, pairs }: NonNullable<CataloguePlan["formula"]>,
  terms: readonly string[],
  only: readonly ResultColumn[],
): string {
  const output = ['"details"', "TRUE", '"only"', textLiteral(only.join(","))];
  return `=${call("PLAN", [table, ...terms, ...pairs, ...output])}`;
}

function markRefusals(draft: Draft, body: Area, causeColumn: number): void {
  if (causeColumn < 0) return;
  const cause = absolute(area(body.row, causeColumn)).replace(/\$(?=\d)/, "");
  draft.highlight(body, () => `${cause}<>""`, STYLES.refused);
}
