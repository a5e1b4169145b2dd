import { quoted } from "../../wording";
import type { Column } from "../columns/column";
import { type Evidence, most } from "../columns/evidence";
import { isMoneyCell } from "../text/cell-parts";
import { REPORT_MARKER, VAGUE_TOTALS } from "../vocabulary/english";

/** Discounts and rounding keep revenue from being exactly the units times the price. */
const SLACK = 0.15;
/** A column whose header says nothing must fit more closely. */
const STRANGERS_SLACK = 0.01;

/** "Sales" can count units or money. Its cells and its neighbours tell which. */
export function tellMoneyFromUnits(evidence: Evidence): void {
  for (const column of evidence.open("rate")) {
    if (column.fault) continue;
    if (most(evidence.filled(column), isMoneyCell)) {
      evidence.recast(column, { field: "revenue" }, "shows a currency, so it is taken as money");
    } else if (column.name === "sales" && !/\bunits?\b|pcs|pieces/.test(evidence.words(column))) {
      judgeSales(evidence, column);
    }
  }
  findRevenueCalledTotal(evidence);
  takeUnitsAsSold(evidence);
}

function judgeSales(evidence: Evidence, sales: Column): void {
  const price = evidence.sound("price");
  const counts = [...evidence.all("rate"), ...evidence.all("units")].filter(
    (other) => other !== sales && other.name !== "sales" && !other.fault,
  );
  const units = price
    ? (counts.find((count) => isProduct(evidence, sales, count, price)) ??
      evidence
        .open(undefined)
        .find((count) => isProduct(evidence, sales, count, price, STRANGERS_SLACK)))
    : counts.find((count) => isMoneyBeside(evidence, sales, count));
  if (units) {
    evidence.recast(
      sales,
      { field: "revenue" },
      `is taken as money, and ${quoted(units.header)} as the units sold`,
    );
    if (units.field !== "rate") evidence.recast(units, { field: "rate", period: sales.period });
  } else if (price && isMultipleOf(evidence, sales, price)) {
    askWhetherMoney(
      evidence,
      sales,
      "is always a whole multiple of the price, so it may be revenue and not units",
    );
  } else if (hasTwoDecimals(evidence, sales)) {
    evidence.change(sales, {}, "has two decimals, but is taken as units, not as money");
  }
}

function hasTwoDecimals(evidence: Evidence, column: Column): boolean {
  return most(evidence.texts(column), (text) => /[.,]\d\d$/.test(text));
}

function isMultipleOf(evidence: Evidence, sales: Column, price: Column): boolean {
  const rows = evidence.figures(sales, price);
  const isMultiple = ([sum, each]: number[]): boolean =>
    Math.abs(sum / each - Math.round(sum / each)) < 1e-6;
  // Whole multiples of a price with cents are no chance. Those of 0.50 or 2.50 may be.
  const telling = rows.filter(([sum, each]) => !Number.isInteger(4 * each) && sum > each);
  return (
    (telling.length >= 2 || hasTwoDecimals(evidence, sales)) &&
    rows.length >= 3 &&
    rows.every(isMultiple) &&
    rows.some(([sum]) => !Number.isInteger(sum))
  );
}

function isProduct(
  evidence: Evidence,
  revenue: Column,
  units: Column,
  price: Column,
  slack = SLACK,
): boolean {
  const days =
    units.period && revenue.period ? (revenue.period.days ?? 1) / (units.period.days ?? 1) : 1;
  const rows = evidence.figures(revenue, units, price);
  const isNear = (one: number, other: number): boolean =>
    Math.abs(one / other - 1) <= (rows.length > 1 ? slack : STRANGERS_SLACK);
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
  // A velocity may be for another time than the sales beside it.
  if (count.field === "rate") return !/velocity|movement/.test(count.name ?? "");
  const isWhole = most(rows, ([, units]) => Number.isInteger(units));
  return evidence.lacks("price") && looksLikeMoney(evidence, sales) && isWhole;
}

function looksLikeMoney(evidence: Evidence, column: Column): boolean {
  const hasCents = evidence.texts(column).some((text) => /[.,]\d\d?$/.test(text));
  return hasCents || most(evidence.filled(column), isMoneyCell);
}

/** "Amount" or "Total" is the money taken where it stands beside units that were sold. */
function findRevenueCalledTotal(evidence: Evidence): void {
  const isReport = evidence.headed(REPORT_MARKER).length > 0;
  if (evidence.sound("revenue") || !(isReport || evidence.lacks("price"))) return;
  const [total] = VAGUE_TOTALS.flatMap((pattern) => evidence.headed(pattern)).filter(
    ({ isCorrected }) => !isCorrected,
  );
  const counts = [...evidence.all("rate"), ...(isReport ? evidence.all("units") : [])];
  const sold = counts.find((count) => count !== total && !count.fault);
  if (!total || !sold) return;
  const cost = evidence.sound("cost");
  const isStockValue = [sold, ...evidence.all("on_hand")].some(
    (count) => cost && isProduct(evidence, total, count, cost, STRANGERS_SLACK),
  );
  if (isStockValue || !(isReport || looksLikeMoney(evidence, total))) return;
  evidence.recast(total, { field: "revenue", period: undefined });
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
export function reportTotal(evidence: Evidence): Column | undefined {
  const goods = evidence.all("cost_of_goods").find(({ name = "" }) => /cogs|sold|sales/.test(name));
  return evidence.sound("revenue") ?? goods;
}

export function askWhetherMoney(evidence: Evidence, column: Column, fault: string): void {
  evidence.ask(
    column,
    fault,
    { when: "it is money, to be divided by the price", name: "revenue" },
    { when: "it counts units", name: "rate" },
  );
}
