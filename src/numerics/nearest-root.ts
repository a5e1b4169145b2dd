const MOST_PROBES = 10_000;
/** So that one stretch in which the function flickers cannot use up the probes of all the others. */
const MOST_PROBES_IN_A_STRETCH = 2000;
/** Enough to close in on the edges of a few gaps. A function riddled with them has no end of edges. */
const MOST_STEPS_TO_EDGES = 300;
/** Past a jump by this much, an answer survives the rounding of being shown and typed back in. */
const CLEARANCE = 1e-9;

/** A function's value at `x`. It is NaN where the function is undefined. */
export interface Probe {
  readonly x: number;
  readonly value: number;
  /** A value within this of 0 is 0. */
  readonly tolerance: number;
}

export interface RootSearch {
  readonly root?: number;
  /** The first place found where the function leaps over 0. */
  readonly jump?: readonly [Probe, Probe];
}

/**
 * The root nearest to `start` of a function that may have gaps, jumps, plateaus and many roots.
 *
 * It works outward over `grid`, which is sorted and holds `start`. A stretch is halved for as
 * long as its values come nearer to 0 than they are to one another. That follows a change of sign,
 * and also finds a pair of roots or the tooth of a saw between two points of the same sign.
 */
export async function nearestRoot(
  probe: (x: number) => Promise<Probe>,
  grid: readonly number[],
  start: number,
): Promise<RootSearch> {
  const resolution = 1e-15 * Math.min(...grid.filter((x) => x > 0));
  let probes = 0;
  let mostProbes = 0;
  let stepsToEdges = 0;
  let jump: RootSearch["jump"];
  /** Probes that were 0 to their tolerance. A plateau beside 0 has these, and no change of sign. */
  const touches: number[] = [];

  async function firstRoot(near: Probe, far: Probe): Promise<number | undefined> {
    const x = (near.x + far.x) / 2;
    if (x === near.x || x === far.x || Math.abs(x - near.x) < resolution) return settle(near, far);
    if (probes >= mostProbes) return undefined;
    probes++;
    const middle = await probe(x);
    if (isRoot(middle)) touches.push(x);
    if (!mayHoldRoot([near.value, middle.value, far.value])) return undefined;
    return (await firstRoot(near, middle)) ?? firstRoot(middle, far);
  }

  function mayHoldRoot(values: readonly number[]): boolean {
    const defined = values.filter((value) => !Number.isNaN(value));
    if (defined.length === 0) return false;
    // Anything can happen at the edge of a gap.
    if (defined.length < values.length && ++stepsToEdges <= MOST_STEPS_TO_EDGES) return true;
    return Math.min(...defined.map(Math.abs)) <= Math.max(...defined) - Math.min(...defined);
  }

  /** Judges two neighbouring numbers. */
  async function settle(near: Probe, far: Probe): Promise<number | undefined> {
    if (isRoot(near)) return Math.abs(far.value) < Math.abs(near.value) ? far.x : near.x;
    if (isRoot(far)) {
      const clear = await probe(far.x + Math.sign(far.x - near.x) * CLEARANCE * Math.abs(far.x));
      return isRoot(clear) ? clear.x : far.x;
    }
    if (near.value * far.value < 0) jump ??= [near, far];
    return undefined;
  }

  const origin = await probe(start);
  if (isRoot(origin)) return { root: start };
  const distance = (x: number): number => Math.abs(x - start);
  const sides = [grid.filter((x) => x < start).reverse(), grid.filter((x) => x > start)].map(
    (ahead) => ({ ahead, reached: origin }),
  );
  let root = Infinity;
  for (;;) {
    const [side] = sides
      .filter(({ ahead, reached }) => ahead.length > 0 && distance(reached.x) < distance(root))
      .sort((a, b) => distance(a.reached.x) - distance(b.reached.x));
    if (!side) return root === Infinity ? { jump } : { root };
    const next = await probe(side.ahead.splice(0, 1)[0]);
    mostProbes = Math.min(MOST_PROBES, probes + MOST_PROBES_IN_A_STRETCH);
    touches.length = 0;
    if (isRoot(next)) touches.push(next.x);
    const crossing = await firstRoot(side.reached, next);
    const found = crossing ?? touches.sort((a, b) => distance(a) - distance(b)).shift();
    if (found !== undefined && distance(found) < distance(root)) root = found;
    side.reached = next;
  }
}

function isRoot({ value, tolerance }: Probe): boolean {
  return Math.abs(value) <= tolerance;
}
