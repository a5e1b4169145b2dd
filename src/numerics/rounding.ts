/**
 * Two amounts this close, relatively, are the same amount. It forgives binary fractions (30 steps
 * of 0.1 fit in 3) and a result that a spreadsheet handed back rounded to 12 digits.
 */
export const SLACK = 1e-10;

export function atMost(value: number, limit: number): boolean {
  return value <= limit + SLACK * Math.abs(limit);
}

export function wholeBelow(value: number): number {
  const nearest = Math.round(value);
  return atMost(nearest, value) ? nearest : nearest - 1;
}

export function wholeAbove(value: number): number {
  const nearest = Math.round(value);
  return atMost(value, nearest) ? nearest : nearest + 1;
}

/** `count` times `step` as a person would write it: 3 times 0.1 is 0.3. */
export function multiple(count: number, step: number): number {
  const product = count * step;
  if (Number.isInteger(step)) return product;
  // Most steps have few decimals, and then there is no need to go by way of text.
  const short = Math.round(product * 1e6) / 1e6;
  const isShort = product < 1e9 && Math.abs(short - product) <= Number.EPSILON * product;
  return isShort ? short : Number(product.toPrecision(15));
}
