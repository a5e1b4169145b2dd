/** Beyond this many standard deviations, a normal variable is as good as sure of its sign. */
const REACH = 5;
const STEPS_A_DEVIATION = 32;
const STEPS = 2 * REACH * STEPS_A_DEVIATION;

/** The mean and the variance of max(0, z + Z) for a standard normal Z, in pairs by rising z. */
const MOMENTS = new Float64Array(2 * STEPS + 2);
for (let step = 0; step <= STEPS; step++) {
  const z = step / STEPS_A_DEVIATION - REACH;
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  let below = 0.5;
  for (let odd = 1, term = z * density; Math.abs(term) > 1e-17; term *= (z * z) / (odd += 2)) {
    below += term;
  }
  const mean = z * below + density;
  MOMENTS[2 * step] = mean;
  MOMENTS[2 * step + 1] = z * mean + below - mean * mean;
}

/** The moments of max(0, X) for a normal X. It is overwritten at each use, to make no garbage. */
export class PositivePart {
  mean = 0.5;
  variance = 0.5;

  of(mean: number, variance: number): this {
    if (mean * mean >= REACH * REACH * variance) {
      this.mean = mean > 0 ? mean : 0;
      this.variance = mean > 0 ? variance : 0;
      return this;
    }
    const deviation = Math.sqrt(variance);
    const place = (mean / deviation + REACH) * STEPS_A_DEVIATION;
    const step = Math.min(STEPS - 1, place | 0);
    const beyond = place - step;
    const at = 2 * step;
    this.mean = deviation * (MOMENTS[at] + beyond * (MOMENTS[at + 2] - MOMENTS[at]));
    this.variance = variance * (MOMENTS[at + 1] + beyond * (MOMENTS[at + 3] - MOMENTS[at + 1]));
    return this;
  }
}
