import { type Cell, plain } from "../../cells/cell";
import { calendarDateOf, dayOf, weekdayOf } from "./day";
import { monthNamed, plainLetters, weekdaysNamed } from "./names";

export const DATE_ORDERS = ["day first", "month first", "year first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export type DateParts = readonly [year: number | undefined, month: number, dayOfMonth: number];

/** What one cell says of a date, before its column has settled the order of its numbers. */
export interface Spelling {
  /** With each order in which it is a date at all. */
  readonly parts: Readonly<Partial<Record<DateOrder, DateParts>>>;
  /** Whether the order matters to this way of writing, as it does to "13/03/2026". */
  readonly isOrdered?: boolean;
  /** The order that custom gives it: no country writes 03.02.2026 for the 2nd of March. */
  readonly custom?: DateOrder;
  /** The weekdays that a name beside it can mean. */
  readonly weekdays?: readonly number[];
}

/** From 1970 to 2099, so that few other numbers pass for dates. */
const FIRST_DAY = 25_569;
const LAST_DAY = 73_050;
const LEAP_YEAR = 2000;
const LONGEST_DATE = 80;
/** The year before the first of Japan's eras. */
const ERAS: Readonly<Record<string, number>> = { 令和: 2018, 平成: 1988, r: 2018 };

const TIME = /\d\d?(?:[:：]\d\d|h\d\d|[时時点]|\s?[ap]m\b)| \d\d?\.\d\d(?:\.\d\d)?$|T\d{4}/i;
const ISO_WEEK = /^(20\d\d)[- ]?W(0?[1-9]|[1-4]\d|5[0-3])$/;
const REST_OF_TIME = /^\S+(?:\s?[ap]\.?m\b)?/i;
const FILLER =
  /^(?:t|st|nd|rd|th|er|o|a|of|the|at|de|del|le|den|um|om|as|las?|alle|ore|feira|[年月日]|[上下]午|午[前後])$/;

/** The cell without its time of day, so that all of one day's cells are alike. */
export function withoutTime(cell: Cell): string | number {
  const value = plain(cell);
  if (typeof value === "number") return Math.floor(value + 1e-9);
  const text = String(value);
  const start = text.search(TIME);
  if (start < 0) return text;
  if (start === 0) return text.replace(REST_OF_TIME, "");
  // Unix puts the year last, as in "Mon Mar 2 08:10:00 2026".
  const isYearLast = text[text.length - 5] === " " && /^(19|20)\d\d$/.test(text.slice(-4));
  return text.slice(0, start) + (isYearLast ? text.slice(-4) : "");
}

/** Undefined if the cell is no date in any order. */
export function spellingOf(cell: Cell): Spelling | undefined {
  const value = withoutTime(cell);
  if (typeof value === "number") return spellingOfNumber(value);
  if (value.length > LONGEST_DATE || !/[\d０-９]/.test(value)) return undefined;
  const [, year, week] = ISO_WEEK.exec(value) ?? [];
  if (year) return spellingOfWeek(Number(year), Number(week));
  const [, digits] = /^'?(\d{5}|\d{8}|\d{10}|\d{13,14})(?:[.,]\d+)?$/.exec(value) ?? [];
  return digits ? spellingOfNumber(Number(digits)) : spellingOfText(plainLetters(value));
}

/** Excel's number, 20260302 with or without a time, or Unix's seconds or milliseconds. */
function spellingOfNumber(number: number): Spelling | undefined {
  const packed = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:\d{6})?$/.exec(String(number));
  if (packed) return fixed([Number(packed[1]), Number(packed[2]), Number(packed[3])]);
  const seconds = number >= 1e12 ? number / 1000 : number;
  const day = seconds >= 1e9 ? FIRST_DAY + Math.floor(seconds / 86_400) : number;
  if (!(day >= FIRST_DAY && day <= LAST_DAY)) return undefined;
  const { year, month, dayOfMonth } = calendarDateOf(day);
  return fixed([year, month, dayOfMonth]);
}

/** Its Monday. The first week is the one with the 4th of January. */
function spellingOfWeek(year: number, week: number): Spelling | undefined {
  const fourth = dayOf(year, 1, 4);
  return fourth ? spellingOfNumber(fourth - weekdayOf(fourth) + 7 * (week - 1)) : undefined;
}

function spellingOfText(written: string): Spelling | undefined {
  const text = written.replace(/^(令和|平成|r)(\d\d?)(?=[年./])/, (_, era: string, year: string) =>
    String(ERAS[era] + Number(year)),
  );
  if (/[^\p{L}\d\s.,/()'’_:°-]/u.test(text)) return undefined;
  const words: readonly string[] = text.replace(/\d[日号]/, " ").match(/\p{L}+/gu) ?? [];
  // In "mar. 3 mars" the first is Tuesday.
  const monthAt = words.map((word) => monthNamed(word) !== undefined).lastIndexOf(true);
  const others = words.filter((word, at) => at !== monthAt && !FILLER.test(word));
  const weekdays = others.length > 0 ? weekdaysNamed(others[0]) : [];
  if (others.length > Math.min(1, weekdays.length)) return undefined;

  const numbers = text.match(/\d+/g) ?? [];
  const month = monthNamed(words[monthAt]);
  // "mar 03/03/2026" names a weekday only.
  const spelling =
    month && numbers.length < 3 ? withMonthName(numbers, month) : inNumbers(numbers, text);
  return spelling && weekdays.length > 0 ? { ...spelling, weekdays } : spelling;
}

function withMonthName(numbers: readonly string[], month: number): Spelling | undefined {
  if (numbers.length === 0) return undefined;
  const [first, second] = numbers as (string | undefined)[];
  if (first?.length === 4) return fixed([yearOf(first), month, Number(second ?? 1)]);
  return fixed([second === undefined ? undefined : yearOf(second), month, Number(first)]);
}

function inNumbers(numbers: readonly string[], text: string): Spelling | undefined {
  const [first, second, third] = numbers.map(Number);
  if (numbers.length === 2) {
    // A point or a comma between two numbers makes a decimal, unless a point follows as in "2.3.".
    if (!/\d[-/年月]\d|\d\.\d+\./.test(text)) return undefined;
    if (numbers[0].length === 4) return fixed([first, second, 1]);
    if (numbers[1].length === 4) return fixed([second, first, 1]);
    if (/\d月/.test(text)) return fixed([undefined, first, second]);
  } else if (numbers.length !== 3 || /\d,\d/.test(text)) return undefined;
  else if (numbers[0].length === 4 || text.includes("年")) {
    return fixed([yearOf(numbers[0]), second, third]);
  }

  const year = numbers.length === 3 ? yearOf(numbers[2]) : undefined;
  const parts = validParts({
    "day first": [year, second, first],
    "month first": [year, first, second],
    ...(numbers[2]?.length <= 2 && { "year first": [yearOf(numbers[0]), second, third] }),
  });
  const custom = /\d\. ?\d/.test(text) ? "day first" : undefined;
  return parts && { parts, isOrdered: true, custom };
}

function yearOf(digits: string): number {
  const year = Number(digits);
  if (digits.length === 2) return year + (year < 70 ? 2000 : 1900);
  return digits.length === 4 ? year : NaN;
}

function fixed(date: DateParts): Spelling | undefined {
  const parts = validParts({ "day first": date, "month first": date, "year first": date });
  return parts && { parts };
}

function validParts(parts: Spelling["parts"]): Spelling["parts"] | undefined {
  const valid = Object.entries(parts).filter(([, [year = LEAP_YEAR, month, dayOfMonth]]) => {
    const day = dayOf(year, month, dayOfMonth) ?? 0;
    return day >= FIRST_DAY && day <= LAST_DAY;
  });
  return valid.length > 0 ? Object.fromEntries(valid) : undefined;
}
