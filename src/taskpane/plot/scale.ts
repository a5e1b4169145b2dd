/** The range of an axis, and the round values to label on it. */
export interface Axis {
  readonly low: number;
  readonly high: number;
  readonly ticks: readonly number[];
}

/** Whether a value can be drawn. A blank, a text or an error leaves a gap. */
export function isDrawable(value: unknown): value is number {
  return typeof value === "number" && Number.isFinite(value);
}

/** An axis of about `steps` round steps that takes in every drawable value. */
export function axisOver(values: readonly unknown[], steps: number): Axis {
  const [least, most] = extentOf(values);
  const step = roundStep((most - least) / Math.max(1, steps));
  // The slack keeps 0.30000000000000004 from costing a whole step.
  const first = Math.floor(least / step + 1e-9);
  const last = Math.ceil(most / step - 1e-9);
  const ticks = Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
  return { low: ticks[0], high: ticks[ticks.length - 1], ticks };
}

/** Maps the axis onto the pixels from `start` to `end`. */
export function scaleOf({ low, high }: Axis, start: number, end: number): Scale {
  return (value) => Math.round((start + ((value - low) / (high - low)) * (end - start)) * 10) / 10;
}

export type Scale = (value: number) => number;

/** Never empty, so that a flat line or a lone point still has an axis. */
function extentOf(values: readonly unknown[]): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (!isDrawable(value)) continue;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  const size = Math.max(Math.abs(least), Math.abs(most));
  if (!Number.isFinite(most - least) || size < 1e-300) return [0, 1];
  return most - least > size * 1e-9 ? [least, most] : [least - size / 10, most + size / 10];
}

/** The nearest of 1, 2 or 5 times a power of ten. */
function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  const ratio = rough / power;
  return power * (ratio < 1.5 ? 1 : ratio < 3.2 ? 2 : ratio < 7.1 ? 5 : 10);
}
