import { type Cell, isBlankOrZero, isErrorText, plain, shown } from "../../cells/cell";
import { isNumberLike, readNumber } from "../../cells/numbers";
import { readColumnPair } from "../../cells/observations";
import type { History } from "../../daily";
import { DAYS_A_WEEK } from "../../model/weekdays";
import { Refusal } from "../../refusal";
import { type Day, isoDate, weekdayOf } from "../../tables/dates/day";
import { DateQuestion, readDates } from "../../tables/dates/read-dates";
import { withoutTime } from "../../tables/dates/spelling";
import { STATES } from "../../tables/history/words";
import { counted, given } from "../../wording";
import { meanOf } from "../sales/averages";

const MOST_DAYS = 3660;

/**
 * The shoppers behind each day's sales. Where sales do not tell, as on a day that sold out, they are
 * at least the mean of that weekday.
 */
export function shoppersBehind(
  firstDay: Day,
  units: readonly number[],
  isUntold: (index: number) => boolean,
): History {
  const usual = Array.from({ length: DAYS_A_WEEK }, (_, place) =>
    meanOf(units.filter((_, at) => at % DAYS_A_WEEK === place && !isUntold(at))),
  );
  const shoppers = units.map((sold, at) =>
    Math.max(0, sold, isUntold(at) ? usual[at % DAYS_A_WEEK] : 0),
  );
  return { weekday: weekdayOf(firstDay), shoppers };
}

/** From two columns or two rows, in any order. Rows of one day add up, and a day without one sold nothing. */
export function readShoppers(dates: unknown, sales: unknown): History {
  const [dateCells, salesCells] = readColumnPair("dates", dates, sales, "date");
  const days = daysIn(dateCells);
  const totals = new Map<Day, number>();
  const soldOut = new Set<Day>();
  days.forEach((day, index) => {
    const cell = salesCells[index];
    if (day === undefined) return checkUndated(dateCells[index], cell, index);
    const mark = String(plain(cell)).toLowerCase();
    if (STATES.soldOut.test(mark)) soldOut.add(day);
    const isMarked = mark === "" || STATES.soldOut.test(mark) || STATES.closed.test(mark);
    const units = isMarked ? 0 : readNumber(`Row ${index + 1} of sales`, cell, "sales");
    totals.set(day, (totals.get(day) ?? 0) + units);
  });

  const sorted = [...totals.keys()].sort((a, b) => a - b);
  if (sorted.length === 0) throw new Refusal("dates holds no date, such as 2026-03-02.", "dates");
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  if (last - first >= MOST_DAYS) {
    throw new Refusal(
      `dates run from ${isoDate(first)} to ${isoDate(last)}. The limit is ${counted(MOST_DAYS)} days.`,
      "dates",
    );
  }
  const units = Array.from({ length: last - first + 1 }, (_, at) => totals.get(first + at) ?? 0);
  const owing = units.findIndex((sold) => sold < 0);
  if (owing >= 0) {
    throw new Refusal(
      `sales on ${isoDate(first + owing)} come to ${given(units[owing])}. A day's must be 0 or more.`,
      "sales",
    );
  }
  return shoppersBehind(first, units, (at) => soldOut.has(first + at));
}

function daysIn(cells: readonly Cell[]): (Day | undefined)[] {
  try {
    // Till lines have few dates among them, and each takes a while to read.
    const dates = cells.map(withoutTime);
    const distinct = [...new Set(dates)];
    const days = new Map(readDates("dates", distinct).map((day, at) => [distinct[at], day]));
    return dates.map((date) => days.get(date));
  } catch (error) {
    if (!(error instanceof DateQuestion)) throw error;
    throw new Refusal(
      `${error.message} Enter them as dates, or as text such as 2026-03-02.`,
      "dates",
    );
  }
}

/** Only a header or an empty row may go without a date. */
function checkUndated(date: Cell, sales: Cell, index: number): void {
  const isHeader = index === 0 && !isNumberLike(sales) && !isErrorText(String(plain(date)));
  if (isHeader || (isBlankOrZero(date) && isBlankOrZero(sales))) return;
  const fault = plain(date) === "" ? "is blank. It" : `(${shown(plain(date))})`;
  throw new Refusal(
    `Row ${index + 1} of dates ${fault} must be a date, such as 2026-03-02.`,
    "dates",
  );
}
