import { rememberingTexts } from "../../cells/remember";
import { countsUnits, type Field, FIELDS, isMoney, isNaming, TIMED_ALIASES } from "../fields";
import { takeCurrency } from "../text/currency";
import { wholeWords, without, wordsOf } from "../text/normal-words";
import { CASE } from "../text/packs";
import { type Period, takePeriod } from "../text/time-units";
import { FURTHER_FILLERS, FURTHER_NAMES, FURTHER_TIMED_NAMES } from "../vocabulary/english";
import { inEnglish } from "../vocabulary/translate";

/** All that a header says. */
export interface Heading {
  readonly field?: Field;
  /** Which of the field's names it matched, and that name's place among them: lower is better. */
  readonly name?: string;
  readonly rank?: number;
  /** It is known only by a further name, or in another language. See `FURTHER_NAMES`. */
  readonly isLoose?: boolean;
  readonly period?: Period;
  /** "%" leaves open whether 0.5 is 0.5% or 50%. The other two say which. */
  readonly scale?: "%" | "points" | "share";
  readonly currency?: string;
  /** "Cost per case" or "MOQ (cases)", which the row's case size turns into units. */
  readonly isInCases?: boolean;
  /** What the header adds to the name and we cannot account for: "per kg", "incl vat". */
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
  "per (?:units?|item|piece|pc)|unit(?= [a-z])|(?:in )?(?:units|pcs|pieces)|each|ea|" +
    "avg|average|mean|est|estimated|expected|forecast|typical|standard|std|fixed|current|" +
    `product|item|^of|optional|required|${NET}`,
);
const PER_DELIVERY = wholeWords("per (?:order|delivery)");
const SUPPLIER = wholeWords("supplier|vendor");

const LOOSE_FILLERS = wholeWords(FURTHER_FILLERS);
const CASES = wholeWords(`(?:per |in |by |a )?(?:${CASE}|packs)|per pack|pack(?= cost| price)`);
const OPTION_VALUE = /^(?:variant )?option ?(?:(?:\d|one|two|three) value|value \d)$/;

/** Spaces are dropped, so that "Unitprice" and "Shelflife" match. */
function keyOf(words: string): string {
  return words.replace(/[ (]/g, "");
}

type Match = Pick<Heading, "field" | "name" | "rank" | "remark">;
type Index = ReadonlyMap<string, Match>;

interface Names {
  readonly plain: Index;
  /** These count only beside a unit of time. */
  readonly timed: Index;
}

function indexOf(namesOf: (field: Field) => readonly string[]): Index {
  return new Map(
    (Object.keys(FIELDS) as Field[]).flatMap((field) =>
      namesOf(field).map((text, rank) => {
        const name = wordsOf(text);
        return [keyOf(name), { field, name, rank }] as const;
      }),
    ),
  );
}

const ownNames = (field: Field): string[] => [field, FIELDS[field].label, ...FIELDS[field].aliases];
const timedNames = (field: Field): readonly string[] => TIMED_ALIASES[field] ?? [];
const namesIn = (list: string | undefined): string[] => list?.split(/,\s+/) ?? [];

const OWN_NAMES: Names = { plain: indexOf(ownNames), timed: indexOf(timedNames) };
const ALL_NAMES: Names = {
  plain: indexOf((field) => [...ownNames(field), ...namesIn(FURTHER_NAMES[field])]),
  timed: indexOf((field) => [...timedNames(field), ...namesIn(FURTHER_TIMED_NAMES[field])]),
};

/**
 * A header matches only if every word of it is accounted for. That is what keeps "Cost centre" and
 * "Old price" from being taken for the cost and the price.
 */
export function readHeading(header: string): Heading {
  return header.length > LONGEST_HEADER ? {} : knownHeading(header);
}

/** Finding the delimiter, the header's row and its columns all ask about the same few texts. */
const knownHeading = rememberingTexts((header): Heading => {
  const words = withoutSymbol(wordsOf(header));
  const apart = header.replace(/(\p{Ll})(\p{Lu}|\d)/gu, "$1 $2");
  const whole = readWords(words, OWN_NAMES);
  const close = whole.field || apart === header ? whole : readWords(wordsOf(apart), OWN_NAMES);
  if (close.field && !close.remark) return close;

  const spellings = new Set([words, wordsOf(apart), inEnglish(header), inEnglish(apart)]);
  const loose = [...spellings].map(readLoosely).filter(({ field }) => field);
  const best = loose.find(({ remark }) => !remark) ?? (close.field ? undefined : loose[0]);
  if (!best && close.field) return close;
  if (!best) return { ...whole, period: whole.period ?? takePeriod(inEnglish(header)).period };
  // "MOQ (cases)" is as close as a header can be.
  const isLimit = close.field === "min_order" || close.field === "max_order";
  return { ...best, isLoose: !isLimit };
});

function readLoosely(words: string): Heading {
  if (OPTION_VALUE.test(words)) return { field: "variant" };
  // In "Product/Service" and "Sales price / rate" the stroke is no "per".
  const spellings = [
    words,
    without(words, LOOSE_FILLERS),
    words.replace(/ per (?=service|rate)/, " "),
  ];
  const headings = [...new Set(spellings)].map((spelling) => readWords(spelling, ALL_NAMES));
  const clean = headings.find(({ field, remark }) => field && !remark);
  if (clean) return clean;
  const counted = words.match(CASES) ? readLoosely(without(words, CASES)) : {};
  if (countsUnits(counted.field) && !counted.remark) return { ...counted, isInCases: true };
  return headings.find(({ field }) => field) ?? {};
}

/** In "Holding cost (h)" the h is the paper's symbol, not an hour. */
function withoutSymbol(words: string): string {
  const [, before, letter, after] = /^(.+?) (?:\( )?(\p{L}0?)((?: .*)?)$/u.exec(words) ?? [];
  const field = before ? readWords(before, OWN_NAMES).field : undefined;
  const isSymbol = field && wordsOf(FIELDS[field].symbol ?? "") === letter;
  return isSymbol && !before.endsWith("per") ? before + after : words;
}

function readWords(words: string, names: Names): Heading {
  // In "Delivery days" the days are no unit.
  const exact = names.plain.get(keyOf(words));
  if (exact && !(FIELDS[exact.field as Field].timePower && takePeriod(words).period)) return exact;
  const scale = words.match(POINTS) ? "points" : scaleOf(words);
  const { currency, rest: timed } = takeCurrency([POINTS, PERCENT, SHARE].reduce(without, words));
  // In "Daily sales (last 30 days)" the window is no unit. In "Sales (last 30 days)" it is.
  const outsideWindow = takePeriod(without(timed, WINDOW));
  const { period, rest } = outsideWindow.period ? outsideWindow : takePeriod(timed);

  const match = matchOf(rest, period !== undefined, names);
  const field = scale && match.field === "holding" ? "holding_rate" : match.field;
  const isVague = period && !outsideWindow.period && rest.match(AVERAGE);
  const remark = match.remark ?? (isVague ? `average over the ${period.text}` : undefined);
  const units: Heading = { period, scale, currency };
  // "Cost %" is a ratio.
  if (scale && (isMoney(field) || field === "rate")) return units;
  if (!(currency ?? rest.match(OF_MONEY)) || isMoney(field))
    return { ...units, ...match, field, remark };
  // "Sales (€)" and "Net sales" are revenue.
  return match.name === "sales" ? { ...units, field: "revenue", rank: 0, remark } : units;
}

function scaleOf(words: string): Heading["scale"] {
  if (words.match(SHARE)) return "share";
  return words.match(PERCENT) ? "%" : undefined;
}

function matchOf(words: string, isTimed: boolean, names: Names): Match {
  const whole = nameIn(words, isTimed, names);
  if (whole) return whole;
  for (const { index } of [...words.matchAll(/ (?:\(|per|in|incl?|including) /g)].reverse()) {
    const start = nameIn(words.slice(0, index), isTimed, names);
    const remark = without(without(words.slice(index), FILLERS), /\(/g);
    if (start) return { ...start, remark };
  }
  return {};
}

function nameIn(words: string, isTimed: boolean, names: Names): Match | undefined {
  const lookUp = (name: string): Match | undefined =>
    (isTimed ? names.timed.get(keyOf(name)) : undefined) ?? names.plain.get(keyOf(name));
  const bare = without(words, FILLERS);
  const match = lookUp(words) ?? lookUp(bare) ?? lookUp(without(words, AVERAGE));
  if (match) return match;

  // These change nothing for some fields, but "Price per order" is no selling price.
  const ordering = lookUp(without(bare, PER_DELIVERY));
  if (ordering?.field === "order_cost") return ordering;
  const term = lookUp(without(bare, SUPPLIER));
  const isShops =
    isNaming(term?.field) || ["price", "rate", "on_hand", "units"].includes(term?.field ?? "");
  return isShops ? undefined : term;
}

/** Whether the text is a unit and nothing else, as in a row of units under the headers. */
export function isUnitText(text: string): boolean {
  if (text.length > LONGEST_HEADER) return false;
  return [wordsOf(text), inEnglish(text)].some((words) => {
    const { rest } = takePeriod(takeCurrency(words).rest);
    const bare = [PERCENT, SHARE, PER_DELIVERY, FILLERS, /\(/g].reduce(without, rest);
    return /^(?:per )?(?:kg|lbs?|l|cases?|unit)?$/.test(bare);
  });
}

/** How many different fields these texts would name, were they headers. */
export function countFields(headers: readonly string[]): number {
  return new Set(headers.flatMap((header) => readHeading(header).field ?? [])).size;
}
