import { type Cell, plain, shown } from "../../cells/cell";
import { DAYS_A_WEEK, shortWeekday, WEEKDAYS } from "../../model/weekdays";
import { Refusal } from "../../refusal";
import { type Day, dayOf, isoDate, weekdayOf } from "../../tables/dates/day";
import { weekdayNamed } from "../../tables/dates/names";
import { isDate, readDate } from "../../tables/dates/read-dates";

/** The morning on which an order is placed. */
export interface Today {
  /** 0 is Monday. */
  readonly weekday: number;
  /** Unknown where only a weekday was named. */
  readonly day?: Day;
}

export function readToday(cell: Cell): Today {
  const value = plain(cell);
  const weekday = typeof value === "string" ? weekdayNamed(value) : undefined;
  if (weekday !== undefined) return { weekday };
  if (isDate(cell)) return todayOn(readDate("today", cell));
  const fault = value === "" || value === 0 ? "is blank. It" : `(${shown(value)})`;
  throw new Refusal(
    `today ${fault} must be a date, such as 2026-03-02, or a weekday's name, such as "Mon".`,
    "today",
  );
}

export function todayOn(day: Day): Today {
  return { weekday: weekdayOf(day), day };
}

/** By this computer's clock and time zone. */
export function localDay(now = new Date()): Day {
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()) as Day;
}

export function later({ weekday, day }: Today, days: number): Today {
  return day === undefined ? { weekday: (weekday + days) % DAYS_A_WEEK } : todayOn(day + days);
}

/** "Monday 2026-03-02", or "Monday". */
export function longName({ weekday, day }: Today): string {
  return day === undefined ? WEEKDAYS[weekday] : `${WEEKDAYS[weekday]} ${isoDate(day)}`;
}

/** "2026-03-02", or "Mon". `readToday` reads it back. */
export function shortName({ weekday, day }: Today): string {
  return day === undefined ? shortWeekday(weekday) : isoDate(day);
}
