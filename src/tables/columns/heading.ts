import { type Field, FIELDS, isMoney, TIMED_ALIASES } from "../fields";
import { FURTHER_NAMES } from "../vocabulary/english";
import { type Period, takePeriod } from "../text/time-units";
import { takeCurrency, wholeWords, without, wordsOf } from "../text/normal-words";

/** All that a header says. */
export interface Heading {
  readonly field?: Field;
  /** The place of the matching name among the field's names: lower is better. */
  readonly rank?: number;
  readonly period?: Period;
  /** "%" leaves open whether 0.5 is 0.5% or 50%. The other two say which. */
  readonly scale?: "%" | "points" | "share";
  readonly currency?: string;
  /** What the header adds to the name and we cannot account for: "per case", "incl vat". */
  readonly remark?: string;
}

const LONGEST_HEADER = 120;

const POINTS = wholeWords("(?:in )?(?:(?:%|percent(?:age)?) )?points");
const PERCENT = wholeWords("(?:in |as )?(?:%|percent(?:age)?|per cent|pct)(?: of (?:cost|stock))?");
const SHARE = wholeWords("(?:in |as (?:a )?)?(?:share|fraction)(?: of (?:cost|stock))?");
const WINDOW = wholeWords("(?:over )?(?:the )?(?:last|past) \\d+ (?:days|weeks|months)");
const AVERAGE = wholeWords("avg|average|mean");

const NET = "net|(?:ex|excl|excluding) (?:vat|tax)";
const OF_MONEY = wholeWords(NET);

/** Words that leave a header's meaning as it was. */
const FILLERS = wholeWords(
  "per (?:unit|item|piece|pc)|unit(?= [a-z])|(?:in )?(?:units|pcs|pieces)|each|ea|" +
    "avg|average|mean|est|estimated|expected|forecast|typical|standard|std|fixed|current|" +
    `product|item|^of|optional|required|${NET}`,
);
const PER_DELIVERY = wholeWords("per (?:order|delivery)");
const SUPPLIER = wholeWords("supplier|vendor");

/** Spaces are dropped, so that "Unitprice" and "Shelflife" match. */
function keyOf(words: string): string {
  return words.replace(/[ (]/g, "");
}

type Match = Pick<Heading, "field" | "rank" | "remark">;

function indexOf(namesOf: (field: Field) => readonly string[]): Map<string, Match> {
  return new Map(
    (Object.keys(FIELDS) as Field[]).flatMap((field) =>
      namesOf(field).map((name, rank) => [keyOf(wordsOf(name)), { field, rank }] as const),
    ),
  );
}

const NAMES = indexOf((field) => [
  field,
  FIELDS[field].label,
  ...FIELDS[field].aliases,
  ...(FURTHER_NAMES[field]?.split(/,\s+/) ?? []),
]);
const TIMED_NAMES = indexOf((field) => TIMED_ALIASES[field] ?? []);

/**
 * A header matches only if every word of it is accounted for. That is what keeps "Total cost" and
 * "Case price" from being taken for the cost and the price.
 */
export function readHeading(header: string): Heading {
  if (header.length > LONGEST_HEADER) return {};
  // In "Delivery days" the days are no unit.
  const exact = NAMES.get(keyOf(wordsOf(header)));
  if (exact) return exact;
  const heading = readWords(withoutSymbol(wordsOf(header)));
  if (heading.field) return heading;
  const apart = readWords(wordsOf(header.replace(/(\p{Ll})(\p{Lu}|\d)/gu, "$1 $2")));
  return apart.field ? apart : heading;
}

/** In "Holding cost (h)" the h is the paper's symbol, not an hour. */
function withoutSymbol(words: string): string {
  const [, before, letter, after] = /^(.+?) (?:\( )?(\p{L}0?)((?: .*)?)$/u.exec(words) ?? [];
  const field = before ? readWords(before).field : undefined;
  const isSymbol = field && wordsOf(FIELDS[field].symbol ?? "") === letter;
  return isSymbol && !before.endsWith("per") ? before + after : words;
}

function readWords(words: string): Heading {
  const scale = words.match(POINTS) ? "points" : scaleOf(words);
  const { currency, rest: timed } = takeCurrency([POINTS, PERCENT, SHARE].reduce(without, words));
  // In "Daily sales (last 30 days)" the window is no unit. In "Sales (last 30 days)" it is.
  const outsideWindow = takePeriod(without(timed, WINDOW));
  const { period, rest } = outsideWindow.period ? outsideWindow : takePeriod(timed);

  const match = matchOf(rest, period !== undefined);
  const field = scale && match.field === "holding" ? "holding_rate" : match.field;
  const isVague = period && !outsideWindow.period && rest.match(AVERAGE);
  const remark = match.remark ?? (isVague ? `average over the ${period.text}` : undefined);
  const units: Heading = { period, scale, currency };
  // "Sales (€)" and "Net sales" are revenue, and "Cost %" is a ratio.
  const isOtherThing =
    ((currency ?? rest.match(OF_MONEY)) && !isMoney(field)) ||
    (scale && (isMoney(field) || field === "rate"));
  return isOtherThing ? units : { ...units, field, rank: match.rank, remark };
}

function scaleOf(words: string): Heading["scale"] {
  if (words.match(SHARE)) return "share";
  return words.match(PERCENT) ? "%" : undefined;
}

function matchOf(words: string, isTimed: boolean): Match {
  const whole = nameIn(words, isTimed);
  if (whole) return whole;
  for (const { index } of [...words.matchAll(/ (?:\(|per|in|incl?|including) /g)].reverse()) {
    const start = nameIn(words.slice(0, index), isTimed);
    const remark = without(without(words.slice(index), FILLERS), /\(/g);
    if (start) return { ...start, remark };
  }
  return {};
}

function nameIn(words: string, isTimed: boolean): Match | undefined {
  const lookUp = (name: string): Match | undefined =>
    (isTimed ? TIMED_NAMES.get(keyOf(name)) : undefined) ?? NAMES.get(keyOf(name));
  const bare = without(words, FILLERS);
  const match = lookUp(words) ?? lookUp(bare) ?? lookUp(without(words, AVERAGE));
  if (match) return match;

  // These change nothing for some fields, but "Price per order" is no selling price.
  const ordering = lookUp(without(bare, PER_DELIVERY));
  if (ordering?.field === "order_cost") return ordering;
  const term = lookUp(without(bare, SUPPLIER));
  return term && !["product", "price", "rate"].includes(term.field ?? "") ? term : undefined;
}

/** Whether the text is a unit and nothing else, as in a row of units under the headers. */
export function isUnitText(text: string): boolean {
  if (text.length > LONGEST_HEADER) return false;
  const { rest } = takePeriod(takeCurrency(wordsOf(text)).rest);
  return /^(?:per )?(?:kg|lbs?|l|cases?|unit)?$/.test(
    [PERCENT, SHARE, PER_DELIVERY, FILLERS, /\(/g].reduce(without, rest),
  );
}
