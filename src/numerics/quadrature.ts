/**
 * The 17-point Clenshaw–Curtis rule on [0, 1].
 *
 * Unlike a Gauss rule it samples both ends. A monotone function therefore cannot hide a fall
 * between an end and the first node, which is just where steeply falling curves have theirs.
 */
const DEGREE = 16;

/** The weights that turn samples into the interpolating polynomial's Chebyshev coefficient. */
function coefficientWeights(order: number): Float64Array {
  const halvedAtEnds = (index: number): number => (index % DEGREE === 0 ? 0.5 : 1);
  return Float64Array.from({ length: DEGREE + 1 }, (_, node) => {
    const cosine = Math.cos((order * node * Math.PI) / DEGREE);
    return (2 / DEGREE) * halvedAtEnds(order) * halvedAtEnds(node) * cosine;
  });
}

function integralWeights(): Float64Array {
  const weights = new Float64Array(DEGREE + 1);
  for (let order = 0; order <= DEGREE; order += 2) {
    COEFFICIENTS[order].forEach((weight, node) => {
      weights[node] += weight / (1 - order * order);
    });
  }
  return weights;
}

const COEFFICIENTS = Array.from({ length: DEGREE + 1 }, (_, order) => coefficientWeights(order));
const WEIGHTS = integralWeights();
const [LAST_ODD, LAST_EVEN] = COEFFICIENTS.slice(-2);

/** Where to sample, from exactly 0 to exactly 1. */
export const NODES = Float64Array.from(
  { length: DEGREE + 1 },
  (_, node) => (1 - Math.cos((node * Math.PI) / DEGREE)) / 2,
);

/** The mean over [0, 1] of the function that was sampled at `NODES`. */
export function mean(samples: Float64Array): number {
  return weighted(WEIGHTS, samples);
}

/**
 * How far the function may be from the polynomial through its samples. Both an odd and an even
 * coefficient count, since either alone can vanish by symmetry.
 */
export function roughness(samples: Float64Array): number {
  return Math.abs(weighted(LAST_ODD, samples)) + Math.abs(weighted(LAST_EVEN, samples));
}

function weighted(weights: Float64Array, samples: Float64Array): number {
  let sum = 0;
  for (let node = 0; node <= DEGREE; node++) sum += weights[node] * samples[node];
  return sum;
}

/** The polynomial through the samples, from 0 to 1. It has no more terms than rounding can show. */
export function polynomialThrough(samples: Float64Array): (x: number) => number {
  const terms = COEFFICIENTS.map((weights) => weighted(weights, samples));
  const negligible = 4 * Number.EPSILON * Math.abs(terms[0]);
  while (terms.length > 1 && Math.abs(terms[terms.length - 1]) <= negligible) terms.pop();
  // Clenshaw's recurrence.
  return (x) => {
    const cosine = 1 - 2 * x;
    let last = 0;
    let beforeLast = 0;
    for (let order = terms.length - 1; order > 0; order--) {
      const next = terms[order] + 2 * cosine * last - beforeLast;
      beforeLast = last;
      last = next;
    }
    return terms[0] + cosine * last - beforeLast;
  };
}
