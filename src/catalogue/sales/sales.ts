import { type Cell, isBlankOrZero } from "../../cells/cell";
import { readNumber } from "../../cells/numbers";
import { Pacer } from "../../numerics/pacer";
import { Refusal } from "../../refusal";
import { isoDate } from "../../tables/dates/day";
import { DateQuestion } from "../../tables/dates/read-dates";
import { problemWithHistory } from "../../tables/history/account";
import type { History, RecordedProduct } from "../../tables/history/history";
import type { HistoryLayout } from "../../tables/history/layout";
import { type HistoryTable, readHistory } from "../../tables/history/read-history";
import { counted, given } from "../../wording";
import { figuresOf, patternText, type SalesFigures, USUAL_DAYS } from "./figures";
import { type DailySales, lastDayOf, withDaysLeftOut } from "./left-out";
import { shopDaysOf } from "./shop-days";

export interface ProductSales extends Omit<RecordedProduct, "days"> {
  readonly figures: SalesFigures;
  /** Over the whole history. Made on each call. */
  daily(): DailySales;
}

/** A history, with what it says of each product. */
export interface Sales {
  readonly layout: HistoryLayout;
  readonly history: History;
  /** How many of the latest days the figures are from, at most. */
  readonly days: number;
  readonly products: readonly ProductSales[];
}

/** How the formula, the command or the pane lets a user mend a history. Each is a clause. */
export interface SalesRemedies {
  readonly correct: (header: string, name: string) => string;
  readonly dates: (answer: string) => string;
}

export const SALES_COLUMNS = [
  "product",
  "rate",
  "sales_sd",
  "weekday_pattern",
  "price",
  "cost",
  "days",
  "note",
] as const;

export async function readSales(
  table: HistoryTable & { readonly days?: number },
  remedies: SalesRemedies,
  pacer = new Pacer(),
): Promise<Sales> {
  const problem = problemWithHistory(table.layout, remedies);
  if (problem) throw problem;
  const history = await readHistory(table, pacer).catch((error: unknown) => {
    throw error instanceof DateQuestion ? withAdvice(error, remedies) : error;
  });
  return salesOf(table.layout, history, table.days, pacer);
}

export async function salesOf(
  layout: HistoryLayout,
  history: History,
  days = USUAL_DAYS,
  pacer = new Pacer(),
): Promise<Sales> {
  const shopDays = shopDaysOf(history.shop);
  const products = await pacer.map(history.products, (product): ProductSales => {
    const daily = (): DailySales => withDaysLeftOut(product.days(), shopDays);
    const figures = figuresOf(daily(), { days });
    const note = [figures.note, ...history.remarks].join(" ").trim();
    return { ...product, daily, figures: { ...figures, note } };
  });
  return { layout, history, days, products };
}

/** The option "days". Undefined if it is blank. */
export function readDays(cell: Cell): number | undefined {
  if (isBlankOrZero(cell)) return undefined;
  const days = readNumber("days", cell);
  if (Number.isInteger(days) && days >= 1) return days;
  throw new Refusal(`days (${given(days)}) must be a whole number, 1 or more.`, "days");
}

/** Such as "3 products, by the days from 2026-01-05 to 2026-04-05." */
export function periodText({ history: { shop }, days, products }: Sales): string {
  const lastDay = lastDayOf(shop);
  const [from, to] = [Math.max(shop.firstDay, lastDay - days + 1), lastDay].map(isoDate);
  const count = products.length === 1 ? "1 product" : `${counted(products.length)} products`;
  return `${count}, by the days from ${from} to ${to}.`;
}

/** A header, and a row for each product. */
export function salesTable({ products }: Sales): (string | number)[][] {
  const rows = products.map(({ name, figures }) => {
    const { rate, salesSd, weekdayPattern, price, cost, days, note } = figures;
    const pattern = weekdayPattern && patternText(weekdayPattern);
    return [name, rate, salesSd, pattern, price, cost, days, note].map((cell) => cell ?? "");
  });
  return [[...SALES_COLUMNS], ...rows];
}

export function withAdvice(
  { question, about }: DateQuestion,
  { dates }: SalesRemedies,
): DateQuestion {
  const advice =
    about === "year"
      ? `Give the year of the latest: ${dates("2026")}, for example.`
      : `To say which, ${dates("day first")}, or ${dates("month first")}.`;
  return new DateQuestion(question, "dates", about, advice);
}
