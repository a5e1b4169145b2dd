import { INPUTS } from "../model/inputs";
import { attempt, Refusal } from "../refusal";
import { plottable } from "./call";
import { FIGURE_NAMES, type FigureName, FIGURES, figureTitle } from "./figures";
import { INPUT_WIDTHS, type ReportOptions } from "./input-cells";
import { area, columnOf, relative } from "./layout/address";
import { COLORS, STYLES } from "./layout/styles";
import { itemOf, type Product, titleFor, withNumbers } from "./product";
import { CHART_COLUMNS, Report } from "./report";
import {
  checkVariations,
  figureFormat,
  sampleOf,
  type Variation,
  variationFormat,
} from "./scenarios";
import type { Sheet, SheetCell, Style } from "./sheet";

const KIND = { tab: "Scenarios", title: "Scenario table" };
const CHARTED: readonly FigureName[] = ["profit", "cycle"];
const LOSS_NOTE = "Loses money";
/** The quantity is not charted, so its cell keeps the error that carries the message. */
const REFUSAL_NOTE = "Refused: see the quantity";

/** One input over a range or a list: a table with a row for each scenario, and its charts. */
export function scenarioTableSheet(
  product: Product,
  variation: Variation,
  { live }: ReportOptions,
): Sheet {
  checkVariations(product, [variation]);
  const { input, values } = variation;
  const { timeUnit } = product;
  const width = INPUT_WIDTHS.length + CHARTED.length * CHART_COLUMNS;
  const report = new Report(KIND, product, { live, width, varied: [input] });
  const scenario = (value: number): Product => withNumbers(product, { [input]: value });

  const xTitle = titleFor(product, input);
  const titles = [xTitle, ...FIGURE_NAMES.map((name) => figureTitle(name, timeUnit)), "Note"];
  const header = report.header(report.bodyRow, 0, titles, [titles.length - 1]);
  const body = area(header.row + 1, 0, values.length, titles.length);
  report.fill(body, (index) => [
    values[index],
    ...(live
      ? formulasFor(report, variation, body.row + index)
      : valuesFor(scenario(values[index]))),
  ]);
  report.tables.push({ name: "Scenarios", area: { ...header, rowCount: values.length + 1 } });

  report.inputs.markAsInput(columnOf(body, 0));
  report.format(columnOf(body, 0), { numberFormat: variationFormat(product, variation) });
  const sample = sampleOf(values).map(scenario);
  for (const name of FIGURE_NAMES) {
    const style: Style =
      name === "regime"
        ? { align: "center" }
        : { align: "right", numberFormat: figureFormat(name, sample) };
    report.format(columnOf(body, columnFor(name)), style);
  }
  report.format(columnOf(header, columnFor("regime")), { align: "center" });
  report.format(columnOf(body, titles.length - 1), STYLES.note);
  report.markLosses(columnOf(body, columnFor("profit")));

  CHARTED.forEach((name, index) => {
    const { label } = FIGURES[name];
    const y = columnOf(body, columnFor(name));
    const color = index === 0 ? COLORS.green : COLORS.blue;
    report.charts.push({
      kind: "scatter",
      title: `${label} by ${INPUTS[input].label.toLowerCase()}`,
      xTitle,
      yTitle: figureTitle(name, timeUnit),
      yFormat: "General",
      series: [{ name: label, x: columnOf(body, 0), y, color, mark: markFor(values) }],
      place: report.chartPlace(index),
    });
  });
  return report.toSheet([12, 17, 24, 4, 4]);
}

function columnFor(name: FigureName): number {
  return 1 + FIGURE_NAMES.indexOf(name);
}

function formulasFor({ inputs }: Report, { input }: Variation, row: number): SheetCell[] {
  const results = FIGURE_NAMES.map((name) => {
    const call = inputs.call(FIGURES[name].functionName, [], { [input]: `$${relative(row, 0)}` });
    return CHARTED.includes(name) ? plottable(call) : call;
  });
  const profit = relative(row, columnFor("profit"));
  const note = `IF(ISERROR(${profit}),"${REFUSAL_NOTE}",IF(${profit}<0,"${LOSS_NOTE}",""))`;
  return [...results, note].map((expression) => ({ formula: `=${expression}` }));
}

function valuesFor(scenario: Product): SheetCell[] {
  const outcomes = FIGURE_NAMES.map((name) => attempt(() => FIGURES[name].of(itemOf(scenario))));
  const profit = outcomes[FIGURE_NAMES.indexOf("profit")];
  const cells = outcomes.map((outcome) => (outcome instanceof Refusal ? null : outcome));
  if (profit instanceof Refusal) return [...cells, `Refused: ${profit.message}`];
  return [...cells, Number(profit) < 0 ? LOSS_NOTE : null];
}

/** A line through values that go back and forth would be a scribble. */
function markFor(values: readonly number[]): "line" | "points" {
  const steps = new Set(values.slice(1).map((value, index) => value > values[index]));
  return steps.size === 1 ? "line" : "points";
}
