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

/** A global pattern that matches any of these alternatives as whole words. */
export function wholeWords(alternatives: string): RegExp {
  return new RegExp(`(?<![^ ])(?:${alternatives})(?![^ ])`, "gu");
}

const CURRENCY = wholeWords(
  "(?:in )?(?:(?:us |r )?(?!¢)\\p{Sc}|usd|eur|euros?|gbp|chf|cad|aud|nzd|jpy|yen|cny|rmb|yuan|inr|" +
    "sek|nok|dkk|pln|czk|huf|brl|mxn|zar|dollars?|kr|zł|kč|rs|元|円)",
);

const SIGNS: Readonly<Record<string, RegExp>> = {
  $: /\$|usd|dollar|cad|aud|nzd|brl|mxn/,
  "€": /€|eur/,
  "£": /£|gbp/,
  "¥": /¥|jpy|yen|cny|rmb|yuan|元|円/,
  "₹": /₹|inr|rs/,
  kr: /kr|sek|nok|dkk/,
  zł: /zł|pln/,
  kč: /kč|czk/,
};

/** Takes out any currency, and gives its sign, so that "EUR" and "€" are the same. */
export function takeCurrency(words: string): { currency?: string; rest: string } {
  const named = words.match(CURRENCY)?.[0].replace(/^in /, "");
  if (named === undefined) return { rest: words };
  const sign = Object.keys(SIGNS).find((candidate) => SIGNS[candidate].test(named));
  return { currency: sign ?? named.toUpperCase(), rest: without(words, CURRENCY) };
}
