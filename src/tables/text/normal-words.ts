/** Lower-case words between single spaces. Signs and brackets stand as words, and "/" is "per". */
export function wordsOf(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/['’\p{Cf}]/gu, "")
    .replace(/\//g, " per ")
    .replace(/[([{,]/g, " ( ")
    .replace(/[%\p{Sc}]/gu, " $& ")
    .replace(/[^\p{L}\p{M}\p{N}\p{Sc}%(]+/gu, " ")
    .trim();
}

/** The words less those that a global `pattern` matches. */
export function without(words: string, pattern: RegExp): string {
  return words.replace(pattern, " ").replace(/ +/g, " ").trim();
}

/** A global pattern that matches any of these alternatives as whole words, with any space before. */
export function wholeWords(alternatives: string): RegExp {
  return new RegExp(`(?:^| )(?:${alternatives})(?![^ ])`, "gu");
}

const CURRENCY = wholeWords(
  "(?:in )?(?:(?:us |r )?(?!¢)\\p{Sc}|usd|eur|euros?|gbp|chf|cad|aud|nzd|jpy|yen|cny|rmb|yuan|inr|" +
    "sek|nok|dkk|pln|czk|huf|brl|mxn|zar|dollars?|kr|zł|kč|rs|元|円)",
);

/** Each sign, and the currencies that are written with it. */
const SIGNS: Readonly<Record<string, RegExp>> = {
  $: /dollar|USD|CAD|AUD|NZD|BRL|MXN/i,
  "€": /eur/i,
  "£": /GBP/i,
  "¥": /JPY|CNY/i,
  "₹": /INR|rs/i,
  kr: /kr|SEK|NOK|DKK/i,
  zł: /zł|PLN/i,
  kč: /kč|CZK/i,
};
const CODES: Readonly<Record<string, string>> = {
  "us $": "USD",
  "r $": "BRL",
  yen: "JPY",
  円: "JPY",
  rmb: "CNY",
  yuan: "CNY",
  元: "CNY",
};
/** Their sign would not tell them apart. */
const SHARING_A_SIGN = /^(usd|cad|aud|nzd|brl|mxn|jpy|cny|sek|nok|dkk)$/;
/** A number format's word for money in the reader's own currency. */
const ANY_CURRENCY = "¤";

/** Takes out any currency, and gives one spelling of it, so that "EUR" and "€" are the same. */
export function takeCurrency(words: string): { currency?: string; rest: string } {
  const named = words.match(CURRENCY)?.[0].trim().replace(/^in /, "");
  if (named === undefined) return { rest: words };
  const sign = SHARING_A_SIGN.test(named) ? undefined : signOf(named);
  return { currency: CODES[named] ?? sign ?? named.toUpperCase(), rest: without(words, CURRENCY) };
}

/** "$" may be USD or CAD, but those two differ. One that is not known differs from none. */
export function currenciesDiffer(one: string | undefined, other: string | undefined): boolean {
  if (!one || !other || one === other || [one, other].includes(ANY_CURRENCY)) return false;
  return signOf(one) !== other && signOf(other) !== one;
}

function signOf(currency: string): string | undefined {
  return Object.keys(SIGNS).find((sign) => SIGNS[sign].test(currency));
}
