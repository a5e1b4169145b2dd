import { type BestPrice, bestPrice } from "../../model/analysis/best-price";
import { lowestCostOf, marketOf, orderAtPrice } from "../../model/analysis/pricing";
import type { Item } from "../../model/item";
import type { Order } from "../../model/order";
import type { Pacer } from "../../numerics/pacer";
import { attempt, orThrow, Refusal } from "../../refusal";
import { plottable } from "../call";
import { addCurve, addSpan, point, rounded, type Span } from "../curve";
import { FIGURES, figureTitle, figureUnit } from "../figures";
import { INPUT_WIDTHS, type ReportOptions } from "../input-cells";
import { absolute } from "../layout/address";
import { formatFor, FORMATS } from "../layout/number-format";
import { COLORS } from "../layout/styles";
import { itemOf, type Product, titleFor, unitFor } from "../product";
import { CHART_COLUMNS, Report } from "../report";
import type { Area, Sheet } from "../sheet";

const KIND = { tab: "Price", title: "Today's price against the best" };

export interface PriceStudy {
  readonly product: Product;
  readonly item: Item;
  readonly elasticity: number;
  readonly best: BestPrice;
  /** There is no order at a price that is not above cost. */
  readonly today: Order | Refusal;
  /** The prices worth charting. */
  readonly span: Span;
  profitAt(price: number): number;
}

/** Today's price against the best. Throws NoAnswer if no price pays. */
export async function studyPrice(
  product: Product,
  elasticity: number,
  pacer?: Pacer,
): Promise<PriceStudy> {
  const item = itemOf(product);
  const best = await bestPrice(item, elasticity, pacer);
  const cost = lowestCostOf(item);
  const { chokePrice } = marketOf(item, elasticity);
  // Profit plunges as the price nears cost, so the chart stops short of it.
  const lowest = item.price > cost ? Math.min(item.price, best.price) : best.price;
  const highest = Math.max(item.price, best.price);
  const to = highest + Math.min(highest - cost, chokePrice - highest) * 0.7;
  return {
    product,
    item,
    elasticity,
    best,
    today: attempt(() => orderAtPrice(item, elasticity, item.price)),
    span: rounded({ from: lowest - (lowest - cost) * 0.4, to }),
    profitAt: (price) => orderAtPrice(item, elasticity, price).profit,
  };
}

export function priceSheet(study: PriceStudy, { live }: ReportOptions): Sheet {
  const { product, item, best, today } = study;
  const width = INPUT_WIDTHS.length + CHART_COLUMNS;
  const report = new Report(KIND, product, { live, width, also: ["price_response"] });
  const { inputs } = report;
  const perUnit = unitFor(product, "price");
  const elasticity = inputs.add(
    "Price elasticity",
    study.elasticity,
    "% of sales lost per 1% rise",
  );
  const across = addSpan(inputs, study.span, perUnit);
  const profitAt = (price: string): string => inputs.call("PRICE_PROFIT", [price, elasticity]);

  report.startResults();
  const addPrice = (label: string, expression: string, value: number): Area =>
    report.result({
      label,
      cell: inputs.cell(expression, () => value),
      unit: perUnit,
      numberFormat: formatFor([best.price], 2),
    });
  // A chart would draw the word "none" as a profit of 0, so it shows only where today is not charted.
  const hasToday = !(today instanceof Refusal);
  const addProfit = (label: string, expression: string, value: () => number): Area =>
    report.result({
      label,
      cell:
        inputs.cell(hasToday ? plottable(expression) : `IFERROR(${expression},"none")`, value) ??
        "none",
      unit: figureUnit("profit", product.timeUnit),
      numberFormat: formatFor([best.order.profit], 2),
    });
  const todayPrice = addPrice("Today's price", inputs.termFor("price"), item.price);
  const todayProfit = addProfit(
    "Profit at today's price",
    profitAt(inputs.termFor("price")),
    () => orThrow(today).profit,
  );
  const price = addPrice("Best price", inputs.call("OPTIMAL_PRICE", [elasticity]), best.price);
  const profit = addProfit(
    "Profit at the best price",
    profitAt(absolute(price)),
    () => best.order.profit,
  );
  addProfit(
    "Gain",
    `${absolute(profit)}-${absolute(todayProfit)}`,
    () => best.order.profit - orThrow(today).profit,
  );
  addBestOrder(report, study, absolute(price), elasticity);
  report.markLosses(todayProfit);

  const row = report.bodyRow;
  report.startPage(row, "Chart data");
  const curve = {
    ...across,
    title: "Profit by price",
    xTitle: titleFor(product, "price"),
    yTitle: figureTitle("profit", product.timeUnit),
    color: COLORS.green,
    yFormula: profitAt,
    y: (price: number): number => study.profitAt(price),
  };
  const todayPoint = hasToday ? [point("Today", todayPrice, todayProfit, COLORS.blue)] : [];
  addCurve(report, curve, { row: row + 1, column: 0 }, report.chartPlace(), [
    ...todayPoint,
    point("Best", price, profit, COLORS.orange),
  ]);
  return report.toSheet();
}

/** The order at the best price is that of the same product with its rate scaled to that price. */
function addBestOrder(report: Report, study: PriceStudy, price: string, elasticity: string): void {
  const { product, item, best } = study;
  const { inputs } = report;
  const ratio = `${price}/${inputs.termFor("price")}`;
  const isLinear = `LEFT(TRIM(${inputs.termFor("price_response")}),1)<>"c"`;
  const share = report.result({
    label: "Demand at the best price",
    cell: inputs.cell(
      `IF(${isLinear},1-${elasticity}*(${ratio}-1),POWER(${ratio},-${elasticity}))`,
      () => marketOf(item, study.elasticity).factorAt(best.price),
    ),
    unit: "of today's",
    numberFormat: FORMATS.share,
  });
  // A formula need not be in proportion to its rate, and below list cost no plain order exists.
  if (item.demand.name === "formula" || best.price <= item.cost) return;
  const rate = product.numbers.rate ? inputs.termFor("rate") : inputs.demandAt("0");
  for (const name of ["cycle", "quantity"] as const) {
    const call = inputs.call(FIGURES[name].functionName, [], {
      price,
      rate: `${rate}*${absolute(share)}`,
    });
    report.result({
      label: `${FIGURES[name].label} at that price`,
      cell: inputs.cell(call, () => best.order[name]),
      unit: figureUnit(name, product.timeUnit),
      numberFormat: formatFor([best.order[name]]),
    });
  }
}
