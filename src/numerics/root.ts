/** Newton's method doubles the digits, so a step this small lands on the root to full precision. */
const NEGLIGIBLE_STEP = 1e-10;
/** More than enough to bisect the whole range of doubles, with a wasted Newton step each time. */
const MOST_ITERATIONS = 1000;

/**
 * The root of a function that changes sign once between `low` (at least 0) and `high`: Newton's
 * method, held inside the bracket by bisection. A jump across zero counts as a root.
 *
 * `newtonStep(x)` is −f(x)/f′(x). Its sign must point to the root; where the slope is of no use,
 * an infinite step says which way and asks for a bisection.
 *
 * Returns NaN if the step is ever NaN or the search does not converge.
 */
export function findRoot(
  newtonStep: (x: number) => number,
  low: number,
  high: number,
  guess: number,
): number {
  let x = guess > low && guess < high ? guess : middleOf(low, high);
  let lastMove = high - low;
  let moveBeforeLast = lastMove;

  // Invariant: the root lies in [low, high], and x strictly between them.
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const step = newtonStep(x);
    if (step > 0) low = x;
    else if (step <= 0) high = x;
    else break;

    const size = Math.abs(step);
    let next = x + step;
    if (size <= NEGLIGIBLE_STEP * x) return Math.min(high, Math.max(low, next));
    if (next <= low || next >= high || size > moveBeforeLast / 2) {
      next = middleOf(low, high);
      if (next <= low || next >= high) return low;
    }
    moveBeforeLast = lastMove;
    lastMove = Math.abs(next - x);
    x = next;
  }
  return NaN;
}

/** Halves the orders of magnitude first, since a bracket may span hundreds of them. */
export function middleOf(low: number, high: number): number {
  if (low === 0) return high / 4;
  return high > 16 * low ? Math.sqrt(low) * Math.sqrt(high) : (low + high) / 2;
}
