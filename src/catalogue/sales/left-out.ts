import type { Day } from "../../tables/dates/day";
import { MARKS, type RecordedDays } from "../../tables/history/history";
import { meanOf, sumOf } from "./averages";
import { BUSY_UNITS, type ShopDay } from "./shop-days";

/** Why a day says nothing of a product's demand. */
export type Reason = "closed" | "sold out" | "unknown" | "shop idle" | "not yet on sale";

/** A product's units on every calendar day from `firstDay`. */
export interface DailySales extends RecordedDays {
  readonly leftOut: readonly (Reason | undefined)[];
  readonly shopDays: readonly ShopDay[];
}

const LEAST_CHANCE_OF_LATE_START = 0.02;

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
  // One day's sales make no habit, unless they are large and end a long wait.
  const isHabit = selling === since.length && (selling > 1 || wait >= 7);
  if (isHabit && Math.min(sumOf(since), meanOf(since) * wait) >= BUSY_UNITS / 2) return true;
  // That days with sales, were they scattered at random, would all fall this late.
  let chance = 1;
  for (let index = 0; index < selling; index++) {
    chance *= (since.length - index) / (units.length - index);
  }
  return selling > 1 && chance < LEAST_CHANCE_OF_LATE_START;
}
