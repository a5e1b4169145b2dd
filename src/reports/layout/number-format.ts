export const FORMATS = {
  whole: "#,##0",
  amount: "#,##0.0",
  money: "#,##0.00",
  share: "0.0%",
  /** Keeps a name such as "=1+1" or "00123" text even after the user edits it. */
  text: "@",
} as const;

/** What fits a column of 12 characters, with its sign and separators. */
const MOST_DIGITS = 9;
const MOST_DECIMALS = 7;
/** Beside the largest value, anything this much smaller is a zero that rounding missed. */
const NEGLIGIBLE = 1e-12;

/**
 * One format for a column of figures: four digits of a typical value, the first digit of the
 * smallest, and powers of ten where plain decimals would not fit. All but numbers are ignored.
 */
export function formatFor(values: readonly unknown[], leastDecimals = 0): string {
  const all = values.filter((value) => typeof value === "number").map(Math.abs);
  const largest = all.reduce((most, size) => Math.max(most, size), 0);
  const sizes = all.filter((size) => size > NEGLIGIBLE * largest).sort((a, b) => a - b);
  if (sizes.length === 0) return FORMATS.money;

  const power = (size: number): number => Math.floor(Math.log10(size));
  const needed = Math.max(0, 3 - power(sizes[sizes.length >> 1]), -power(sizes[0]));
  const room = Math.min(MOST_DECIMALS, MOST_DIGITS - 1 - Math.max(0, power(largest)));
  if (needed > room) return "0.000E+00";
  const decimals = Math.min(room, Math.max(needed, leastDecimals));
  return decimals > 0 ? `#,##0.${"0".repeat(decimals)}` : FORMATS.whole;
}

/** Shows any text as `title`. Formulas and scripts still read the name that the cell holds. */
export function shownAs(title: string): string {
  return `General;-General;General;"${title}"`;
}
