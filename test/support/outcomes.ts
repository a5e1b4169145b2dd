import fc from "fast-check";

export const casesOf = (arbitrary, numRuns) =>
  fc.sample(arbitrary, { seed: 2735, numRuns, unbiased: true });

/** Tries every case before it fails, and counts what `check` gives for them. */
export async function outcomesOf(arbitrary, numRuns, check) {
  const counts = new Map();
  const faults = [];
  for (const drawn of casesOf(arbitrary, numRuns)) {
    try {
      const outcome = await check(drawn);
      counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
    } catch (error) {
      faults.push(`${error.message} for ${JSON.stringify(drawn)}`);
    }
  }
  expect({ count: faults.length, first: faults.slice(0, 10) }).toEqual({ count: 0, first: [] });
  return counts;
}
