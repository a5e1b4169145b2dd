import { RULE_FIELDS } from "../../catalogue/order/rule-fields";
import { type Figures, type Outcome, RULE_NAMES, type RuleName } from "../../daily";
import type { Terms } from "../call";
import { area } from "../layout/address";
import { FORMATS } from "../layout/number-format";
import type { Area, SheetCell } from "../sheet";
import type { DailyReport } from "./daily-report";

export type MeasureName = keyof Outcome | "error";

/** What a rule is judged by, as the pane and the reports call it. */
export const MEASURES: readonly { name: MeasureName; label: string; numberFormat: string }[] = [
  { name: "profit", label: "Profit per day", numberFormat: FORMATS.money },
  { name: "error", label: "Give or take", numberFormat: FORMATS.money },
  { name: "fill_rate", label: "Shoppers served", numberFormat: FORMATS.share },
  { name: "waste_share", label: "Units wasted", numberFormat: FORMATS.share },
  { name: "deliveries", label: "Deliveries per week", numberFormat: "0.0" },
];

export const RULES: Readonly<Record<RuleName, { label: string; meaning: string }>> = {
  best: { label: "Best", meaning: "orders by the weekday and the age of the stock" },
  par: { label: "Par sheet", meaning: "tops the stock up to the weekday's level" },
  steady: { label: "Steady", meaning: "orders the steady plan, whatever is on the shelf" },
};

export const RULE_MEANINGS = RULE_NAMES.map(
  (rule) => `${RULES[rule].label} ${RULES[rule].meaning}.`,
);

export type ByRule<Value> = Readonly<Record<RuleName, Value>>;

export async function forEachRule<Value>(
  work: (rule: RuleName) => Promise<Value>,
): Promise<ByRule<Value>> {
  return { best: await work("best"), par: await work("par"), steady: await work("steady") };
}

/** One of SIMULATE's figures, on the product with some inputs `replaced`. */
export function figureCell(
  report: DailyReport,
  rule: RuleName,
  name: MeasureName,
  figures: Figures,
  replaced?: Terms,
): SheetCell {
  const place = [RULE_NAMES.indexOf(rule) + 2, RULE_FIELDS.indexOf(name) + 1];
  const formula = `INDEX(${report.call("SIMULATE", [], replaced)},${place.join()})`;
  return report.inputs.cell(formula, () => figures[name]);
}

/** A table with a column for each measure, after one that names its rows. Returns its body. */
export function putMeasures(
  report: DailyReport,
  title: string,
  measures: typeof MEASURES,
  rows: readonly (readonly SheetCell[])[],
): Area {
  const titles = [title, ...measures.map(({ label }) => label)];
  const body = report.put(report.header(report.bodyRow, 0, titles, [0]).row + 1, 0, rows);
  measures.forEach(({ numberFormat }, index) =>
    report.format(area(body.row, index + 1, body.rowCount), { numberFormat }),
  );
  report.markLosses(area(body.row, 1, body.rowCount));
  return body;
}
