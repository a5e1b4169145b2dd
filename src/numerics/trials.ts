import { type Random, RANDOM_BITS } from "./random";

/** With more rare outcomes than this to expect, the normal curve is as good and far quicker. */
const MOST_COUNTED = 6;
/** What rounding at random adds to a variance. */
const ROUNDING_VARIANCE = 1 / 6;

/** Equally likely values, which are several times as quick to draw from as a logarithm. */
const TABLE_BITS = 12;
const LAST = (1 << TABLE_BITS) - 1;
/** The edges of the slices. The last is put where it keeps the mean of the tail. */
const EXPONENTIALS = new Float64Array(LAST + 2).map((_, edge) =>
  edge > LAST ? Math.log(LAST + 1) + 2 : -Math.log1p(-edge / (LAST + 1)),
);
/** By Box and Muller, in opposite pairs. */
const NORMALS = new Float32Array(LAST + 1).map((_, index) => {
  const angle = (index >> 1) * Math.PI * (3 - Math.sqrt(5)) + (index & 1) * Math.PI;
  return Math.sqrt(-2 * Math.log((index | 1) / (LAST + 1))) * Math.cos(angle);
});
/** Turns the bits that a look-up leaves over into a fraction. */
const SPARE_BIT = 2 ** (TABLE_BITS - RANDOM_BITS);

/**
 * Independent trials with one chance of success, drawn in a time that does not grow with them.
 * Only whole numbers pass between the methods, since an engine may allocate any other.
 */
export class Trials {
  /** How many trials the last `successes` used. */
  used = 0;
  /** The mean run of the commoner outcome, for an exponential draw. */
  private readonly run: number;
  private readonly fewTrials: number;
  private readonly fewSuccesses: number;

  constructor(private readonly chance: number) {
    const rare = Math.min(chance, 1 - chance);
    this.run = -1 / Math.log1p(-rare);
    this.fewTrials = MOST_COUNTED / rare;
    this.fewSuccesses = this.fewTrials * chance;
  }

  /** The successes in `trials`, which stop early once there are `enough`. */
  successes(random: Random, trials: number, enough: number): number {
    const { chance } = this;
    if (chance >= 1) return (this.used = trials < enough ? trials : enough);
    this.used = trials;
    if (chance <= 0) return 0;
    if (trials > this.fewTrials && enough > this.fewSuccesses) {
      return this.byNormalCurve(random, trials, enough);
    }
    return chance > 0.5
      ? this.byFailures(random, trials, enough)
      : this.bySuccesses(random, trials, enough);
  }

  private byFailures(random: Random, trials: number, enough: number): number {
    let successes = 0;
    let used = 0;
    while (used < trials) {
      const room = Math.min(trials - used, enough - successes);
      const run = exponential(random.bits()) * this.run;
      if (run >= room) {
        this.used = used + room;
        return successes + room;
      }
      successes += run | 0;
      used += (run | 0) + 1;
    }
    return successes;
  }

  private bySuccesses(random: Random, trials: number, enough: number): number {
    let used = 0;
    for (let successes = 0; successes < enough; successes++) {
      const run = exponential(random.bits()) * this.run;
      if (run >= trials - used) return successes;
      used += (run | 0) + 1;
    }
    this.used = used;
    return enough;
  }

  private byNormalCurve(random: Random, trials: number, enough: number): number {
    const mean = trials * this.chance;
    const successes = wholeNear(mean, mean * (1 - this.chance), trials, random.bits());
    if (successes < enough) return successes;
    // The failures fall evenly among the successes, so those before the last are beta-binomial.
    const failures = trials - successes;
    const share = enough / (successes + 1);
    const variance = (failures * share * (1 - share) * (trials + 1)) / (successes + 2);
    this.used = enough + wholeNear(failures * share, variance, failures, random.bits());
    return enough;
  }
}

function exponential(bits: number): number {
  const low = EXPONENTIALS[bits & LAST];
  return low + (EXPONENTIALS[(bits & LAST) + 1] - low) * (bits >> TABLE_BITS) * SPARE_BIT;
}

/** A normal draw from 0 to `most`, rounded at random so that its mean stays. */
function wholeNear(mean: number, variance: number, most: number, bits: number): number {
  const deviation = variance > ROUNDING_VARIANCE ? Math.sqrt(variance - ROUNDING_VARIANCE) : 0;
  const drawn = (mean + deviation * NORMALS[bits & LAST] + (bits >> TABLE_BITS) * SPARE_BIT) | 0;
  return drawn < 0 ? 0 : drawn > most ? most : drawn;
}
