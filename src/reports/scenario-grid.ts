import { INPUTS } from "../model/inputs";
import { Refusal } from "../refusal";
import { counted } from "../wording";
import { FIGURES, figureTitle } from "./figures";
import { type Expressions, expressionsFor, type Grid, LOSS, REFUSED, statusOf } from "./grid-cells";
import { HEADING_ROW, INPUT_WIDTHS, type ReportOptions } from "./input-cells";
import { area, columnName, relative } from "./layout/address";
import { STYLES } from "./layout/styles";
import { requirePlain } from "./plain/coverage";
import { itemOf, type Product, titleFor, withNumbers } from "./product";
import { CHART_COLUMNS, Report } from "./report";
import { checkVariations, figureFormat, sampleOf, variationFormat } from "./scenarios";
import type { Area, Sheet, SheetCell } from "./sheet";

const KIND = { tab: "Grid", title: "Scenario grid" };

/** Both grids must fit a sheet's 16,384 columns, and each column's width is set by itself. */
const MOST_ACROSS = 1000;
/** Of every column of results, those below the inputs too. */
const WIDTH = 13;
const STATUS_WIDTH = 20;
const SCALE = { low: "#FFFFFF", high: "#8FD1A8" };

const MARKS = {
  loss: { ...STYLES.loss, fill: "#FDE0DE" },
  limit: { bold: true, italic: true },
};

/**
 * Two inputs against one result. Conditional formats cannot call an add-in's functions, so a second
 * grid, to the right, spells out each scenario's status for them to read.
 */
export function scenarioGridSheet(product: Product, grid: Grid, options: ReportOptions): Sheet {
  const { down, across, result } = grid;
  checkVariations(product, [down, across]);
  if (options.plain) requirePlain(product, [down, across]);
  const count = across.values.length;
  if (count > MOST_ACROSS) {
    throw new Refusal(
      `A grid holds ${counted(MOST_ACROSS)} values across. Put the longer list down the side.`,
      across.input,
    );
  }
  const statusColumn = Math.max(count + 1, INPUT_WIDTHS.length + CHART_COLUMNS) + 1;
  const width = statusColumn + 1 + count;
  const report = new Report(KIND, product, {
    ...options,
    width,
    varied: [down.input, across.input],
  });
  const { inputs } = report;
  const top = inputs.nextRow + 1;
  const body = area(top + 3, 1, down.values.length, count);
  const statuses = { ...body, column: statusColumn + 1 };

  const scenario = (downValue: number, acrossValue: number): Product =>
    withNumbers(product, { [down.input]: downValue, [across.input]: acrossValue });
  const expressionsAt = expressionsFor(report, grid, body);
  const fill = (
    place: Area,
    part: keyof Expressions,
    value: (changed: Product) => SheetCell,
  ): void => {
    report.fill(place, (row) =>
      across.values.map((other, column) => {
        const worked = (): SheetCell => value(scenario(down.values[row], other));
        return inputs.cell(expressionsAt(row, column)[part], worked) ?? REFUSED;
      }),
    );
  };
  fill(body, "result", (changed) => FIGURES[result].of(itemOf(changed)));
  fill(statuses, "status", statusOf);

  addEdges(report, product, grid, body, figureTitle(result, product.timeUnit));
  addEdges(report, product, grid, statuses, "Status", body);
  const sample = sampleOf(down.values).flatMap((one) =>
    sampleOf(across.values).map((other) => scenario(one, other)),
  );
  report.format(body, { numberFormat: figureFormat(result, sample), align: "right" });
  addMarks(report, body, statuses);
  const sheet = report.toSheet(
    [
      ...new Array<number>(statusColumn - 1).fill(WIDTH),
      INPUT_WIDTHS[0],
      ...across.values.map(() => STATUS_WIDTH),
    ],
    [INPUT_WIDTHS[0]],
  );
  const printed = area(0, 0, body.row + body.rowCount, statusColumn - 1);
  return { ...sheet, print: { landscape: true, area: printed, headerRow: body.row - 1 } };
}

/** The heading and both inputs' values around `cells`; with `source`, a mirror of that grid's. */
function addEdges(
  report: Report,
  product: Product,
  { down, across }: Grid,
  { row, column, rowCount, columnCount }: Area,
  heading: string,
  source?: Area,
): void {
  const edge = (value: number, rowOffset: number, columnOffset: number): SheetCell =>
    source
      ? report.inputs.cell(
          relative(source.row + rowOffset, source.column + columnOffset),
          () => value,
        )
      : value;
  const [downLabel, acrossLabel] = [down, across].map(({ input }) =>
    INPUTS[input].label.toLowerCase(),
  );
  report.text(row - 3, column - 1, `${heading} by ${downLabel} and ${acrossLabel}`, STYLES.heading);
  report.format(area(row - 2, column - 1, 1, Math.max(4, columnCount + 1)), {
    ...STYLES.header,
    wrap: false,
  });
  report.text(row - 2, column, titleFor(product, across.input));
  report.text(row - 1, column - 1, titleFor(product, down.input), {
    ...STYLES.header,
    align: "right",
  });

  const top = report.put(row - 1, column, [
    across.values.map((value, index) => edge(value, -1, index)),
  ]);
  const side = report.fill(area(row, column - 1, rowCount), (index) => [
    edge(down.values[index], index, -1),
  ]);
  for (const [place, variation] of [
    [top, across],
    [side, down],
  ] as const) {
    report.format(place, { bold: true, numberFormat: variationFormat(product, variation) });
    if (!source) report.inputs.markAsInput(place);
  }
  if (source) for (const place of [top, side]) report.format(place, { align: "left" });
}

/** The highlights, and the key to them beside the inputs. */
function addMarks(report: Report, body: Area, statuses: Area): void {
  const status = relative(statuses.row, statuses.column);
  const [loses, isAtLimit] = [LOSS, " limit"].map((part) => `ISNUMBER(FIND("${part}",${status}))`);
  report.highlight(body, (cell) => `ISTEXT(${cell})`, STYLES.aside);
  // LibreOffice applies only the first rule that is true.
  report.highlight(body, () => `AND(${loses},${isAtLimit})`, { ...MARKS.loss, ...MARKS.limit });
  report.highlight(body, () => loses, MARKS.loss);
  report.highlight(body, () => isAtLimit, MARKS.limit);
  report.highlights.push({ kind: "colorScale", area: body, ...SCALE });

  const column = INPUT_WIDTHS.length;
  const where = `the status grid from column ${columnName(statuses.column - 1)}`;
  const key = [
    ["Green", "Darker is higher", { fill: SCALE.high }],
    ["Red", "Even the best order loses money", MARKS.loss],
    ["Bold italic", "The longest cycle is best, supplier terms aside (Ω ≥ 0)", MARKS.limit],
    [REFUSED, `No plan: ${where} says why`, STYLES.aside],
  ] as const;
  report.text(HEADING_ROW, column, "Key", STYLES.heading);
  key.forEach(([sample, meaning, style], index) => {
    report.text(HEADING_ROW + 1 + index, column, sample, { ...style, align: "center" });
    report.remark(HEADING_ROW + 1 + index, column + 1, meaning);
  });
}
