import { meanOf } from "./averages";
import { type Day, weekdayOf } from "../../tables/dates/day";
import { MARKS, type RecordedDays } from "../../tables/history/history";

/** Why a day says nothing of a product's demand. */
export type Reason = "closed" | "sold out" | "unknown" | "shop idle" | "not yet on sale";

/** A product's units on every calendar day from `firstDay`. */
export interface DailySales extends RecordedDays {
  readonly leftOut: readonly (Reason | undefined)[];
  readonly shopDays: readonly ShopDay[];
}

/** "shut" is a weekday on which the shop does not open. Those days stay in, with no sales. */
export type ShopDay = "open" | "shut" | "closed" | "shop idle";

const SUNDAY = 6;
/** A shop changes its hours, so a weekday is judged by this many weeks on either side. */
const NEARBY_WEEKS = 6;
const SHUT_SHARE = 2 / 3;
/** At this mean, chance alone gives a day without sales less than once in eight years. */
const BUSY_UNITS = 8;
/** Sales that come in lumps have many gaps, however large each is. */
const MOST_GAPS_PER_OPEN_DAY = 1 / 3;
const LEAST_CHANCE_OF_LATE_START = 0.02;

/** What each of the shop's days was, from the sales of all its products. */
export function shopDaysOf({ firstDay, units, marks }: RecordedDays): ShopDay[] {
  const isEmpty = Array.from(units, (sold, at) => sold === 0 || (marks[at] & MARKS.closed) > 0);
  const isOnBreak = wholeWeeksOf(isEmpty);
  const isShut = isEmpty.map((empty, at) => {
    if (!empty || isOnBreak[at]) return false;
    const alike = sameWeekdays(at, units.length).filter((other) => !isOnBreak[other]);
    if (alike.length === 1) return weekdayOf(firstDay + at) === SUNDAY && !marks[at];
    return alike.filter((other) => isEmpty[other]).length >= SHUT_SHARE * alike.length;
  });

  const trading = [...isEmpty.keys()].filter((at) => !isShut[at]);
  const open = trading.filter((at) => !isEmpty[at]);
  const gaps = trading.filter((at, n) => isEmpty[at] && !isEmpty[trading[n - 1]]).length;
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

export function withDaysLeftOut(days: RecordedDays, shopDays: readonly ShopDay[]): DailySales {
  const leftOut = shopDays.map((shopDay, at): Reason | undefined => {
    if (shopDay === "shut") return undefined;
    if (days.marks[at] & MARKS.closed) return "closed";
    if (days.marks[at] & MARKS.soldOut) return "sold out";
    if (days.marks[at] & MARKS.unknown) return "unknown";
    return shopDay === "open" ? undefined : shopDay;
  });
  const open = [...leftOut.keys()].filter((at) => !leftOut[at] && shopDays[at] === "open");
  if (startsLate(open.map((at) => days.units[at]))) {
    const firstSale = days.units.findIndex((sold) => sold > 0);
    leftOut.fill("not yet on sale", 0, firstSale);
  }
  return { ...days, leftOut, shopDays };
}

export function lastDayOf({ firstDay, units }: RecordedDays): Day {
  return firstDay + units.length - 1;
}

/** A slow seller's first sale comes late by chance. A new product's is later than chance allows. */
function startsLate(units: readonly number[]): boolean {
  const wait = units.findIndex((sold) => sold > 0);
  if (wait <= 0) return false;
  const since = units.slice(wait);
  const selling = since.filter((sold) => sold > 0).length;
  if (selling === since.length && meanOf(since) * wait >= BUSY_UNITS / 2) return true;
  // That days with sales, were they scattered at random, would all fall this late.
  let chance = 1;
  for (let index = 0; index < selling; index++) {
    chance *= (since.length - index) / (units.length - index);
  }
  return selling > 1 && chance < LEAST_CHANCE_OF_LATE_START;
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
    (_, n) => at + 7 * (n - NEARBY_WEEKS),
  );
  return places.filter((place) => place >= 0 && place < dayCount);
}
