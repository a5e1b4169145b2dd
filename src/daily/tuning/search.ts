import type { Task } from "../task";

/** How often a step that keeps paying is taken again, each time twice as long as the last. */
const MOST_DOUBLINGS = 6;

/** What the first settings gain over the second; 0 if they are as good, and less if worse. */
export type Race = (challenger: Float64Array, holder: Float64Array) => Task<number>;

/**
 * Tries each step forwards and backwards, and follows it for as long as it gains. A trigger that is
 * never reached can move far before anything changes, so a `bold` climb also crosses level ground.
 */
export function* climb(
  start: Float64Array,
  steps: readonly Float64Array[],
  race: Race,
  manner: "bold" | "careful",
): Task<{ settings: Float64Array; gain: number }> {
  let settings = start;
  let gain = 0;
  for (const step of steps) {
    const from = settings;
    for (const sign of [1, -1]) {
      for (let tries = 0; tries <= MOST_DOUBLINGS; tries++) {
        const times = sign * 2 ** (settings === from ? tries : tries - 1);
        const next = settings.map((setting, index) => setting + times * step[index]);
        const more = yield* race(next, settings);
        if (more === 0 && manner === "bold" && settings === from) continue;
        if (more <= 0) break;
        settings = next;
        gain += more;
      }
      if (settings !== from) break;
    }
  }
  return { settings, gain };
}
