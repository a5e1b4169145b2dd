/** A calendar day as Excel numbers it: 46083 is 2 March 2026. */
export type Day = number;

const MILLISECONDS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** Undefined if the calendar has no such day. January is 1. */
export function dayOf(year: number, month: number, dayOfMonth: number): Day | undefined {
  const day = (Date.UTC(year, month - 1, dayOfMonth) - DAY_ZERO) / MILLISECONDS;
  const found = calendarDateOf(day);
  return found.month === month && found.dayOfMonth === dayOfMonth ? day : undefined;
}

export function calendarDateOf(day: Day): { year: number; month: number; dayOfMonth: number } {
  const date = dateOf(day);
  const month = date.getUTCMonth() + 1;
  return { year: date.getUTCFullYear(), month, dayOfMonth: date.getUTCDate() };
}

/** Midnight in UTC, so that no time zone moves it to another day. */
export function dateOf(day: Day): Date {
  return new Date(DAY_ZERO + day * MILLISECONDS);
}

/** 0 is Monday. */
export function weekdayOf(day: Day): number {
  return (day + 5) % 7;
}

/** Such as "2026-03-02", which means the same in every country. */
export function isoDate(day: Day): string {
  return dateOf(day).toISOString().slice(0, 10);
}
