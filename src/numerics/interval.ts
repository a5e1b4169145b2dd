/**
 * Interval arithmetic: each result holds every value that the operation can give. An operation
 * that may be undefined gives NaN ends, which spread and fail every comparison.
 */
export interface Interval {
  readonly low: number;
  readonly high: number;
}

const UNDEFINED: Interval = { low: NaN, high: NaN };

export function exactly(value: number): Interval {
  return { low: value, high: value };
}

export function between(one: number, other: number): Interval {
  return { low: Math.min(one, other), high: Math.max(one, other) };
}

export function hull(a: Interval, b: Interval): Interval {
  return { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) };
}

export function negate(a: Interval): Interval {
  return { low: -a.high, high: -a.low };
}

export function add(a: Interval, b: Interval): Interval {
  return { low: a.low + b.low, high: a.high + b.high };
}

export function multiply(a: Interval, b: Interval): Interval {
  const first = product(a.low, b.low);
  const second = product(a.low, b.high);
  const third = product(a.high, b.low);
  const fourth = product(a.high, b.high);
  return {
    low: Math.min(first, second, third, fourth),
    high: Math.max(first, second, third, fourth),
  };
}

/** An infinite end stands for "unbounded", and 0 times any actual number is 0. */
function product(x: number, y: number): number {
  return (x === 0 && !Number.isNaN(y)) || (y === 0 && !Number.isNaN(x)) ? 0 : x * y;
}

export function power(base: Interval, exponent: number): Interval {
  if (base.low >= 0) return between(Math.abs(base.low) ** exponent, base.high ** exponent);
  if (!Number.isInteger(exponent)) return UNDEFINED;
  const ends = between(base.low ** exponent, base.high ** exponent);
  if (base.high < 0 || exponent === 0) return ends;
  return exponent > 0 ? hull(ends, exactly(0)) : UNDEFINED;
}

export function increasing(operation: (x: number) => number, a: Interval): Interval {
  return between(operation(a.low), operation(a.high));
}

export function cosine({ low, high }: Interval): Interval {
  const ends = between(Math.cos(low), Math.cos(high));
  const reaches = (angle: number): boolean =>
    Math.ceil((low - angle) / (2 * Math.PI)) <= (high - angle) / (2 * Math.PI);
  return { low: reaches(Math.PI) ? -1 : ends.low, high: reaches(0) ? 1 : ends.high };
}
