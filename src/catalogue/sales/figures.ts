import { type Day, isoDate, weekdayOf } from "../../tables/dates/day";
import { MARKS, type Takings } from "../../tables/history/history";
import { listed } from "../../wording";
import { meanOf, sumOf } from "./averages";
import { type DailySales, lastDayOf, type Reason } from "./left-out";
import { dayCount, warningAbout } from "./warnings";
import { type CountedDay, unitsOf, weekOf } from "./week";

/** Thirteen whole weeks, so that each weekday counts alike. */
export const USUAL_DAYS = 91;
const LEAST_DAYS_FOR_WEEK = 14;

/** The calendar days that figures are taken from. */
export interface Window {
  readonly days?: number;
  /** The history's last, unless later days are to stay unseen. */
  readonly lastDay?: Day;
}

/** What a product's history says of its demand. */
export interface SalesFigures {
  /** Units per calendar day. Missing if every day was left out. */
  readonly rate?: number;
  /** These two are missing with under two weeks. */
  readonly salesSd?: number;
  readonly weekdayPattern?: readonly number[];
  readonly price?: number;
  readonly cost?: number;
  /** How many days count. */
  readonly days: number;
  readonly note: string;
}

const REASONS: Readonly<Record<Reason, string>> = {
  closed: "closed",
  "sold out": "sold out",
  unknown: "with no readable figure",
  "shop idle": "on which the shop sold nothing",
  "not yet on sale": "before its first sale",
};

export function figuresOf(sales: DailySales, window: Window = {}): SalesFigures {
  const { days = USUAL_DAYS, lastDay = lastDayOf(sales) } = window;
  const end = Math.max(0, Math.min(lastDay - sales.firstDay + 1, sales.units.length));
  const past = Array.from({ length: end }, (_, at) => at);
  const places = past.slice(-days);
  const counted = places.filter((at) => !sales.leftOut[at]).map((at) => countedDay(sales, at));
  const mean = meanOf(unitsOf(counted));
  const hasWeeks = counted.length >= LEAST_DAYS_FOR_WEEK && !sales.areSpread;
  const week = hasWeeks ? weekOf(counted) : undefined;

  const notes = [
    leftOutNote(places.map((at) => sales.leftOut[at])),
    counted.length > 0 && mean <= 0 && noSalesNote(sales, past, mean),
    !sales.areSpread && warningAbout(counted),
  ];
  return {
    rate: counted.length > 0 ? Math.max(0, mean) : undefined,
    salesSd: week?.spread,
    weekdayPattern: week?.pattern,
    price: perUnit(sales.price, places) ?? perUnit(sales.price, past),
    cost: perUnit(sales.cost, places) ?? perUnit(sales.cost, past),
    days: counted.length,
    note: notes.filter(Boolean).join(" "),
  };
}

/** As the option weekday_pattern takes it. */
export function patternText(pattern: readonly number[]): string {
  return pattern.join("; ");
}

function countedDay(sales: DailySales, at: number): CountedDay {
  const { firstDay, units, marks, price, shopDays } = sales;
  return {
    weekday: weekdayOf(firstDay + at),
    units: units[at],
    isShut: shopDays[at] === "shut",
    isPromoted: (marks[at] & MARKS.promotion) > 0,
    price: price?.units[at] ? price.money[at] / price.units[at] : undefined,
  };
}

/** Rounded, so that the order in which lines were added leaves no trace in a price of 1.10. */
function perUnit(takings: Takings | undefined, places: readonly number[]): number | undefined {
  if (!takings) return undefined;
  const units = sumOf(places.map((at) => takings.units[at]));
  const money = sumOf(places.map((at) => takings.money[at]));
  return units > 0 && money > 0 ? Number((money / units).toPrecision(12)) : undefined;
}

function leftOutNote(reasons: readonly (Reason | undefined)[]): string | undefined {
  const parts = Object.entries(REASONS).flatMap(([reason, words]) => {
    const count = reasons.filter((other) => other === reason).length;
    return count > 0 ? `${dayCount(count)} ${words}` : [];
  });
  return parts.length > 0 ? `Left out: ${listed(parts)}.` : undefined;
}

function noSalesNote(sales: DailySales, past: readonly number[], mean: number): string {
  if (mean < 0) return "More was refunded than sold.";
  const lastSale = past.filter((at) => sales.units[at] > 0 && !sales.leftOut[at]).pop();
  if (lastSale === undefined) return "No sales.";
  return `No sales since ${isoDate(sales.firstDay + lastSale)}.`;
}
