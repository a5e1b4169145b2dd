import { INPUTS } from "../model/inputs";
import { RESULT_NAMES } from "../model/results";
import { attempt, Refusal } from "../refusal";
import { plottable, type Terms } from "./call";
import { type FigureName, FIGURES, figureTitle } from "./figures";
import type { InputCells, ReportOptions } from "./input-cells";
import { area, columnOf, relative } from "./layout/address";
import { COLORS, STYLES } from "./layout/styles";
import { requirePlain } from "./plain/coverage";
import { addSolution, ifSolved, shownFigure, type Solution } from "./plain/solution";
import { itemOf, type Product, titleFor, withNumbers } from "./product";
import { CHART_COLUMNS, Report } from "./report";
import {
  checkVariations,
  figureFormat,
  sampleOf,
  type Variation,
  variationFormat,
} from "./scenarios";
import type { Area, Sheet, SheetCell } from "./sheet";

const KIND = { tab: "Scenarios", title: "Scenario table" };
const CHARTED: readonly FigureName[] = ["profit", "cycle"];
const COLUMNS = ["cycle", "quantity", "profit", "note", "omega", "regime"] as const;
type Column = (typeof COLUMNS)[number];

const NOTES = { loss: "Loses money", profit: "Makes a profit" };
/** The quantity is not charted, so its cell keeps the error that carries the message. */
const REFUSAL_NOTE = "Refused: see the quantity";
const UNWORKED_NOTE = "Copy a whole row, with its hidden working.";

/** A plain sheet has no error to carry the reason for a refusal, so its note needs room for it. */
const NOTE_WIDTH = { usual: 30, plain: 48 };

/** One input over a range or a list: a table with a row for each scenario, and its charts. */
export function scenarioTableSheet(
  product: Product,
  variation: Variation,
  options: ReportOptions,
): Sheet {
  checkVariations(product, [variation]);
  if (options.plain) requirePlain(product, [variation]);
  const { input, values } = variation;
  const { timeUnit } = product;
  const width = 1 + COLUMNS.length + CHART_COLUMNS;
  const report = new Report(KIND, product, { ...options, width, varied: [input] });
  const { inputs, working } = report;
  const scenario = (value: number): Product => withNumbers(product, { [input]: value });

  const xTitle = titleFor(product, input);
  const titles = COLUMNS.map((name) => (name === "note" ? "Note" : figureTitle(name, timeUnit)));
  const header = report.header(report.bodyRow, 0, [xTitle, ...titles]);
  const body = area(header.row + 1, 0, values.length, header.columnCount);
  const cellsOf = (name: Column, place = body): Area => columnOf(place, 1 + COLUMNS.indexOf(name));
  const termsAt = (index: number): Terms => ({ [input]: `$${relative(body.row + index, 0)}` });
  // Each scenario's working is on its own row, so that the table can be sorted.
  const solutionAt = working?.longTable(body.row, values.length, (add, index) =>
    addSolution(add, inputs.item(termsAt(index))),
  );
  report.fill(body, (index) => {
    if (!options.live) return [values[index], ...valuesFor(scenario(values[index]))];
    const profit = relative(body.row + index, cellsOf("profit").column);
    const solution = solutionAt?.(index);
    const expressions = COLUMNS.map((name) =>
      solution
        ? plainExpression(name, solution)
        : liveExpression(name, inputs, termsAt(index), profit),
    );
    return [values[index], ...expressions.map((expression) => ({ formula: `=${expression}` }))];
  });
  const table = { ...header, rowCount: values.length + 1 };
  report.tables.push({ name: "Scenarios", area: table });

  inputs.markAsInput(columnOf(body, 0));
  report.format(columnOf(body, 0), { numberFormat: variationFormat(product, variation) });
  const sample = sampleOf(values).map(scenario);
  for (const name of RESULT_NAMES) {
    report.format(cellsOf(name), { align: "right", numberFormat: figureFormat(name, sample) });
  }
  for (const name of ["note", "regime"] as const)
    report.format(cellsOf(name, table), { align: "center" });
  report.format(cellsOf("note"), STYLES.note);
  report.markLosses(cellsOf("profit"));
  report.dimGaps(body);

  // The first chart stands above the note, Ω and the regime.
  const widths = [NOTE_WIDTH[options.plain ? "plain" : "usual"], 12, 17];
  const first = { ...report.chartPlace(), columnCount: widths.length };
  const places = [first, { ...report.chartPlace(), column: first.column + first.columnCount }];
  CHARTED.forEach((name, index) => {
    const { label } = FIGURES[name];
    const color = index === 0 ? COLORS.green : COLORS.blue;
    report.charts.push({
      kind: "scatter",
      title: `${label} by ${INPUTS[input].label.toLowerCase()}`,
      xTitle,
      yTitle: figureTitle(name, timeUnit),
      yFormat: "General",
      series: [
        { name: label, x: columnOf(body, 0), y: cellsOf(name), color, mark: markFor(values) },
      ],
      place: places[index],
    });
  });
  return { ...report.toSheet(widths), print: { landscape: true, headerRow: header.row } };
}

function noteOn(profit: string): string {
  return `IF(${profit}<0,"${NOTES.loss}","${NOTES.profit}")`;
}

/** `profit` refers to the row's cell for it. */
function liveExpression(name: Column, inputs: InputCells, terms: Terms, profit: string): string {
  if (name === "note") return `IF(ISERROR(${profit}),"${REFUSAL_NOTE}",${noteOn(profit)})`;
  const call = inputs.call(FIGURES[name].functionName, [], terms);
  return CHARTED.includes(name) ? plottable(call) : call;
}

function plainExpression(name: Column, solution: Solution): string {
  if (name !== "note") return shownFigure(solution, name, CHARTED.includes(name));
  const { figures, status } = solution;
  const refusal = `IF(${status}="","${UNWORKED_NOTE}","Refused: "&${status})`;
  return ifSolved(solution, noteOn(figures.profit), refusal);
}

function valuesFor(scenario: Product): SheetCell[] {
  const outcomeOf = (name: FigureName): number | string | Refusal =>
    attempt(() => FIGURES[name].of(itemOf(scenario)));
  const profit = outcomeOf("profit");
  return COLUMNS.map((name) => {
    if (name === "note") {
      if (profit instanceof Refusal) return `Refused: ${profit.message}`;
      return Number(profit) < 0 ? NOTES.loss : NOTES.profit;
    }
    const outcome = name === "profit" ? profit : outcomeOf(name);
    return outcome instanceof Refusal ? null : outcome;
  });
}

/** A line through values that go back and forth would be a scribble. */
function markFor(values: readonly number[]): "line" | "points" {
  const steps = new Set(values.slice(1).map((value, index) => value > values[index]));
  return steps.size === 1 ? "line" : "points";
}
