import { type Goal, seekValue } from "../../model/analysis/seek";
import { INPUTS } from "../../model/inputs";
import { valueOf } from "../../model/item";
import { RESULTS } from "../../model/results";
import type { Pacer } from "../../numerics/pacer";
import { attempt } from "../../refusal";
import { divisorText, plottable, textLiteral } from "../call";
import { addCurve, addSpan, point, rounded, type Span } from "../curve";
import { FIGURES, figureTitle, figureUnit } from "../figures";
import { INPUT_WIDTHS, type ReportOptions } from "../input-cells";
import { absolute } from "../layout/address";
import { formatFor } from "../layout/number-format";
import { COLORS } from "../layout/styles";
import {
  divisorOf,
  isYearly,
  itemOf,
  type Product,
  titleFor,
  unitFor,
  withNumbers,
} from "../product";
import { CHART_COLUMNS, Report } from "../report";
import type { Sheet } from "../sheet";

/** The input's values are in the unit that the user gives it in. */
export interface GoalStudy extends Goal {
  readonly product: Product;
  readonly today: number;
  readonly needed: number;
  /** The values worth charting. */
  readonly span: Span;
  resultAt(value: number): number;
}

/** The value of one input that gives the target. Throws NoAnswer if there is none. */
export async function studyGoal(product: Product, goal: Goal, pacer?: Pacer): Promise<GoalStudy> {
  const { input, result } = goal;
  const item = itemOf(product);
  const today = valueOf(item, input) * divisorOf(product, input);
  const needed = (await seekValue(item, goal, pacer)) * divisorOf(product, input);
  const room = Math.max(Math.abs(needed - today) / 4, Math.abs(today) / 10) || 1;
  const from = Math.max(Math.min(today, needed) - room, INPUTS[input].bounds?.low ?? 0);
  return {
    ...goal,
    product,
    today,
    needed,
    span: rounded({ from, to: Math.max(today, needed) + room }),
    resultAt: (value) => RESULTS[result](itemOf(withNumbers(product, { [input]: value }))),
  };
}

export function isBreakEven({ result, target }: Goal): boolean {
  return result === "profit" && target === 0;
}

export function goalSheet(study: GoalStudy, { live }: ReportOptions): Sheet {
  const { product, input, result, target, today, needed } = study;
  const width = INPUT_WIDTHS.length + CHART_COLUMNS;
  const tab = isBreakEven(study) ? "Break-even" : "Target";
  const kind = { tab, title: `${tab} by ${INPUTS[input].label.toLowerCase()}` };
  const report = new Report(kind, product, { live, width, also: [input] });
  const { inputs } = report;
  const { label, functionName } = FIGURES[result];
  const inputLabel = INPUTS[input].label;
  const percent = isYearly(product, input) ? "0.00%" : undefined;
  const ofInput = {
    unit: unitFor(product, input),
    numberFormat: percent ?? formatFor([today, needed]),
  };
  const ofResult = {
    unit: figureUnit(result, product.timeUnit),
    numberFormat: formatFor([target, attempt(() => study.resultAt(today))]),
  };
  const targetCell = inputs.add(`${label} wanted`, target, ofResult.unit);
  const across = addSpan(inputs, study.span, ofInput.unit, percent);
  const resultAt = (value: string): string => inputs.call(functionName, [], { [input]: value });

  report.startResults();
  const seek = inputs.call("SEEK", [textLiteral(result), targetCell, textLiteral(input)]);
  const cases = [
    ["today", "today", "Today", inputs.termFor(input), today, COLORS.blue],
    ["needed", "with that", tab, seek + divisorText(product, input, "*"), needed, COLORS.orange],
  ] as const;
  const points = cases.map(([word, outcome, name, expression, value, color]) => {
    const x = report.result({
      ...ofInput,
      label: `${inputLabel} ${word}`,
      cell: inputs.cell(expression, () => value),
    });
    // The answer is put back in, so that the sheet shows that it gives the target.
    const cell = inputs.cell(plottable(resultAt(absolute(x))), () => study.resultAt(value));
    return point(
      name,
      x,
      report.result({ ...ofResult, label: `${label} ${outcome}`, cell }),
      color,
    );
  });

  const row = report.bodyRow;
  report.startPage(row, "Chart data");
  const curve = {
    ...across,
    title: `${label} by ${inputLabel.toLowerCase()}`,
    xTitle: titleFor(product, input),
    yTitle: figureTitle(result, product.timeUnit),
    color: COLORS.green,
    yFormula: resultAt,
    y: (value: number): number => study.resultAt(value),
  };
  addCurve(report, curve, { row: row + 1, column: 0 }, report.chartPlace(), points);
  return report.toSheet();
}
