import { ARGUMENT_NAMES, ARGUMENTS } from "../model/inputs";
import { call } from "./call";
import { type FigureName, FIGURES } from "./figures";
import { calculated, type ReportOptions } from "./input-cells";
import { area, columnOf, relative } from "./layout/address";
import { Draft } from "./layout/draft";
import { COLORS, STYLES } from "./layout/styles";
import { addFaults, addSolution, shownFigure, type Solution } from "./plain/solution";
import { Working } from "./plain/working";
import { itemOf, type Product } from "./product";
import { addTitle } from "./report";
import type { Sheet, SheetCell } from "./sheet";

type PublishedName = "cycle" | "profit" | "omega";

interface PaperExample {
  readonly product: Product & { readonly demand: string };
  /** What the example shows. */
  readonly lesson: string;
  /** With the digits that the paper prints. */
  readonly published: Readonly<Record<PublishedName, string>>;
}

const EXPONENTIAL = { demand: "exponential", rate: 20, shape: 0.01 };
const POLYNOMIAL = { demand: "polynomial", rate: 100, shape: 1 };

const LESSONS = {
  margin: "The margin runs out first, and every cycle loses money",
  expiry: "Best to sell until expiry",
  beforeMargin: "Best to reorder well before the margin runs out",
  beforeExpiry: "Best to reorder well before expiry",
  expiryAtLoss: "Best to sell until expiry, and still a loss",
};

/** Demand, h, K, T₀ and the lesson; then the published T*, π(T*) and Ω. All have p = 2, c = 1. */
const ROWS = [
  [EXPONENTIAL, 0.05, 200, 30, LESSONS.margin, "20", "-0.63462", "12.7"],
  [EXPONENTIAL, 0.5, 7, 1, LESSONS.expiry, "1", "7.93354", "1.97"],
  [EXPONENTIAL, 0.05, 50, 30, LESSONS.beforeMargin, "9.6893", "9.35850", "-137.3"],
  [EXPONENTIAL, 0.02, 50, 30, LESSONS.beforeExpiry, "13.9555", "12.53983", "-142.8"],
  [POLYNOMIAL, 0.05, 50, 30, LESSONS.beforeMargin, "3.646", "71.833192", "-727.778"],
  [POLYNOMIAL, 0.02, 50, 30, LESSONS.beforeExpiry, "4.502", "77.33889172", "-1150"],
  [POLYNOMIAL, 0.27, 150, 4, LESSONS.margin, "3.704", "-5.932099", "21.971"],
  [POLYNOMIAL, 0.27, 150, 3, LESSONS.expiryAtLoss, "3", "-13.5", "40.5"],
] as const;

/** The eight numerical examples of Tuan, Hung and Yang (2021). */
export const PAPER_EXAMPLES: readonly PaperExample[] = ROWS.map(
  ([{ demand, rate, shape }, holding, order_cost, shelf_life, lesson, ...printed], index) => ({
    product: {
      name: `Example ${index + 1}`,
      timeUnit: "day",
      numbers: { price: 2, cost: 1, holding, order_cost, shelf_life, rate, shape },
      demand,
    },
    lesson,
    published: { cycle: printed[0], profit: printed[1], omega: printed[2] },
  }),
);

interface ResultColumn {
  readonly title: string;
  readonly width: number;
  readonly figure: FigureName;
  readonly numberFormat?: string;
  /** Shows the paper's figure, not ours. */
  readonly printed?: PublishedName;
}

const RESULT_COLUMNS: readonly ResultColumn[] = [
  { title: "Best cycle T*", width: 9, figure: "cycle", numberFormat: "0.0000" },
  { title: "T* in the paper", width: 9, figure: "cycle", printed: "cycle" },
  { title: "Profit π(T*)", width: 12, figure: "profit", numberFormat: "0.000000" },
  { title: "π(T*) in the paper", width: 13, figure: "profit", printed: "profit" },
  { title: "Criterion Ω", width: 12, figure: "omega", numberFormat: "0.000" },
  { title: "Ω in the paper", width: 10, figure: "omega", printed: "omega" },
  { title: "Order quantity", width: 9, figure: "quantity", numberFormat: "0.0" },
  { title: "Regime", width: 15, figure: "regime" },
];

const HEADER_ROW = 3;
const FIRST_RESULT = 1 + ARGUMENT_NAMES.length;
/** Leaves room for a message to the right of the results. */
const WORKING_COLUMN = FIRST_RESULT + RESULT_COLUMNS.length + 5;
const INPUT_WIDTHS = [8, 7, 9, 7, 7, 12, 8, 7];

const NOTES = [
  "Source: Tuan, Hung and Yang, Mathematics 2021, 9, 2735, doi:10.3390/math9212735.",
  "Where Ω is below 0, it pays to reorder early (interior). Otherwise the longest cycle is best: " +
    "until expiry, or until holding has used up the margin.",
  "Example 6: the paper prints the profit at the rounded cycle 4.502. At the best cycle it is 77.33889179.",
];

/** The paper's examples, one a row: inputs, then each result beside the published one. */
export function paperExamplesSheet(options: ReportOptions = { live: true }): Sheet {
  const { live, plain } = options;
  const draft = new Draft();
  const working = plain ? new Working(draft, WORKING_COLUMN) : undefined;
  addTitle(draft, { title: "The paper's eight examples" }, "", options, working);
  const inputTitles = ARGUMENT_NAMES.map((name) => ARGUMENTS[name].label);
  const titles = ["Example", ...inputTitles, ...RESULT_COLUMNS.map(({ title }) => title)];
  draft.header(HEADER_ROW, 0, titles, [0]);

  const top = HEADER_ROW + 1;
  const solutions = working?.table(top, PAPER_EXAMPLES, (add, _, index) => {
    const cells = inputCellsAt(top + index);
    const terms = Object.fromEntries(ARGUMENT_NAMES.map((name, at) => [name, cells[at]]));
    return addSolution(add, { terms });
  });
  const rows = PAPER_EXAMPLES.map((example, index) =>
    rowOf(example, top + index, options, solutions?.[index]),
  );
  const body = draft.put(top, 0, rows);
  if (solutions) addFaults(draft, body, solutions);
  draft.format(area(body.row, 1, body.rowCount, body.columnCount - 1), { align: "right" });
  if (live) draft.format(area(body.row, 1, body.rowCount, inputTitles.length), STYLES.input);
  RESULT_COLUMNS.forEach(({ numberFormat, printed }, index) => {
    const place = columnOf(body, FIRST_RESULT + index);
    if (numberFormat) draft.format(place, { numberFormat, bold: true });
    if (!printed) return;
    PAPER_EXAMPLES.forEach(({ published }, down) => {
      const digits = published[printed].replace(/^-?\d+/, "0").replace(/\d/g, "0");
      draft.format(area(place.row + down, place.column), { ...STYLES.note, numberFormat: digits });
    });
  });
  const profit = columnOf(body, FIRST_RESULT + 2);
  draft.markLosses(profit);

  const notes = NOTES.map((note) => [note]);
  const { row, rowCount } = draft.put(body.row + body.rowCount + 1, 0, notes, STYLES.note);
  draft.charts.push({
    kind: "column",
    title: "Profit at the best cycle",
    xTitle: "Example",
    yTitle: "Profit per unit of time",
    yFormat: "0",
    series: [{ name: "Profit", x: columnOf(body, 0), y: profit, color: COLORS.green }],
    place: area(row + rowCount + 1, 0, 14, FIRST_RESULT + 2),
  });
  const widths = [10, ...INPUT_WIDTHS, ...RESULT_COLUMNS.map(({ width }) => width)];
  const sheet = draft.finish("Paper examples", widths);
  return working?.hideIn(sheet) ?? sheet;
}

function inputCellsAt(row: number): string[] {
  return ARGUMENT_NAMES.map((_, index) => relative(row, 1 + index));
}

function rowOf(
  { product, published }: PaperExample,
  row: number,
  options: ReportOptions,
  solution?: Solution,
): SheetCell[] {
  const inputs = ARGUMENT_NAMES.map((name) =>
    name === "demand" ? product.demand : (product.numbers[name] ?? null),
  );
  const results = RESULT_COLUMNS.map(({ figure, printed }): SheetCell => {
    if (printed) return Number(published[printed]);
    const { functionName, of } = FIGURES[figure];
    const expression = solution
      ? shownFigure(solution, figure, figure === "profit")
      : call(functionName, inputCellsAt(row));
    return calculated(options, expression, () => of(itemOf(product)));
  });
  return [product.name, ...inputs, ...results];
}
