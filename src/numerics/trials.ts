import type { Random } from "./random";

/** With more rare outcomes than this to expect, the normal curve is as good and far quicker. */
const MOST_COUNTED = 12;

/** Independent trials with one chance of success, drawn in a time that does not grow with them. */
export class Trials {
  /** How many trials the last `successes` used. */
  used = 0;
  /** The mean run of the commoner outcome, for an exponential draw. */
  private readonly run: number;

  constructor(private readonly chance: number) {
    this.run = -1 / Math.log1p(-Math.min(chance, 1 - chance));
  }

  /** The successes in `trials`, which stop early once there are `enough`. */
  successes(random: Random, trials: number, enough: number): number {
    const { chance } = this;
    if (chance >= 1) return (this.used = Math.min(trials, enough));
    this.used = trials;
    if (chance <= 0) return 0;
    const expected = Math.min(trials, enough / chance);
    if (expected * Math.min(chance, 1 - chance) > MOST_COUNTED) {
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
      const run = random.exponential() * this.run;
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
      const run = random.exponential() * this.run;
      if (run >= trials - used) return successes;
      used += (run | 0) + 1;
    }
    this.used = used;
    return enough;
  }

  private byNormalCurve(random: Random, trials: number, enough: number): number {
    const { chance } = this;
    const spread = random.normal() * Math.sqrt(trials * chance * (1 - chance));
    const drawn = Math.floor(trials * chance + spread + random.uniform());
    const successes = Math.max(0, Math.min(trials, drawn)) | 0;
    if (successes < enough) return successes;
    // The failures fall evenly among the successes, so those before the last are beta-binomial.
    const failures = trials - successes;
    const share = enough / (successes + 1);
    const variance = (failures * share * (1 - share) * (trials + 1)) / (successes + 2);
    const early = failures * share + random.normal() * Math.sqrt(variance) + random.uniform();
    this.used = enough + (Math.max(0, Math.min(failures, early)) | 0);
    return enough;
  }
}
