export interface Bounds {
  readonly low: number;
  readonly high: number;
  /** Whether `low` itself is left out. */
  readonly aboveLow: boolean;
}

export const ANY_NUMBER: Bounds = { low: -Infinity, high: Infinity, aboveLow: false };
export const ZERO_OR_MORE: Bounds = { low: 0, high: Infinity, aboveLow: false };
export const ABOVE_ZERO: Bounds = { low: 0, high: Infinity, aboveLow: true };

export function isWithin(value: number, bounds: Bounds): boolean {
  return (bounds.aboveLow ? value > bounds.low : value >= bounds.low) && value <= bounds.high;
}

/** Completes "must be ...". */
export function describeBounds({ low, high, aboveLow }: Bounds): string {
  if (low === -Infinity) return "any number";
  if (high === Infinity) return aboveLow ? `above ${low}` : `${low} or more`;
  return aboveLow ? `above ${low} and at most ${high}` : `from ${low} to ${high}`;
}
