import { wholeWords, without } from "./normal-words";

/** Each sign, and the currencies that are written with it. */
const SIGNS: Readonly<Record<string, readonly string[]>> = {
  $: ["USD", "CAD", "AUD", "NZD", "BRL", "MXN", "ARS", "CLP", "COP", "UYU", "SGD", "HKD", "TWD"],
  "¥": ["JPY", "CNY"],
  kr: ["SEK", "NOK", "DKK", "ISK"],
};

/** The one spelling of each currency that has several. */
const SPELLINGS: Readonly<Record<string, string>> = {
  $: "dollar|dollars",
  "€": "eur|euro|euros",
  "£": "gbp",
  "₹": "inr|rs",
  "₩": "krw|원",
  "₱": "php",
  "₺": "try",
  USD: "us \\$",
  BRL: "r \\$",
  JPY: "yen|円",
  CNY: "rmb|yuan|元",
  MYR: "rm",
  IDR: "rp",
  KES: "ksh",
  kr: "kr",
  zł: "zł|pln",
  kč: "kč|czk",
};

const OTHER_CODES =
  "aed|bdt|bgn|bhd|chf|egp|ghs|huf|idr|ils|jod|kes|kwd|lkr|mad|myr|ngn|npr|omr|pen|pkr|qar|ron|" +
  "rsd|rub|sar|thb|tzs|uah|ugx|vnd|xaf|xof|zar";

const NAMES = [...Object.values(SPELLINGS), ...Object.values(SIGNS).flat(), OTHER_CODES];
// Not the cent sign, since 50¢ is not 50.
const CURRENCY = wholeWords(`(?:in )?(?:${NAMES.join("|").toLowerCase()}|(?!¢)\\p{Sc})`);
const SPELLED = Object.entries(SPELLINGS).map(
  ([spelling, names]) => [spelling, new RegExp(`^(?:${names})$`)] as const,
);

/** A number format's word for money in the reader's own currency. */
const ANY_CURRENCY = "¤";

/** Takes out any currency, and gives one spelling of it, so that "EUR" and "€" are the same. */
export function takeCurrency(words: string): { currency?: string; rest: string } {
  const named = words.match(CURRENCY)?.[0].trim().replace(/^in /, "");
  if (named === undefined) return { rest: words };
  const [currency = named.toUpperCase()] = SPELLED.find(([, names]) => names.test(named)) ?? [];
  return { currency, rest: without(words, CURRENCY) };
}

/** "$" may be USD or CAD, but those two differ. One that is not known differs from none. */
export function currenciesDiffer(one: string | undefined, other: string | undefined): boolean {
  if (!one || !other || one === other || [one, other].includes(ANY_CURRENCY)) return false;
  return !SIGNS[one]?.includes(other) && !SIGNS[other]?.includes(one);
}
