import { weekdayOf } from "../../tables/dates/day";
import { MARKS, type RecordedDays } from "../../tables/history/history";
import { meanOf } from "./averages";

/** "shut" is a weekday on which the shop does not open. Those days stay in, with no sales. */
export type ShopDay = "open" | "shut" | "closed" | "shop idle";

/** At this mean, chance alone gives a day without sales less than once in eight years. */
export const BUSY_UNITS = 8;

const SUNDAY = 6;
/** A shop changes its hours, so a weekday is judged by this many weeks on either side. */
const NEARBY_WEEKS = 6;
/** A shop that is shut on Sundays may still open on Mother's Day. */
const SHUT_SHARE = 2 / 3;
/** In standard errors. */
const SURELY = 3;
/** Sales that come in lumps have many gaps, however large each is. */
const MOST_GAPS_PER_OPEN_DAY = 1 / 3;

/** What each of the shop's days was, from the sales of all its products. */
export function shopDaysOf(shop: RecordedDays): ShopDay[] {
  const { units, marks } = shop;
  const isEmpty = Array.from(units, (sold, at) => sold === 0 || (marks[at] & MARKS.closed) > 0);
  const isOnBreak = wholeWeeksOf(isEmpty);
  const isShut = shutDaysOf(shop, isEmpty, isOnBreak);

  const trading = [...isEmpty.keys()].filter((at) => !isShut[at]);
  const open = trading.filter((at) => !isEmpty[at]);
  const gaps = trading.filter((at, place) => isEmpty[at] && !isEmpty[trading[place - 1]]).length;
  const isSteady = gaps <= Math.ceil(MOST_GAPS_PER_OPEN_DAY * open.length);
  const usual = meanOf(open.map((at) => units[at]));
  return isEmpty.map((empty, at) => {
    if (!empty) return "open";
    if (isShut[at]) return "shut";
    if (marks[at] & MARKS.closed) return "closed";
    const alike = sameWeekdays(at, units.length).filter((other) => !isEmpty[other]);
    const expected = alike.length > 0 ? meanOf(alike.map((other) => units[other])) : usual;
    // Even a quiet shop is not without a customer for a week by chance.
    const days = isOnBreak[at] ? 7 : 1;
    return isSteady && days * expected >= BUSY_UNITS ? "shop idle" : "open";
  });
}

/** The empty days whose weekday is mostly empty, and more often so than a quiet shop's other days. */
function shutDaysOf(
  { firstDay, units, marks }: RecordedDays,
  isEmpty: readonly boolean[],
  isOnBreak: readonly boolean[],
): boolean[] {
  const weekdays = isEmpty.map((_, at) => {
    const alike = sameWeekdays(at, units.length).filter((other) => !isOnBreak[other]);
    const empty = alike.filter((other) => isEmpty[other]).length;
    return { count: alike.length, empty, isSuspect: empty >= SHUT_SHARE * alike.length };
  });
  const others = [...units].filter((_, at) => !isOnBreak[at] && !weekdays[at].isSuspect);
  // Half a day is added, since a few full days do not prove that none is ever empty.
  const chance = (others.filter((sold) => sold === 0).length + 0.5) / (others.length + 1);
  const usual = meanOf(others);

  return weekdays.map(({ count, empty, isSuspect }, at) => {
    if (!isEmpty[at] || isOnBreak[at] || !isSuspect) return false;
    if (count === 1) return weekdayOf(firstDay + at) === SUNDAY && !marks[at];
    const errors = (empty - count * chance) / Math.sqrt(count * chance * (1 - chance));
    return marks[at] > 0 || (errors >= SURELY && empty * usual >= BUSY_UNITS / 2);
  });
}

/** The whole weeks within each run of empty days. Leaving out just those favours no weekday. */
function wholeWeeksOf(isEmpty: readonly boolean[]): boolean[] {
  const isInWeek = isEmpty.map(() => false);
  let run = 0;
  isEmpty.forEach((empty, at) => {
    run = empty ? run + 1 : 0;
    if (run > 0 && run % 7 === 0) isInWeek.fill(true, at - 6, at + 1);
  });
  return isInWeek;
}

function sameWeekdays(at: number, dayCount: number): number[] {
  const places = Array.from(
    { length: 2 * NEARBY_WEEKS + 1 },
    (_, week) => at + 7 * (week - NEARBY_WEEKS),
  );
  return places.filter((place) => place >= 0 && place < dayCount);
}
