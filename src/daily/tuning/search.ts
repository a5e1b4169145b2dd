import type { Task } from "../task";

/** How often a step that keeps paying is taken again, each time twice as long as the last. */
const MOST_DOUBLINGS = 6;

export interface Point {
  readonly settings: Float64Array;
  readonly score: number;
}

export type Score = (settings: Float64Array) => Task<number>;

export function moved(settings: Float64Array, step: Float64Array, times: number): Float64Array {
  return settings.map((setting, index) => setting + times * step[index]);
}

/** Tries each step forwards and backwards, and follows it for as long as the score rises. */
export function* climb(start: Point, steps: readonly Float64Array[], score: Score): Task<Point> {
  let best = start;
  for (const step of steps) {
    const from = best;
    for (const sign of [1, -1]) {
      for (let tries = 0; tries <= MOST_DOUBLINGS; tries++) {
        const settings = moved(best.settings, step, sign * 2 ** Math.max(0, tries - 1));
        const next = { settings, score: yield* score(settings) };
        if (!(next.score > best.score)) break;
        best = next;
      }
      if (best !== from) break;
    }
  }
  return best;
}

/** The points of these settings, best first; of equals, the earlier. */
export function* ranked(candidates: readonly Float64Array[], score: Score): Task<Point[]> {
  const points: Point[] = [];
  for (const settings of candidates) points.push({ settings, score: yield* score(settings) });
  return points.sort((one, other) => other.score - one.score);
}
