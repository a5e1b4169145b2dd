import { quoted } from "../../wording";
import type { Column } from "../columns/column";
import { type Evidence, most } from "../columns/evidence";
import type { Field } from "../fields";
import { partsOf } from "../text/cell-parts";

/** Discounts and rounding keep revenue from being exactly the units times the price. */
const SLACK = 0.15;

/** "Sales" can count units or money. Its cells and its neighbours tell which. */
export function tellMoneyFromUnits(evidence: Evidence): void {
  for (const column of evidence.open("rate")) {
    if (column.fault) continue;
    const cells = evidence.filled(column);
    if (most(cells, (cell) => partsOf(cell)?.currency ?? partsOf(cell)?.shownCurrency)) {
      evidence.recast(column, { field: "revenue" }, "shows a currency, so it is taken as money");
    } else if (column.name === "sales" && !/\bunits?\b|pcs|pieces/.test(evidence.words(column))) {
      judgeSales(evidence, column);
    }
  }
  takeUnitsAsSold(evidence);
}

function judgeSales(evidence: Evidence, sales: Column): void {
  const price = evidence.sound("price");
  const counts = [...evidence.all("rate"), ...evidence.all("units")].filter(
    (other) => other !== sales && other.name !== "sales" && !other.fault,
  );
  const units = counts.find((count) =>
    price ? isProduct(evidence, sales, count, price) : isMoneyBeside(evidence, sales, count),
  );
  if (units) {
    evidence.recast(
      sales,
      { field: "revenue" },
      `is taken as money, and ${quoted(units.header)} as the units sold`,
    );
    if (units.field === "units") evidence.recast(units, { field: "rate", period: sales.period });
    return;
  }
  const rows = price ? evidence.figures(sales, price) : [];
  const isMultiple = ([sum, each]: number[]): boolean =>
    Math.abs(sum / each - Math.round(sum / each)) < 1e-6;
  // Whole multiples of a price with cents are no chance. Those of 0.50 or 2.50 may be.
  const telling = rows.filter(([sum, each]) => !Number.isInteger(4 * each) && sum > each);
  if (
    telling.length >= 2 &&
    rows.length >= 3 &&
    rows.every(isMultiple) &&
    rows.some(([sum]) => !Number.isInteger(sum))
  ) {
    askWhetherMoney(
      evidence,
      sales,
      "is always a whole multiple of the price, so it may be revenue and not units",
    );
  }
}

function isProduct(evidence: Evidence, revenue: Column, units: Column, price: Column): boolean {
  const days =
    units.period && revenue.period ? (revenue.period.days ?? 1) / (units.period.days ?? 1) : 1;
  const rows = evidence.figures(revenue, units, price);
  const isNear = (one: number, other: number): boolean => Math.abs(one / other - 1) <= SLACK;
  return (
    most(rows, ([sum, count, each]) => isNear(sum, count * each * days)) &&
    !most(rows, ([, , each]) => isNear(each, 1))
  );
}

/** With no price to check by: two counts of the same sales cannot differ, and money has cents. */
function isMoneyBeside(evidence: Evidence, sales: Column, count: Column): boolean {
  const rows = evidence.figures(sales, count);
  if (count.period?.days !== sales.period?.days || !most(rows, ([sum, units]) => sum !== units))
    return false;
  if (count.field === "rate") return true;
  const hasCents = evidence.texts(sales).some((text) => /[.,]\d\d?$/.test(text));
  return evidence.lacks("price") && hasCents && most(rows, ([, units]) => Number.isInteger(units));
}

/** "Qty" alone may be stock, but beside the totals of a sales report it is what was sold. */
function takeUnitsAsSold(evidence: Evidence): void {
  const units = evidence.sound("units");
  const [revenue, price] = [evidence.sound("revenue"), evidence.sound("price")];
  const total = reportTotal(evidence);
  if (!units || units.isCorrected || !total || !evidence.lacks("rate")) return;
  if (revenue && price && !isProduct(evidence, revenue, units, price)) return;
  evidence.recast(units, { field: "rate", period: total.period }, "is taken as the units sold");
}

/** A column that only a sales report has. */
function reportTotal(evidence: Evidence): Column | undefined {
  const goods = evidence.all("cost_of_goods").find(({ name = "" }) => /cogs|sold|sales/.test(name));
  return evidence.sound("revenue") ?? goods;
}

function askWhetherMoney(evidence: Evidence, column: Column, fault: string): void {
  evidence.ask(
    column,
    fault,
    { when: "it is money, to be divided by the price", name: "revenue" },
    { when: "it counts units", name: "rate" },
  );
}

/** Totals give a price or a cost when divided by the units sold, or a rate when by the price. */
export function useTotals(evidence: Evidence): void {
  const [rate, revenue] = [evidence.sound("rate"), evidence.sound("revenue")];
  if (revenue && !rate && !evidence.all("rate").some(({ fault }) => fault)) {
    if (revenue.isCorrected && !evidence.lacks("price")) {
      evidence.change(revenue, { gives: "rate" }, "is divided by the price, for the units sold");
    } else if (evidence.lacks("rate")) {
      askWhetherMoney(
        evidence,
        evidence.change(revenue, { gives: "rate" }),
        "seems to be money (revenue), not units sold",
      );
    }
  }
  const sold = rate ?? (reportTotal(evidence) && evidence.sound("units"));
  if (revenue && sold) divide(evidence, revenue, sold, "price");
  judgeCost(evidence, sold);
  const goods = evidence.sound("cost_of_goods");
  if (goods && sold) divide(evidence, goods, sold, "cost");
  dropUnusedTotals(evidence, sold);
}

function divide(evidence: Evidence, total: Column, sold: Column, gives: Field): void {
  const isOwnPeriod = sold.period && !sold.isCorrected;
  // "Revenue" beside "Daily sales" is for who knows how long.
  const isSameTime = total.period ? sold.period : !isOwnPeriod;
  const isWanted = total.isCorrected ? !evidence.sound(gives) : isSameTime && evidence.lacks(gives);
  if (!isWanted || evidence.columns[total.index].gives) return;
  const period = sold.period && (total.period ?? sold.period);
  evidence.change(
    total,
    { gives, period },
    `is divided by ${quoted(sold.header)}, for the ${gives} of a unit`,
  );
}

function dropUnusedTotals(evidence: Evidence, sold: Column | undefined): void {
  const { needs } = evidence.purpose;
  const isDivided = evidence.columns.some(({ gives }) => gives === "price" || gives === "cost");
  for (const column of evidence.columns) {
    const { field, gives, isCorrected, assumptions } = column;
    // Where nothing is needed, the caller only wants to know which column is money.
    const isTotal = (field === "revenue" && needs.length > 0) || field === "cost_of_goods";
    const isDivisor = field === "refunded" || (field === "units" && !needs.includes(field));
    const isUsed = isTotal
      ? gives
      : isDivided &&
        (field === "refunded"
          ? evidence.filled(column).some((cell) => partsOf(cell)?.readings["."])
          : column.index === sold?.index);
    if (!isTotal && !isDivisor) continue;
    if (!isUsed && !isCorrected) evidence.drop(column, assumptions?.[0]);
    else if (field === "refunded") {
      evidence.change(
        column,
        { period: sold?.period },
        "is taken off the units that net totals are divided by",
      );
    }
  }
}

/** "Cost" in a sales report is a total, and "Cost of goods" in a product list is not. */
function judgeCost(evidence: Evidence, rate: Column | undefined): void {
  const [cost, goods, price, revenue] = (
    ["cost", "cost_of_goods", "price", "revenue"] as const
  ).map((field) => evidence.sound(field));
  // Outside a sales report, "Total cost" is as likely the value of the stock.
  if (goods?.name === "total cost" && !revenue) return evidence.drop(goods);
  if (goods && !goods.isCorrected && !goods.period && price && evidence.lacks("cost")) {
    const isForOne = most(evidence.figures(goods, price), ([paid, taken]) => paid < taken);
    if (isForOne)
      evidence.recast(
        goods,
        { field: "cost" },
        "is below the price, so it is taken as the cost of one unit",
      );
    return;
  }
  const takings = price ?? revenue;
  if (!cost || cost.isCorrected || cost.isInCases || !rate || !takings || !revenue) return;
  const isTotal = most(evidence.figures(cost, rate, takings), ([paid, units, taken]) => {
    const each = price ? taken : taken / units;
    return paid > each && paid / units < each;
  });
  if (isTotal) evidence.change(cost, { field: "cost_of_goods" });
}
