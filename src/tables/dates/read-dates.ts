import { type Cell, plain, shown } from "../../cells/cell";
import { Refusal } from "../../refusal";
import { quoted } from "../../wording";
import { calendarDateOf, type Day, dayOf, isoDate, weekdayOf } from "./day";
import { DATE_ORDERS, type DateOrder, type DateParts, type Spelling, spellingOf } from "./spelling";

/** The user's word on dates that do not speak for themselves. */
export interface DateWish {
  readonly order?: DateOrder;
  /** Of the latest date, where dates are written without one. */
  readonly year?: number;
}

/** Dates that could mean two things. Whoever can take a `DateWish` adds how to give it. */
export class DateQuestion extends Refusal {
  constructor(
    readonly question: string,
    input: string,
    readonly about: keyof DateWish,
    advice = "",
  ) {
    super(`${question} ${advice}`.trim(), input);
  }
}

type Days = (Day | undefined)[];

/** Whether the cell is a date with its year, in some order. Any number near 46,000 is one. */
export function isDate(cell: Cell): boolean {
  return Object.values(spellingOf(cell)?.parts ?? {}).some(([year]) => year !== undefined);
}

/** One date that must speak for itself. `name` is what a message calls the cell. */
export function readDate(name: string, cell: Cell): Day {
  const [day] = readDates(name, [cell]);
  if (day !== undefined) return day;
  const value = plain(cell) === "" ? "is blank. It" : `(${shown(plain(cell))})`;
  throw new Refusal(`${name} ${value} must be a date, such as 2026-03-02.`, name);
}

/** A column of dates, which together settle the order. Undefined for a cell that is no date. */
export function readDates(name: string, cells: readonly Cell[], wish: DateWish = {}): Days {
  const spellings = cells.map(spellingOf);
  const daysIn = (order: DateOrder): Days => withYears(spellings, order, wish.year);
  const yearless = spellings.findIndex((spelling) => spelling && !hasYear(spelling));
  if (yearless >= 0 && wish.year === undefined && !spellings.some((s) => s && hasYear(s))) {
    const message = `${name} has dates without a year, such as ${textOf(cells[yearless])}.`;
    throw new DateQuestion(message, name, "year");
  }

  const [order, rival] = wish.order ? [wish.order] : likelyOrders(spellings, daysIn);
  const days = daysIn(order);
  const others = rival ? daysIn(rival) : days;
  const at = days.findIndex((day, index) => day !== others[index]);
  if (at < 0) return withSwapsUndone(days, spellings);
  const [one, other] = [days[at], others[at]].map((day) => (day ? isoDate(day) : "no date"));
  throw new DateQuestion(
    `${name} does not show the order of day and month: ${textOf(cells[at])} could be ` +
      `${one} (${order}) or ${other} (${rival}).`,
    name,
    "order",
  );
}

/** Reads "day first", "month first", a year, or both, as in "day first 2026". */
export function readDateWish(cell: Cell): DateWish {
  const text = String(plain(cell) || "").toLowerCase();
  const [whole, first, year] =
    /^(?:(day|month|year)[\s_-]*first)?[\s,;]*((?:19|20)\d\d)?$/.exec(text) ?? [];
  if (whole === undefined) {
    throw new Refusal(
      `dates (${shown(plain(cell))}) must be "day first", "month first", "year first" or a year.`,
      "dates",
    );
  }
  const order = DATE_ORDERS.find((candidate) => candidate === `${first} first`);
  return { order, year: year ? Number(year) : undefined };
}

/** The orders that nothing speaks against. Several are a question, if they differ. */
function likelyOrders(
  spellings: readonly (Spelling | undefined)[],
  daysIn: (order: DateOrder) => Days,
): DateOrder[] {
  const trials = DATE_ORDERS.map((order) => {
    const days = daysIn(order);
    const fits = days.filter((day, index) => {
      const weekdays = spellings[index]?.weekdays;
      return day !== undefined && (!weekdays || weekdays.includes(weekdayOf(day)));
    });
    return { order, fits: fits.length, span: spanOf(days) };
  });
  const most = Math.max(...trials.map(({ fits }) => fits));
  const best = trials.filter(({ fits }) => fits === most);
  // Nearly any 26/03/02 is a date both ways, but the wrong way makes each day a year.
  const yearFirst = best.find(({ order }) => order === "year first");
  const others = best.filter((trial) => trial !== yearFirst);
  if (yearFirst && others.every(({ span }) => span > yearFirst.span)) return ["year first"];
  const orders = others.map(({ order }) => order);
  const customs = new Set(spellings.flatMap((s) => (s?.isOrdered ? [s.custom] : [])));
  const customary = orders.filter((order) => customs.size === 1 && customs.has(order));
  return customary.length > 0 ? customary : orders;
}

/** Dates without a year lie within one year of each other, and end where the longest gap starts. */
function withYears(
  spellings: readonly (Spelling | undefined)[],
  order: DateOrder,
  statedYear: number | undefined,
): Days {
  const dates = spellings.map((spelling) => spelling?.parts[order]);
  const placeOf = ([, month, dayOfMonth]: DateParts): number => month * 31 + dayOfMonth;
  const places = [...new Set(dates.flatMap((date) => (date ? placeOf(date) : [])))];
  places.sort((a, b) => a - b);
  const gaps = places.map((place, index) => (places[index + 1] ?? places[0] + 12 * 31) - place);
  const end = places[gaps.lastIndexOf(Math.max(...gaps))];
  const yearsBack = (date: DateParts): number => Number(placeOf(date) > end);
  const known = dates.find((date) => date?.[0] !== undefined);
  const lastYear = statedYear ?? (known ? (known[0] ?? 0) + yearsBack(known) : NaN);
  return dates.map(
    (date) => date && dayOf(date[0] ?? lastYear - yearsBack(date), date[1], date[2]),
  );
}

/**
 * A spreadsheet that expects the other order turns 02/03 into the wrong date, and leaves 13/03 as
 * text. The sign of it: no real date is past the 12th, and swapping them draws the column together.
 */
function withSwapsUndone(days: Days, spellings: readonly (Spelling | undefined)[]): Days {
  const isEarly = (day: Day): boolean => calendarDateOf(day).dayOfMonth <= 12;
  const isText = (index: number): boolean => spellings[index]?.isOrdered === true;
  const isSplit = days.every((day, index) => day === undefined || isEarly(day) !== isText(index));
  if (!isSplit || !days.some((day, index) => day !== undefined && isText(index))) return days;
  const swapped = days.map((day, index) => {
    if (day === undefined || isText(index)) return day;
    const { year, month, dayOfMonth } = calendarDateOf(day);
    return dayOf(year, dayOfMonth, month);
  });
  return spanOf(swapped) < spanOf(days) ? swapped : days;
}

function spanOf(days: Days): number {
  let [first, last] = [Infinity, -Infinity];
  for (const day of days) {
    if (day !== undefined) [first, last] = [Math.min(first, day), Math.max(last, day)];
  }
  return last - first;
}

function hasYear({ parts }: Spelling): boolean {
  return Object.values(parts)[0][0] !== undefined;
}

function textOf(cell: Cell): string {
  return quoted(String(plain(cell)));
}
