import { FAMILIES, familyNamed } from "../demand/families";
import type { Family } from "../demand/families/family";
import type { Item } from "../model/item";
import { plottable, type Terms, textLiteral } from "./call";
import { FIGURE_NAMES, FIGURES, figureTitle } from "./figures";
import { INPUT_WIDTHS, type ReportOptions } from "./input-cells";
import { absolute, area, columnOf, relative } from "./layout/address";
import { formatFor } from "./layout/number-format";
import { COLORS, seriesColor, STYLES } from "./layout/styles";
import { requirePlain } from "./plain/coverage";
import { addRate } from "./plain/sales";
import { addFaults, addSolution, ifSolved, shownFigure, type Solution } from "./plain/solution";
import { itemOf, type Product, titleFor, withNumbers } from "./product";
import { CHART_COLUMNS, CHART_ROWS, Report } from "./report";
import { figureFormat } from "./scenarios";
import type { Area, Sheet } from "./sheet";

const KIND = { tab: "Demand families", title: "The best order under each demand family" };
const STEPS = 30;
const RATE_COLUMN = 1;
const SHAPE_COLUMN = 2;
const FIRST_FIGURE = 3;

/** The product under one demand, and what its formulas hold in place of the input cells. */
interface Candidate {
  readonly label: string;
  readonly product: Product;
  readonly family?: Family;
  readonly terms: Terms;
}

/** The same product under each demand family, and under its own table or formula if it has one. */
export function familyComparisonSheet(product: Product, options: ReportOptions): Sheet {
  if (options.plain) requirePlain(product);
  const item = itemOf(product);
  const isFamily = familyNamed(item.demand.name) !== undefined;
  const report = new Report(KIND, product, {
    ...options,
    width: INPUT_WIDTHS.length + CHART_COLUMNS,
    varied: isFamily ? ["demand", "shape"] : [],
    also: isFamily ? ["rate"] : [],
  });
  const top = report.bodyRow;
  const candidates: Candidate[] = FAMILIES.map((family, index) => ({
    label: family.label,
    family,
    product: underFamily(product, item, family),
    terms: {
      demand: textLiteral(family.name),
      rate: absolute(area(top + 1 + index, RATE_COLUMN)),
      shape: family.shape && absolute(area(top + 1 + index, SHAPE_COLUMN)),
    },
  }));
  if (!isFamily) candidates.push({ label: `Your ${item.demand.name}`, product, terms: {} });

  const freshRate = isFamily ? report.inputs.termFor("rate") : report.inputs.demandAt("0");
  const solutions = report.working?.table(top + 1, candidates, (add, { family, terms }) =>
    addSolution(add, { ...report.inputs.item(terms), family }),
  );
  const body = addResults(report, product, candidates, top, freshRate, solutions);
  const noteRow = body.row + body.rowCount;
  const note = fallsWithAge(item)
    ? "Each shape was chosen to sell as much over the shelf life as this product does, or as near as its family can."
    : "This product's demand does not fall with age, so each shape is a typical one.";
  report.text(noteRow, 0, note, STYLES.note);

  const y = columnOf(body, FIRST_FIGURE + FIGURE_NAMES.indexOf("profit"));
  report.markLosses(y);
  report.charts.push({
    kind: "column",
    title: "Profit under each demand",
    xTitle: "Demand",
    yTitle: figureTitle("profit", product.timeUnit),
    yFormat: "General",
    series: [{ name: "Profit", x: columnOf(body, 0), y, color: COLORS.green }],
    place: { ...report.chartPlace(), columnCount: body.columnCount - INPUT_WIDTHS.length },
  });
  addCurves(report, product, candidates, noteRow + 2, solutions);
  return report.toSheet([12, 12, 12, 15]);
}

function underFamily(product: Product, item: Item, family: Family): Product {
  const rate = item.demand.curve(item).rateAt(0);
  const shape = family.name === item.demand.name ? item.shape : matchingShape(item, family);
  return { ...withNumbers(product, { rate, shape }), demand: family.name };
}

/** Sales over the whole shelf life, as a share of what fresh stock would sell in that time. */
function shareKept(item: Item): number {
  const demand = item.demand.curve(item);
  return demand.salesCurve(0, 0).over(item.shelf_life).sold / (demand.rateAt(0) * item.shelf_life);
}

function fallsWithAge(item: Item): boolean {
  return shareKept(item) < 1 - 1e-6;
}

/** With equal sales, what is left to compare is when in the product's life they are lost. */
function matchingShape(item: Item, family: Family): number {
  if (!family.shape) return 0;
  const typical = family.shape.typical(item.shelf_life);
  if (!fallsWithAge(item)) return Number(typical.toPrecision(3));

  const wanted = shareKept(item);
  const kept = (shape: number): number => shareKept({ ...item, demand: family, shape });
  // Bisection on a scale of ratios, since a shape may lie many powers of ten from the typical one.
  let low = typical * 1e-7;
  let high = Math.min(typical * 1e7, family.shape.bounds.high);
  const rises = kept(high) > kept(low);
  while (high > low * 1.00001) {
    const middle = Math.sqrt(low * high);
    if (kept(middle) < wanted === rises) low = middle;
    else high = middle;
  }
  return Number(high.toPrecision(3));
}

function addResults(
  report: Report,
  product: Product,
  candidates: readonly Candidate[],
  top: number,
  freshRate: string,
  solutions?: readonly Solution[],
): Area {
  const { inputs } = report;
  const figureTitles = FIGURE_NAMES.map((name) => figureTitle(name, product.timeUnit));
  report.header(top, 0, ["Demand", titleFor(product, "rate"), "Shape", ...figureTitles], [0]);
  const rate = candidates[0].product.numbers.rate ?? null;
  const rows = candidates.map(({ label, family, product: changed, terms }, index) => [
    label,
    inputs.cell(freshRate, () => rate),
    family?.shape ? (changed.numbers.shape ?? 0) : null,
    ...FIGURE_NAMES.map((name) => {
      const call = inputs.call(FIGURES[name].functionName, [], terms);
      const isCharted = name === "profit";
      const live = isCharted ? plottable(call) : call;
      const expression = solutions ? shownFigure(solutions[index], name, isCharted) : live;
      return inputs.cell(expression, () => FIGURES[name].of(itemOf(changed)));
    }),
  ]);
  const body = report.put(top + 1, 0, rows);
  if (solutions) addFaults(report, body, solutions);
  candidates.forEach(({ family }, index) => {
    if (family?.shape) inputs.markAsInput(area(body.row + index, SHAPE_COLUMN));
  });
  const products = candidates.map((candidate) => candidate.product);
  FIGURE_NAMES.forEach((name, index) => {
    const style = name === "regime" ? {} : { numberFormat: figureFormat(name, products) };
    report.format(columnOf(body, FIRST_FIGURE + index), { ...style, align: "right" });
  });
  return body;
}

function addCurves(
  report: Report,
  product: Product,
  candidates: readonly Candidate[],
  top: number,
  solutions?: readonly Solution[],
): void {
  const { inputs } = report;
  const { shelf_life } = itemOf(product);
  const xTitle = `Age (${product.timeUnit}s)`;
  const yTitle = `Sales (per ${product.timeUnit})`;
  const dataRow = top + CHART_ROWS + 1;
  report.startPage(dataRow, `Chart data: sales per ${product.timeUnit}, by age`);
  report.header(dataRow + 1, 0, [xTitle, ...candidates.map(({ label }) => label)]);

  const demands = candidates
    .map(({ product }) => itemOf(product))
    .map((item) => item.demand.curve(item));
  const data = area(dataRow + 2, 0, STEPS + 1, 1 + candidates.length);
  const numberFormat = formatFor([demands[0].rateAt(0)]);
  const steps = Array.from({ length: data.rowCount }, (_, step) => step);
  const plainRates = report.working?.table(data.row, steps, (add, step) =>
    solutions?.map((solution, index) => {
      const { rate } = addRate(add, solution.demand, candidates[index].label, `${step}/${STEPS}`);
      return ifSolved(solution, `${candidates[index].terms.rate}*${rate}`, "NA()");
    }),
  );
  report.fill(
    data,
    (step) => {
      const age = Math.min(shelf_life, (shelf_life * step) / STEPS);
      const ageCell = `$${relative(data.row + step, 0)}`;
      return [
        inputs.cell(`${inputs.termFor("shelf_life")}*${step}/${STEPS}`, () => age),
        ...candidates.map(({ terms }, index) =>
          inputs.cell(
            plainRates?.[step]?.[index] ?? plottable(inputs.demandAt(ageCell, terms)),
            () => demands[index].rateAt(age),
          ),
        ),
      ];
    },
    { numberFormat },
  );
  const x = columnOf(data, 0);
  report.format(x, { numberFormat: formatFor([shelf_life / 2]) });
  report.charts.push({
    kind: "scatter",
    title: "Demand by age",
    xTitle,
    yTitle,
    yFormat: "General",
    fromZero: true,
    series: candidates.map(({ label }, index) => ({
      name: label,
      x,
      y: columnOf(data, 1 + index),
      color: seriesColor(index),
    })),
    place: area(top, 0, CHART_ROWS, FIRST_FIGURE + FIGURE_NAMES.length),
  });
}
