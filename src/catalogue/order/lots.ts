import { type Cell, isBlankOrZero, isErrorText, plain, type Range, shown } from "../../cells/cell";
import { isNumberLike, readNumber, readOptionalNumber } from "../../cells/numbers";
import type { Lot } from "../../daily";
import { checkBounds } from "../../model/item";
import { ZERO_OR_MORE } from "../../numerics/bounds";
import { Refusal } from "../../refusal";
import type { Day } from "../../tables/dates/day";
import { type DateWish, isDate, readDates } from "../../tables/dates/read-dates";
import type { Today } from "./today";

/** Units on the shelf or on order. */
export interface Holding {
  readonly lots: readonly Lot[];
  /** Those of which only the number is known. */
  readonly undated: number;
}

export type HoldingName = "stock" | "on_order";

const KINDS = {
  // A unit may be sold on its expiry date.
  stock: {
    daysOnTheDate: 1,
    form: "an expiry date, or whole days left: 1 on a unit's last selling day",
  },
  on_order: {
    daysOnTheDate: 0,
    form: "a date after today, or whole days until arrival: 1 is tomorrow. What came this morning belongs in stock",
  },
} as const;

export function undated(units: number): Holding {
  return { lots: [], undated: units };
}

export function totalOf({ lots, undated }: Holding): number {
  return lots.reduce((sum, { units }) => sum + units, undated);
}

/** Two columns are the lots of one product. Any other range holds one total a cell. */
export function holdsLots(range: Range): boolean {
  return range[0].length === 2;
}

export function readTotal(name: HoldingName, cell: Cell): Holding {
  const units = readOptionalNumber(name, cell);
  checkBounds(name, units, ZERO_OR_MORE);
  return undated(units);
}

/** Two columns, below a header row or not: days or a date, and units. */
export function readLots(name: HoldingName, range: Range, today: Today): Holding {
  const days = daysOf(
    name,
    range.map(([when]) => when),
    today,
  );
  const lots = range.flatMap(([when, amount], index): Lot[] => {
    if (isBlankOrZero(amount) || (index === 0 && isWord(when) && isWord(amount))) return [];
    const place = `in row ${index + 1} of ${name}`;
    const units = readNumber(`The units ${place}`, amount, name);
    checkBounds(`The units ${place}`, units, ZERO_OR_MORE, name);
    const count = days[index];
    const hasExpired = name === "stock" && isDate(when);
    if (count !== undefined && (count >= 1 || hasExpired)) return [{ days: count, units }];
    const fault = plain(when) === "" ? "is blank" : `is ${shown(plain(when))}`;
    throw new Refusal(`The first cell ${place} ${fault}. It must be ${KINDS[name].form}.`, name);
  });
  return { lots, undated: 0 };
}

/** A column of whole days or of dates, as days from today. Undefined for a cell that is neither. */
export function daysOf(
  name: HoldingName,
  cells: readonly Cell[],
  today: Today,
  wish?: DateWish,
): (number | undefined)[] {
  const isCount = (cell: Cell): boolean => isNumberLike(cell) && !isDate(cell);
  const dates = readDates(
    name,
    cells.map((cell) => (isCount(cell) ? "" : cell)),
    wish,
  );
  return cells.map((cell, index) => {
    const date = dates[index];
    if (date !== undefined) return date - dayOfToday(name, today) + KINDS[name].daysOnTheDate;
    const count = Number(plain(cell));
    return isCount(cell) && Number.isInteger(count) ? count : undefined;
  });
}

function dayOfToday(name: HoldingName, { day }: Today): Day {
  if (day !== undefined) return day;
  throw new Refusal(`${name} holds dates, so today must be a date too, not a weekday.`, "today");
}

function isWord(cell: Cell): boolean {
  const value = plain(cell);
  if (typeof value !== "string") return false;
  return value !== "" && !isNumberLike(value) && !isErrorText(value) && !isDate(value);
}
