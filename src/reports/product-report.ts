import { hasTerms } from "../model/best-order";
import { INPUTS } from "../model/inputs";
import type { Item } from "../model/item";
import { type Plan, PLAN_FIELDS, type PlanField, planItem } from "../model/plan";
import { addAllowedOrders } from "./allowed-orders";
import { addCurve, point } from "./curve";
import { type FigureName, FIGURES, figureUnit } from "./figures";
import { INPUT_WIDTHS, type InputCells, type ReportOptions } from "./input-cells";
import { absolute, area } from "./layout/address";
import { formatFor, FORMATS } from "./layout/number-format";
import { COLORS } from "./layout/styles";
import { requirePlain } from "./plain/coverage";
import { ProductCells } from "./plain/product-cells";
import { inputsInUse, itemOf, type Product } from "./product";
import { type Best, curvesOf } from "./product-curves";
import { CHART_COLUMNS, CHART_ROWS, Report, type ResultLine } from "./report";
import type { Area, Sheet, SheetCell } from "./sheet";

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

/** How the report's cells are calculated: by the add-in, or by helper cells. All are expressions. */
interface Formulas {
  figure(name: FigureName): string;
  extra(field: "cases" | "waste" | "reorder_point"): string;
}

/** One product in full: inputs, results, and its three curves with their charts. */
export function productReportSheet(product: Product, options: ReportOptions): Sheet {
  if (options.plain) requirePlain(product);
  const item = itemOf(product);
  const plan = planItem(item, product.timeUnit);
  const width = INPUT_WIDTHS.length + CHART_COLUMNS;
  // With a cell for the shape, a live report on constant demand can be given any other family.
  const also = options.live && product.demand === "constant" ? (["shape"] as const) : [];
  const report = new Report(KIND, product, { ...options, width, also });
  const { inputs, working } = report;
  report.startResults();
  const plain = working && new ProductCells(working, inputs);
  const formulas: Formulas = plain ?? {
    figure: (name) => inputs.call(FIGURES[name].functionName),
    extra: (field) => fromPlan(inputs, field),
  };
  const addFigure = (name: FigureName): Area =>
    report.result({
      label: FIGURES[name].label,
      cell: inputs.cell(formulas.figure(name), () => plan[name]),
      unit: MEANINGS[name] ?? figureUnit(name, product.timeUnit),
      numberFormat:
        name === "regime" ? undefined : formatFor([plan[name]], name === "profit" ? 2 : 0),
    });

  const [cycle, quantity, profit] = (["cycle", "quantity", "profit"] as const).map(addFigure);
  report.markLosses(profit);
  for (const line of extraLines(inputs, formulas, item, plan)) report.result(line);

  // Below the first chart, the note has the sheet's whole width to run across.
  const topChart = report.chartPlace();
  const sentences = plain
    ? [[{ formula: `=${plain.note()}` }]]
    : noteRows(inputs, product, item, plan);
  const noteRow = Math.max(inputs.nextRow, topChart.row + topChart.rowCount);
  inputs.nextRow = noteRow + report.put(noteRow, 0, sentences, { italic: true }).rowCount;
  const [, regime] = (["omega", "regime"] as const).map(addFigure);

  const best: Best = {
    cycle: { formula: absolute(cycle), value: plan.cycle },
    quantity: { formula: absolute(quantity), value: plan.quantity },
    profit: { formula: absolute(profit), value: plan.profit },
    regime: { formula: absolute(regime), value: plan.regime },
  };
  const curves = curvesOf(inputs, item, product.timeUnit, best);
  const chartRow = inputs.nextRow + 1;
  const dataRow = chartRow + CHART_ROWS + 1;
  const places = [
    topChart,
    area(chartRow, 0, CHART_ROWS, INPUT_WIDTHS.length),
    { ...topChart, row: chartRow },
  ];
  report.startPage(dataRow, "Chart data");
  const cornerOf = (index: number): Area => area(dataRow + 1, 2 * index);
  const points = [
    ...addAllowedOrders(report, item, product.timeUnit, best, cornerOf(curves.length)),
    point("Best order", cycle, profit, COLORS.orange),
  ];
  (plain?.curves(curves, dataRow + 2) ?? curves).forEach((curve, index) => {
    addCurve(report, curve, cornerOf(index), places[index], index === 0 ? points : []);
  });
  return report.toSheet();
}

/** The results that only some options bring. */
function extraLines(inputs: InputCells, formulas: Formulas, item: Item, plan: Plan): ResultLine[] {
  const units = formatFor([plan.quantity]);
  const canWaste = hasTerms(item.options) || item.options.decay > 0;
  const extras = [
    ["cases", "Cases", "per delivery", FORMATS.whole],
    ["waste", "Waste", "units per delivery", units],
    ["reorder_point", "Reorder point", "units in stock or on order", units],
  ] as const;
  return extras.flatMap(([field, label, unit, numberFormat]) => {
    const value = plan[field];
    if (value === undefined || (field === "waste" && !canWaste)) return [];
    return [{ label, cell: inputs.cell(formulas.extra(field), () => value), unit, numberFormat }];
  });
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

function fromPlan(inputs: InputCells, field: PlanField): string {
  return `INDEX(${inputs.call("SOLVE")},${PLAN_FIELDS.indexOf(field) + 1},2)`;
}
