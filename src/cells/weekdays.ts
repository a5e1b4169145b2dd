import { NO_OPTIONS } from "../model/item";
import { DAYS_A_WEEK, WEEKDAYS } from "../model/weekdays";
import { Refusal } from "../refusal";
import { type Cell, isBlankOrZero, plain, type PlainCell, shown } from "./cell";
import { rememberingTexts } from "./remember";

const SPANS: readonly (readonly [RegExp, string])[] = [
  [/^(daily|every ?day|any ?day|all( days)?)$/, "mon-sun"],
  [/\bweekdays\b/, "mon-fri"],
  [/\bweekends?\b/, "sat-sun"],
  [/^mwf$/, "mon wed fri"],
];

/** The weekday that a word names, in full or cut short: "Thursdays", "Thurs.", "Th", but not "T". */
function weekdayNamed(word: string): number | undefined {
  const letters = word.trim().toLowerCase().replace(/\.$/, "");
  const start = letters.replace(/^(.*day|wed)s$/, "$1");
  const named = WEEKDAYS.filter((name) => name.toLowerCase().startsWith(start));
  return named.length === 1 ? WEEKDAYS.indexOf(named[0]) : undefined;
}

/** Text such as "Mon Wed Fri", "Tue, Thu & Sat" or "Mon-Fri". A blank is every day. */
export function readDeliveryDays(cell: Cell): readonly boolean[] {
  if (isBlankOrZero(cell)) return NO_OPTIONS.delivery_days;
  const value = plain(cell);
  return typeof value === "string" ? readText(value) : refuse(value);
}

const readText = rememberingTexts((text): readonly boolean[] => {
  if (text === "0") return NO_OPTIONS.delivery_days;
  const spans = SPANS.reduce((words, [name, span]) => words.replace(name, span), text.toLowerCase())
    .replace(/\s*(?:[-‐-—]|\b(?:to|through|thru)\b)\s*/g, "-")
    .split(/[\s,;/&+|]+/)
    .filter((span) => !["", "and", "every", "only"].includes(span));
  const days = WEEKDAYS.map(() => false);
  for (const span of spans) {
    const named = span.split("-").map((word) => weekdayNamed(word) ?? refuse(text));
    // "Mon-Wed-Fri" is a list; "Fri-Mon" runs over the weekend.
    for (const day of named.length === 2 ? daysFrom(named[0], named[1]) : named) days[day] = true;
  }
  return days.includes(true) ? days : refuse(text);
});

function daysFrom(first: number, last: number): number[] {
  const length = ((last - first + DAYS_A_WEEK) % DAYS_A_WEEK) + 1;
  return Array.from({ length }, (_, step) => (first + step) % DAYS_A_WEEK);
}

function refuse(value: PlainCell): never {
  throw new Refusal(
    `delivery_days (${shown(value)}) must name weekdays, such as "Mon Wed Fri" or "Mon-Fri".`,
    "delivery_days",
  );
}
