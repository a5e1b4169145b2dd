const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;
/** Enough to close a bracket to the last digit, which a peak at a kink needs. */
const CLIMBING_STEPS = 72;
/** Rounding turns a plateau into many peaks, all as good as one another. */
const MOST_PEAKS = 6;

export interface Peak {
  readonly x: number;
  readonly height: number;
}

type Height = (x: number) => Promise<number>;

/**
 * The peaks that a rising `grid` reveals, its ends included, each climbed to the top. The highest
 * comes first. A height of NaN or −∞ marks a point that is out of bounds.
 */
export async function peaksOf(heightAt: Height, grid: readonly number[]): Promise<Peak[]> {
  const heights: number[] = [];
  for (const x of grid) heights.push(await heightAt(x));
  const isPeak = (height: number, index: number): boolean =>
    height > -Infinity && !(heights[index - 1] >= height) && !(heights[index + 1] > height);
  const starts = heights
    .flatMap((height, index) => (isPeak(height, index) ? [{ index, height }] : []))
    .sort(highestFirst)
    .slice(0, MOST_PEAKS);

  const peaks: Peak[] = [];
  for (const { index, height } of starts) {
    const x = grid[index];
    peaks.push(await climb(heightAt, { x, height }, grid[index - 1] ?? x, grid[index + 1] ?? x));
  }
  return peaks.sort(highestFirst);
}

/** Golden-section search. It needs no slope, so kinks and ends are found as well as smooth tops. */
async function climb(heightAt: Height, start: Peak, low: number, high: number): Promise<Peak> {
  let best = start;
  // Invariant: `best` lies in [low, high], and is no lower than either.
  for (let step = 0; step < CLIMBING_STEPS; step++) {
    const farEnd = high - best.x > best.x - low ? high : low;
    const x = best.x + GOLDEN_SHARE * (farEnd - best.x);
    const probe = { x, height: await heightAt(x) };
    const loser = probe.height > best.height ? best : probe;
    if (loser === best) best = probe;
    if (loser.x < best.x) low = loser.x;
    else high = loser.x;
  }
  // A gain within rounding must not move a peak off a bound, from 0 to 1e-17.
  return best.height - start.height > 1e-15 * Math.abs(start.height) ? best : start;
}

function highestFirst(one: { height: number }, other: { height: number }): number {
  return other.height - one.height;
}
