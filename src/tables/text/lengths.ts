import { type Cell, plain } from "../../cells/cell";
import { isDate } from "../dates/read-dates";
import { isFigure, partsOf } from "./cell-parts";

/** A length of time that is more than one figure, as the figures that it is made of. */
export interface Length {
  /** "3 - 5 days" is a range, and "1 day 12 hours" or "36:00" a sum. */
  readonly kind: "range" | "sum";
  readonly figures: readonly string[];
}

const LONGEST_TEXT = 50;
const ABOUT =
  /^(?:about|approx\.?|around|ca\.?|circa|env\.?|aprox\.?|up to|at least|min\.?|max\.?|约|約|製造日(?:より|から)|[~≈<>≤≥])\s*|\+(?=\D*$)/g;
/** These say how it is kept, or count from when it is fresh. "After opening" would not. */
const CONDITION =
  /[ ,(]+(?:if |when )?(?:refrigerated|chilled|frozen|ambient|unopened|fresh|from (?:production|manufacture|delivery|receipt))\)?$/;
const NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve".split(" ");
const RANGE =
  /^([\d.,]+)\s*([^\d\s–—~〜-]*)\s*(?:[-–—~〜至到]|\s(?:to|or|bis|à|a|até|tot)\s)\s*([\d.,]+)\s*(\D*)$/;
const CLOCK = /^(?:(\d+) ?(?:days?|d),? )?(\d+):([0-5]\d)(?::00)?$/;
/** "D+7", or in French "J+7": so many days after the day of making. */
const DAY_PLUS = /^[dj] ?\+ ?(\d+)$/;
const ISO = /^p(?:(\d+)y)?(?:(\d+)m)?(?:(\d+)w)?(?:(\d+)d)?(?:t(\d+)h)?$/;
const ISO_UNITS = ["years", "months", "weeks", "days", "hours"];

/** As Excel counts them: the years 2009 to 2050. */
const SERIALS = { first: 40_000, last: 55_000 };
const COMPACT_DATE = /^(?:(?:20)?[2-4]\d(?:0[1-9]|1[0-2])[0-3]\d|[0-3]?\d[0-3]\d20[2-4]\d)$/;

/** Undefined if the cell is a plain figure, or no length at all. */
export function lengthIn(cell: Cell): Length | undefined {
  const value = plain(cell);
  if (typeof value !== "string" || value.length > LONGEST_TEXT || isFigure(value)) return undefined;
  const text = inDigits(value.toLowerCase())
    .normalize("NFKC")
    .replace(ABOUT, "")
    .replace(/\(s\)/, "s")
    .replace(CONDITION, "");
  const length = rangeIn(text) ?? { kind: "sum", figures: termsOf(text) };
  return length.figures.length > 0 && length.figures.every((figure) => partsOf(figure))
    ? length
    : undefined;
}

function inDigits(text: string): string {
  return text
    .replace(/(\d*) ?(?:½|\b1\/2(?= ))/g, (_, whole: string) => `${whole || 0}.5`)
    .replace(/[a-z]+/g, (word) => String(NUMBER_WORDS.indexOf(word) + 1 || word));
}

function rangeIn(text: string): Length | undefined {
  const [, low, lowUnit, high, unit] = RANGE.exec(text) ?? [];
  // "2027-01" and "15-01" are parts of dates.
  if (!low || (!lowUnit && (parseFloat(low) > parseFloat(high) || /^0\d/.test(high))))
    return undefined;
  return { kind: "range", figures: [`${low} ${lowUnit || unit}`.trim(), `${high} ${unit}`.trim()] };
}

function termsOf(text: string): string[] {
  const clock = CLOCK.exec(text);
  if (clock) return [`${clock[1] ?? 0} days`, `${clock[2]} hours`, `${clock[3]} minutes`];
  const [, days] = DAY_PLUS.exec(text) ?? [];
  if (days) return [`${days} days`];
  const iso = ISO.exec(text);
  if (iso)
    return ISO_UNITS.flatMap((unit, place) => (iso[place + 1] ? `${iso[place + 1]} ${unit}` : []));
  if (!/^\d/.test(text)) return [];
  const terms = (text.match(/\d[\d.,]*\D*/g) ?? []).map((term) =>
    term.replace(/(?:,| and)?\s*$/, ""),
  );
  return terms.length === 1 || terms.every((term) => partsOf(term)?.period) ? terms : [];
}

/** A date, also as the number that a sheet or an export makes of one. */
export function isDateLike(cell: Cell): boolean {
  const parts = partsOf(cell);
  if (!parts) return !lengthIn(cell) && isDate(cell);
  return !parts.period && isDateNumber(parts.readings["."] ?? 0);
}

export function isDateNumber(number: number): boolean {
  if (number < SERIALS.first) return false;
  return number <= SERIALS.last || COMPACT_DATE.test(String(number));
}
