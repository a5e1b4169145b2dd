import { MOST_STRETCHES, type Rider } from "./rider";
import type { Stretch } from "./stretch";

/** A range of times between visits. */
export interface Rounds {
  readonly shortest: number;
  readonly longest: number;
}

/** Which multiples of the rounds a product may use. */
export interface Reach extends Rounds {
  readonly mostEvery: number;
  /** 1, or just above it to let a multiple count that overshoots a stretch by rounding. */
  readonly leeway: number;
}

/** What is known of one product over a range of rounds. It holds for any range inside that too. */
export interface Survey {
  /** Below this, profits are not told apart: the product is sure to earn it, or the round is lost. */
  readonly floor: number;
  /** Those that can hold its best cycle, where that earns more than the floor. */
  readonly stretches: readonly Stretch[];
}

/** Narrows a survey to the rounds within reach, until it bounds the profit to within `precision`. */
export function narrowed(earlier: Survey, reach: Reach, precision: number): Survey {
  const { shortest, longest, mostEvery, leeway } = reach;
  const found: Stretch[] = [];
  let [floor, visits] = [earlier.floor, 0];

  function visit(stretch: Stretch): void {
    if (stretch.top <= floor) return;
    const first = Math.max(1, Math.ceil(stretch.from / longest));
    const last = Math.min(mostEvery, Math.floor((stretch.to * leeway) / shortest));
    if (first > last) return;
    floor = Math.max(floor, assuredProfit(stretch, reach));

    const isVague = stretch.top > floor + precision && !stretch.hasLineWithin(precision);
    if (++visits < MOST_STRETCHES && isVague && stretch.halves.length > 0) {
      stretch.halves.forEach(visit);
    } else {
      found.push(stretch);
    }
  }

  earlier.stretches.forEach(visit);
  return { floor, stretches: found.filter(({ top }) => top > floor) };
}

/** A profit that no cycle of the product passes, and that its best comes close to. */
export function peakOf({ stretches: all, longest, turnover }: Rider): number {
  const instant = 1e-12 * longest;
  const everyCycle = { shortest: instant, longest: instant, mostEvery: Infinity, leeway: 1 };
  const unknown = { floor: -Infinity, stretches: all };
  const { floor, stretches } = narrowed(unknown, everyCycle, 1e-3 * turnover);
  return stretches.reduce((peak, { top }) => Math.max(peak, top), floor);
}

/** What the stretch earns at the least, whichever the round; −∞ if some round has no cycle in it. */
function assuredProfit(stretch: Stretch, { shortest, longest, mostEvery }: Reach): number {
  const { from, to } = stretch;
  const leastBetween = (start: number, end: number): number =>
    start > 0 ? Math.min(stretch.floorAt(start), stretch.floorAt(end)) : -Infinity;

  // Any span as long as the longest round holds a multiple of every round.
  const holdsAny = mostEvery === Infinity && to - from >= longest;
  const bySpan = holdsAny
    ? Math.max(leastBetween(from, from + longest), leastBetween(to - longest, to))
    : -Infinity;

  const first = Math.max(1, Math.ceil(from / shortest));
  const last = Math.min(mostEvery, Math.floor(to / longest));
  if (first > last) return bySpan;
  const every = stretch.intercept > stretch.play ? first : last;
  return Math.max(bySpan, leastBetween(every * shortest, every * longest));
}
