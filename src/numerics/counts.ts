/** A count that is this much less likely than the likeliest is left out. */
const NEGLIGIBLE = 1e-13;
/** A variance within this share of the mean is Poisson's. */
const NEARLY_POISSON = 1e-9;

/** A distribution on the whole numbers: `chances[i]` is that of `least + i`. */
export interface Counts {
  readonly least: number;
  readonly chances: Float64Array;
}

/**
 * The distribution with this mean and variance, by the fit of Adan, van Eenige and Resing (1995).
 * A variance below the least that whole numbers allow is raised to it.
 */
export function countsWith(mean: number, variance: number): Counts {
  if (mean === 0) return certain(0);
  const fraction = mean - Math.floor(mean);
  if (variance <= fraction * (1 - fraction) * (1 + NEARLY_POISSON)) {
    return mixed(1 - fraction, certain(Math.floor(mean)), certain(Math.floor(mean) + 1));
  }
  if (Math.abs(variance / mean - 1) < NEARLY_POISSON) return panjer(0, mean);

  if (variance > mean) {
    const { weight, one, other } = overdispersed(mean, variance);
    return mixed(weight, negativeBinomial(one), negativeBinomial(other));
  }
  const lack = (1 - variance / mean) / mean;
  const size = Math.floor(1 / lack);
  const weight = (1 - lack * (1 + size) + root(size * (lack * (1 + size) - 1))) / (1 - lack);
  const chance = mean / (size + 1 - weight);
  return mixed(weight, binomial(size, chance), binomial(size + 1, chance));
}

/** A geometric number from 0, which goes on with the chance `again`, and is `taken` by chance. */
export interface Run {
  readonly again: number;
  readonly taken: number;
}

/** The same distribution as a sum of at most `most` independent runs, if it is one. */
export function runsWith(mean: number, variance: number, most: number): Run[] | undefined {
  if (!(variance > mean * (1 + NEARLY_POISSON))) return undefined;
  const { weight, one, other } = overdispersed(mean, variance);
  if (one.size >= most) return undefined;
  const meanOf = (again: number): number => again / (1 - again);
  const taken =
    one.size < other.size ? 1 - weight : (mean - meanOf(one.again)) / meanOf(other.again);
  const sure = Array.from({ length: one.size }, () => ({ again: one.again, taken: 1 }));
  return [...sure, { again: other.again, taken }];
}

interface NegativeBinomial {
  readonly size: number;
  readonly again: number;
}

/** `one` with its weight, or else the `other`, which is the larger. */
function overdispersed(
  mean: number,
  variance: number,
): { weight: number; one: NegativeBinomial; other: NegativeBinomial } {
  const excess = (variance / mean - 1) / mean;
  if (excess >= 1) {
    const wide = 1 + excess + Math.sqrt(excess * excess - 1);
    const [one, other] = [wide / (wide - 1), wide].map((scale) => ({
      size: 1,
      again: (mean * scale) / (2 + mean * scale),
    }));
    return { weight: 1 - 1 / wide, one, other };
  }
  const size = Math.floor(1 / excess);
  const weight = ((1 + size) * excess - root((1 + size) * (1 - excess * size))) / (1 + excess);
  const again = mean / (size + 1 - weight + mean);
  return { weight, one: { size, again }, other: { size: size + 1, again } };
}

/** Of a number that only rounding can make negative. */
function root(square: number): number {
  return Math.sqrt(Math.max(0, square));
}

/** The function from a share between 0 and 1 to the count that this share of draws is at most. */
export function quantilesOf({ least, chances }: Counts): (share: number) => number {
  const last = chances.length - 1;
  const upTo = chances.slice();
  for (let index = 1; index <= last; index++) upTo[index] += upTo[index - 1];
  // Where to start looking, for each of as many equal steps of the share as there are counts.
  const starts = new Int32Array(last + 1);
  for (let step = 0, index = 0; step <= last; step++) {
    while (index < last && upTo[index] < step / (last + 1)) index++;
    starts[step] = index;
  }
  return (share) => {
    let index = starts[(share * (last + 1)) | 0];
    while (index < last && upTo[index] < share) index++;
    return least + index;
  };
}

function certain(count: number): Counts {
  return { least: count, chances: Float64Array.of(1) };
}

function binomial(size: number, chance: number): Counts {
  if (chance >= 1) return certain(size);
  const odds = chance / (1 - chance);
  return panjer(-odds, (size + 1) * odds, size);
}

function negativeBinomial({ size, again }: NegativeBinomial): Counts {
  return panjer(again, (size - 1) * again);
}

/** P(i) = (a + b/i)·P(i − 1), scaled to 1 at the mode so that nothing underflows. */
function panjer(a: number, b: number, most = Infinity): Counts {
  const mode = Math.min(most, Math.floor(b / (1 - a)));
  let least = mode;
  let weight = 1;
  for (; least > 0 && weight > NEGLIGIBLE; least--) weight /= a + b / least;
  let end = mode;
  for (let tail = 1; end <= most && tail > NEGLIGIBLE;) tail *= a + b / ++end;

  const chances = new Float64Array(end - least);
  let sum = 0;
  for (let count = least; count < end; weight *= a + b / ++count) {
    sum += chances[count - least] = weight;
  }
  for (let index = 0; index < chances.length; index++) chances[index] /= sum;
  return { least, chances };
}

function mixed(weight: number, one: Counts, other: Counts): Counts {
  if (weight >= 1) return one;
  if (weight <= 0) return other;
  const least = Math.min(one.least, other.least);
  const end = Math.max(one.least + one.chances.length, other.least + other.chances.length);
  const chances = new Float64Array(end - least);
  const add = (part: Counts, share: number): void => {
    for (let index = 0; index < part.chances.length; index++) {
      chances[part.least - least + index] += share * part.chances[index];
    }
  };
  add(one, weight);
  add(other, 1 - weight);
  return { least, chances };
}
