import fc from "fast-check";
import { expectBestOrder } from "../support/brute-force";
import { outcomesOf } from "../support/outcomes";
import { expectBestPrice, markets } from "../support/price-search";
import { productsWithTerms } from "../support/products";

test("brute force finds no better order for 50,000 products with terms", async () => {
  const kinds = await outcomesOf(productsWithTerms, 50_000, expectBestOrder);
  // A clean run means little unless the products reach every kind of answer.
  expect(kinds.size).toBe(6);
  expect(Math.min(...kinds.values())).toBeGreaterThan(500);
});

test("a scan finds no better price for 3,000 products with terms", async () => {
  await outcomesOf(fc.tuple(productsWithTerms, markets), 3000, expectBestPrice);
});
