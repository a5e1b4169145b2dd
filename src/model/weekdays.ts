/** A weekday is its place in this list: Monday is 0. */
export const WEEKDAYS = [
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
  "Sunday",
] as const;

export const DAYS_A_WEEK = WEEKDAYS.length;

/** "Mon" for 0. */
export function shortWeekday(weekday: number): string {
  return WEEKDAYS[weekday].slice(0, 3);
}
