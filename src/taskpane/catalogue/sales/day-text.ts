import { dateOf, type Day } from "../../../tables/dates/day";

/** With the month by name, so that it cannot be taken for the day. */
export function dayText(day: Day, locale: string, withYear = false): string {
  const year = withYear ? "numeric" : undefined;
  return dateOf(day).toLocaleDateString(locale, {
    day: "numeric",
    month: "short",
    year,
    timeZone: "UTC",
  });
}
