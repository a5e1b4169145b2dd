import { rememberingTexts } from "../../cells/remember";
import { type Field, FIELDS } from "../fields";
import { inEnglish } from "../vocabulary/translate";
import { wordsOf } from "./normal-words";

/** A unit of time, as a header or a cell names it. */
export interface Period {
  /** As written, for messages. */
  readonly text: string;
  /** Missing where it has no fixed length, as with working days. */
  readonly days?: number;
  /** 1 for "(days)", −1 for "per day", and 0 where it could be either, as "weekly" can. */
  readonly power: -1 | 0 | 1;
}

const YEAR = 365;

/** The length in days, the nouns and the adjectives. */
const UNITS: readonly (readonly [number | undefined, string, string?])[] = [
  [1 / 1440, "minutes?|mins"],
  [1 / 24, "hours?|hrs?|h", "hourly"],
  [1, "days?|d", "daily"],
  [7, "weeks?|wks?|w", "weekly|wkly"],
  [14, "fortnights?", "fortnightly"],
  [YEAR / 12, "months?|mths?|mos?", "monthly"],
  [YEAR / 4, "quarters?|qtrs?", "quarterly"],
  [YEAR, "years?|yrs?|y|annum", "yearly|annual(?:ly|i[sz]ed)?|p ?a"],
  [undefined, "shifts?|seasons?|workdays?|weekdays?|weekends?|seconds?", "[ymw]td"],
];

const NOUNS = UNITS.map(([, nouns]) => nouns).join("|");
const ADJECTIVES = UNITS.flatMap(([, , adjectives]) => adjectives ?? []).join("|");
const PERIOD = new RegExp(
  `(?:^| )(?:(bi ?|semi ?|half |twice )?(${ADJECTIVES})|` +
    "(?:(per|an?|each) |(?:in|every|(?:over )?(?:the )?(?:last|past)) )?(?:(\\d+) ?)?" +
    `(?:calendar |(working|business|trading|work|opening) )?(${NOUNS}))(?![^ ])`,
);

/** Takes the first unit of time out of lower-case words that single spaces separate. */
export function takePeriod(words: string): { period?: Period; rest: string } {
  const match = PERIOD.exec(words);
  if (!match) return { rest: words };
  const [text, multiple, adjective, per, count, irregular, noun = ""] = match as (
    string | undefined
  )[];
  const [length] =
    UNITS.find(([, nouns, adjectives]) =>
      new RegExp(`^(?:${nouns}|${adjectives ?? nouns})$`).test(adjective ?? noun),
    ) ?? [];
  // "Sales 2024 week" names a week, not 2,024 of them.
  const times = Number(count ?? 1);
  const isFixed = length !== undefined && !multiple && !irregular && times > 0 && times < 1000;
  const power = per ? -1 : !count && noun.endsWith("s") ? 1 : 0;
  return {
    period: { text: text?.trim() ?? "", days: isFixed ? length * times : undefined, power },
    rest: words.replace(PERIOD, " ").replace(/ +/g, " ").trim(),
  };
}

/** The unit that a text such as "Weeks", "day(s)" or "Tage" is, with nothing else in it. */
export const periodNamed = rememberingTexts((text): Period | null => {
  const bare = text.replace(/\(s\)|^(?:units?|pcs|pieces)(?= ?\/| per )/i, "");
  const alone = ({ period, rest }: ReturnType<typeof takePeriod>): Period | undefined =>
    rest === "" ? period : undefined;
  const period = alone(takePeriod(wordsOf(bare))) ?? alone(takePeriod(inEnglish(bare)));
  // A column of units says "weeks" for a rate as well as for a length.
  return period ? { ...period, power: 0 } : null;
});

/** Why a figure for `field` cannot be converted from this unit, if it cannot. */
export function periodFault(field: Field, { text, days, power }: Period): string | undefined {
  const { timePower } = FIELDS[field];
  if (timePower === 0) return `names a time ("${text}"), but ${field} takes none`;
  if (days === undefined) return `names a time ("${text}") that is no fixed number of days`;
  if (power !== -timePower) return undefined;
  const wanted = timePower > 0 ? 'a length of time, such as "days"' : 'a rate, such as "per day"';
  return `says "${text}", but ${field} is ${wanted}`;
}

export function inDays(field: Field, value: number, period: Period | undefined): number {
  const days = period?.days ?? 1;
  return FIELDS[field].timePower > 0 ? value * days : value / days;
}

export function isYearly(period: Period | undefined): boolean {
  return period?.days === YEAR;
}
