import type { Pacer } from "../../numerics/pacer";
import type { Ride } from "./rider";
import { valueOf } from "./schedule";

/** The visits that are weighed, where the pattern takes longer than this to repeat. */
const HORIZON = 840;

/** Which visits each product is on, and what that leaves on the leanest. */
export interface Visits {
  /** For each ride, from 1 to its `every`. */
  readonly firsts: readonly number[];
  /** No visit that brings anything is worth less, at cost. */
  readonly leanest: number;
}

/** Evens out the loads: the most valuable order first, each onto the visits that are lightest. */
export async function spreadOverVisits(rides: readonly Ride[], pacer: Pacer): Promise<Visits> {
  const period = rides.reduce(
    (visits, { every }) => (visits > HORIZON ? visits : leastCommonMultiple(visits, every)),
    1,
  );
  const loads = new Float64Array(Math.min(period, HORIZON));
  const isUsed = new Uint8Array(loads.length);
  const values = rides.map(({ order }) => valueOf(order));
  const firsts = rides.map(() => 1);

  const byValue = [...rides.keys()].sort((a, b) => values[b] - values[a]);
  await pacer.map(byValue, (index) => {
    const { every } = rides[index];
    const offset = lightestOffset(loads, every);
    for (let visit = offset; visit < loads.length; visit += every) {
      loads[visit] += values[index];
      isUsed[visit] = 1;
    }
    firsts[index] = offset + 1;
  });

  const leanest =
    period <= HORIZON
      ? Math.min(...loads.filter((_, visit) => isUsed[visit]))
      : assuredLoad(rides, firsts);
  return { firsts, leanest };
}

export function isOnVisit(every: number, first: number, visit: number): boolean {
  return visit >= first && (visit - first) % every === 0;
}

function lightestOffset(loads: Float64Array, every: number): number {
  let [best, lightest] = [0, Infinity];
  for (let offset = 0; offset < Math.min(every, loads.length); offset++) {
    let [sum, count] = [0, 0];
    for (let visit = offset; visit < loads.length; visit += every, count++) sum += loads[visit];
    // Rhythms with no common factor meet sooner or later, whatever the offset: later, then.
    const isTie = Math.abs(sum / count - lightest) <= 1e-12 * (sum / count);
    const isLighter = isTie ? loads[offset] < loads[best] : sum / count < lightest;
    if (isLighter) [best, lightest] = [offset, sum / count];
  }
  return best;
}

/** For a pattern too long to follow: a visit could meet the lightest turn of every rhythm at once. */
function assuredLoad(rides: readonly Ride[], firsts: readonly number[]): number {
  const rhythms = new Map<number, Map<number, number>>();
  rides.forEach(({ every, order }, index) => {
    const turns = rhythms.get(every) ?? new Map<number, number>();
    rhythms.set(every, turns.set(firsts[index], (turns.get(firsts[index]) ?? 0) + valueOf(order)));
  });
  const lightestTurns = [...rhythms].map(([every, turns]) =>
    turns.size < every ? 0 : Math.min(...turns.values()),
  );
  const smallestOrder = rides.reduce(
    (least, { order }) => Math.min(least, valueOf(order)),
    Infinity,
  );
  return Math.max(
    smallestOrder,
    lightestTurns.reduce((sum, load) => sum + load, 0),
  );
}

function leastCommonMultiple(one: number, other: number): number {
  let [divisor, rest] = [one, other];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return (one / divisor) * other;
}
