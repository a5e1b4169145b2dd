import { hasTerms } from "../model/best-order";
import { INPUTS } from "../model/inputs";
import type { Item } from "../model/item";
import { type Plan, PLAN_FIELDS, planItem } from "../model/plan";
import { addCurve, point } from "./curve";
import { type FigureName, FIGURES, figureUnit } from "./figures";
import { INPUT_WIDTHS, type InputCells, type ReportOptions } from "./input-cells";
import { absolute, area } from "./layout/address";
import { formatFor } from "./layout/number-format";
import { COLORS, STYLES } from "./layout/styles";
import { inputsInUse, itemOf, type Product } from "./product";
import { curvesOf } from "./product-curves";
import { CHART_COLUMNS, CHART_ROWS, Report, type ResultLine } from "./report";
import type { Sheet, SheetCell } from "./sheet";

const KIND = { tab: "Report", title: "How often and how much to order" };

/** In characters: more than the longest note. */
const STRETCH = 1000;
const MOST_SENTENCES = 10;
/** Each supplier term that binds adds a sentence. */
const NOTE_ROWS = 4;

const MEANINGS: Partial<Record<FigureName, string>> = {
  omega: "below 0, reordering early pays",
  regime: "what limits the cycle, if anything",
};

/** One product in full: inputs, results, and its three curves with their charts. */
export function productReportSheet(product: Product, { live }: ReportOptions): Sheet {
  const item = itemOf(product);
  const plan = planItem(item, product.timeUnit);
  const width = INPUT_WIDTHS.length + 2 * CHART_COLUMNS;
  // With a cell for the shape, a live report on constant demand can be given any other family.
  const also = live && product.demand === "constant" ? (["shape"] as const) : [];
  const report = new Report(KIND, product, { live, width, also });
  report.startResults();
  const [cycle, , profit] = resultLines(report.inputs, product, plan).map((line) =>
    report.result(line),
  );
  report.markLosses(profit);

  // Below the charts, the note has the sheet's whole width to run across.
  const note = report.put(report.bodyRow, 0, noteRows(report.inputs, product, item, plan), {
    italic: true,
  });

  const curves = curvesOf(report.inputs, product, item, plan.cycle, absolute(cycle));
  const chartRow = note.row + note.rowCount + 1;
  const dataRow = chartRow + CHART_ROWS + 1;
  const places = [
    report.chartPlace(),
    area(chartRow, 0, CHART_ROWS, INPUT_WIDTHS.length),
    { ...report.chartPlace(), row: chartRow },
  ];
  report.text(dataRow, 0, "Chart data", STYLES.heading);
  const best = point("Best order", cycle, profit, COLORS.orange);
  curves.forEach((curve, index) => {
    const corner = { row: dataRow + 1, column: 2 * index };
    addCurve(report, curve, corner, places[index], index === 0 ? [best] : []);
  });
  return report.toSheet();
}

function resultLines(inputs: InputCells, { timeUnit }: Product, plan: Plan): ResultLine[] {
  const figure = (name: FigureName): ResultLine => ({
    label: FIGURES[name].label,
    cell: inputs.cell(inputs.call(FIGURES[name].functionName), () => plan[name]),
    unit: MEANINGS[name] ?? figureUnit(name, timeUnit),
    numberFormat:
      name === "regime" ? undefined : formatFor([plan[name]], name === "profit" ? 2 : 0),
  });
  const units = formatFor([plan.quantity]);
  const extras = [
    ["cases", "Cases", "per delivery", "#,##0"],
    ["waste", "Waste", "units per delivery", units],
    ["reorder_point", "Reorder point", "units in stock or on order", units],
  ] as const;
  return [
    ...(["cycle", "quantity", "profit"] as const).map(figure),
    ...extras.flatMap(([field, label, unit, numberFormat]) => {
      const value = plan[field];
      if (value === undefined) return [];
      return [
        { label, cell: inputs.cell(fromPlan(inputs, field), () => value), unit, numberFormat },
      ];
    }),
    ...(["omega", "regime"] as const).map(figure),
  ];
}

/** SOLVE's note in the sheet's own words, a sentence a row. The last row takes all that remain. */
function noteRows(inputs: InputCells, product: Product, item: Item, { note }: Plan): SheetCell[][] {
  const names = inputsInUse(product)
    .map(([name]) => name)
    .filter((name) => name.includes("_"));
  const words = [
    ["unit of time", product.timeUnit],
    ...names.map((name) => [name, INPUTS[name].label]),
  ];
  const text = words.reduce((text, [from, to]) => text.split(from).join(to), note);
  const formula = words.reduce(
    (text, [from, to]) => `SUBSTITUTE(${text},"${from}","${to}")`,
    fromPlan(inputs, "note"),
  );

  // Older Excel cannot split text, so each sentence is padded out into a stretch of its own.
  const padded = `SUBSTITUTE(${formula},". ","."&REPT(" ",${STRETCH}))`;
  const sentences = text.replace(/\. /g, ".\n").split("\n");
  const rowCount = hasTerms(item.options) ? NOTE_ROWS : 1;
  return Array.from({ length: rowCount }, (_, first) => {
    const count = first === rowCount - 1 ? MOST_SENTENCES : 1;
    const part = `TRIM(MID(${padded},${first * STRETCH + 1},${count * STRETCH}))`;
    return [inputs.cell(part, () => sentences.slice(first, first + count).join(" ") || null)];
  });
}

function fromPlan(inputs: InputCells, field: keyof Plan): string {
  return `INDEX(${inputs.call("SOLVE")},${PLAN_FIELDS.indexOf(field) + 1},2)`;
}
