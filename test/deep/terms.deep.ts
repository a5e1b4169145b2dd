import fc from "fast-check";
import { expectBestOrder } from "../support/brute-force";
import { expectBestPrice, markets } from "../support/price-search";
import { productsWithTerms } from "../support/products";

/** Tries every case before it fails, and counts what `check` gives for them. */
async function outcomesOf(arbitrary, numRuns, check) {
  const counts = new Map();
  const faults = [];
  for (const drawn of fc.sample(arbitrary, { seed: 2735, numRuns, unbiased: true })) {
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

test("brute force finds no better order for 50,000 products with terms", async () => {
  const kinds = await outcomesOf(productsWithTerms, 50_000, expectBestOrder);
  // A clean run means little unless the products reach every kind of answer.
  expect(kinds.size).toBe(6);
  expect(Math.min(...kinds.values())).toBeGreaterThan(500);
});

test("a scan finds no better price for 3,000 products with terms", async () => {
  await outcomesOf(fc.tuple(productsWithTerms, markets), 3000, expectBestPrice);
});
