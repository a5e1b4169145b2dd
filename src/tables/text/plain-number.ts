import type { Readings } from "../../cells/number-text";

/** So many digits make an exact whole number, and dividing that by a power of ten rounds rightly. */
const MOST_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: MOST_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const [ZERO, POINT, COMMA] = ["0", ".", ","].map((character) => character.charCodeAt(0));

/**
 * Digits with one mark at most, as nearly all cells of a large file are. It agrees with
 * `readingsOf`, at a tenth of the cost. Undefined for any other text.
 */
export function plainReadings(text: string): Readings | undefined {
  const { length } = text;
  if (length === 0 || length > MOST_DIGITS) return undefined;
  let whole = 0;
  let markAt = -1;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) whole = whole * 10 + (code - ZERO);
    else if ((code === POINT || code === COMMA) && markAt < 0 && at > 0) markAt = at;
    else return undefined;
  }
  if (markAt < 0) return { ".": whole, ",": whole };
  const decimals = length - 1 - markAt;
  const decimal = whole / POWERS_OF_TEN[decimals];
  const grouped = decimals === 3 && markAt <= 3 && text.charCodeAt(0) !== ZERO ? whole : undefined;
  return text.charCodeAt(markAt) === POINT
    ? { ".": decimal, ",": grouped }
    : { ".": grouped, ",": decimal };
}
