import * as intervals from "../../numerics/interval";
import { exactly, hull, type Interval } from "../../numerics/interval";

/** All that an expression can do over a stretch of ages: differentiation on intervals. */
export interface Enclosure {
  readonly value: Interval;
  /** Holds wherever the expression does not step. */
  readonly slope: Interval;
  readonly mayStep: boolean;
}

const FLAT = exactly(0);

export function fixed(value: number): Enclosure {
  return { value: exactly(value), slope: FLAT, mayStep: false };
}

export function ages(from: number, to: number): Enclosure {
  return { value: { low: from, high: to }, slope: exactly(1), mayStep: false };
}

export function negate({ value, slope, mayStep }: Enclosure): Enclosure {
  return { value: intervals.negate(value), slope: intervals.negate(slope), mayStep };
}

export function add(a: Enclosure, b: Enclosure): Enclosure {
  return {
    value: intervals.add(a.value, b.value),
    slope: intervals.add(a.slope, b.slope),
    mayStep: a.mayStep || b.mayStep,
  };
}

export function multiply(a: Enclosure, b: Enclosure): Enclosure {
  return {
    value: intervals.multiply(a.value, b.value),
    slope: intervals.add(
      intervals.multiply(a.slope, b.value),
      intervals.multiply(a.value, b.slope),
    ),
    mayStep: a.mayStep || b.mayStep,
  };
}

export function divide(a: Enclosure, b: Enclosure): Enclosure {
  const quotient = multiply(a, power(b, fixed(-1)));
  if (!isFixed(b)) return quotient;
  // Divide as the evaluator does: a comparison such as t/3 < 2 must switch at the very same age.
  const value = intervals.between(a.value.low / b.value.low, a.value.high / b.value.low);
  return { value, slope: quotient.slope, mayStep: quotient.mayStep };
}

export function exp(a: Enclosure): Enclosure {
  const value = intervals.increasing(Math.exp, a.value);
  return chain(a, value, value);
}

export function log(a: Enclosure): Enclosure {
  return chain(a, intervals.increasing(Math.log, a.value), intervals.power(a.value, -1));
}

export function cos(a: Enclosure): Enclosure {
  const derivative = intervals.cosine(intervals.add(a.value, exactly(Math.PI / 2)));
  return chain(a, intervals.cosine(a.value), derivative);
}

export function tanh(a: Enclosure): Enclosure {
  const value = intervals.increasing(Math.tanh, a.value);
  return chain(a, value, intervals.add(exactly(1), intervals.negate(intervals.power(value, 2))));
}

export function power(base: Enclosure, exponent: Enclosure): Enclosure {
  if (!isFixed(exponent)) return exp(multiply(exponent, log(base)));
  const n = exponent.value.low;
  if (n === 0) return fixed(1);
  const derivative = intervals.multiply(exponent.value, intervals.power(base.value, n - 1));
  return chain(base, intervals.power(base.value, n), derivative);
}

export function maximum(a: Enclosure, b: Enclosure): Enclosure {
  if (a.value.low >= b.value.high) return a;
  if (b.value.low >= a.value.high) return b;
  const low = Math.max(a.value.low, b.value.low);
  const high = Math.max(a.value.high, b.value.high);
  return { value: { low, high }, slope: hull(a.slope, b.slope), mayStep: a.mayStep || b.mayStep };
}

export function minimum(a: Enclosure, b: Enclosure): Enclosure {
  return negate(maximum(negate(a), negate(b)));
}

/** Widened by one rounding. That of a constant is the same at every age, and so makes no noise. */
export function rounded(a: Enclosure): Enclosure {
  if (a.slope.low === 0 && a.slope.high === 0) return a;
  const factor = intervals.between(1 - Number.EPSILON, 1 + Number.EPSILON);
  return { ...a, value: intervals.multiply(a.value, factor) };
}

/** One of the two, switching at ages that are not known yet. */
export function either(a: Enclosure, b: Enclosure): Enclosure {
  return { value: hull(a.value, b.value), slope: hull(a.slope, b.slope), mayStep: true };
}

/** The result of a comparison, which `holds` tells from the sign of left − right. */
export function compare(a: Enclosure, b: Enclosure, holds: (sign: number) => boolean): Enclosure {
  const { low, high } = intervals.add(a.value, intervals.negate(b.value));
  if (!(low <= high)) return either(fixed(NaN), fixed(NaN));
  const outcome = holds(Math.sign(low));
  const isSettled =
    holds(Math.sign(high)) === outcome && (low > 0 || high < 0 || holds(0) === outcome);
  return isSettled ? fixed(Number(outcome)) : either(fixed(0), fixed(1));
}

function isFixed({ value }: Enclosure): boolean {
  return value.low === value.high;
}

/** The chain rule. */
function chain(inner: Enclosure, value: Interval, derivative: Interval): Enclosure {
  return { value, slope: intervals.multiply(derivative, inner.slope), mayStep: inner.mayStep };
}
