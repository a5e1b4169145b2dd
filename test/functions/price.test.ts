import fc from "fast-check";
import { expectNear, expectNoAnswer, expectRefusal } from "../support/expectations";
import { ask } from "../support/functions";
import { expectBestPrice, markets } from "../support/price-search";
import { EXAMPLE, forAll, products, productsWithTerms } from "../support/products";

test.each([
  ["any demand", products],
  ["any terms", productsWithTerms],
])("no price on a fine grid beats the best, with %s", (_kind, items) =>
  forAll(fc.tuple(items, markets), 60, expectBestPrice),
);

test("at today's price the profit is MAX_PROFIT's", () =>
  forAll(productsWithTerms, 50, async (item) => {
    expect(await ask("PRICE_PROFIT", item, item.price, 2)).toEqual(await ask("MAX_PROFIT", item));
  }));

test("another price scales demand as the response says", async () => {
  const at = (rate) => ask("MAX_PROFIT", { ...EXAMPLE, price: 2.5, rate });
  const constant = { ...EXAMPLE, price_response: "Constant elasticity" };
  expectNear(await ask("PRICE_PROFIT", EXAMPLE, 2.5, 2), await at(10), 1e-12);
  expectNear(await ask("PRICE_PROFIT", constant, 2.5, 2), await at(12.8), 1e-12);
});

test("without ageing or holding, the best price is the textbook's", async () => {
  const item = { ...EXAMPLE, demand: "constant", holding: 0 };
  const constant = { ...item, price_response: "constant_elasticity" };
  expectNear(await ask("OPTIMAL_PRICE", item, 1), 2.5, 1e-12);
  expectNear(await ask("OPTIMAL_PRICE", constant, 3), 1.5, 1e-12);
});

test("a delivery day past U does not force the price up", async () => {
  // Sales are 20·(3 − p), and a unit costs 1 + 0.2·7/2 on average, so (3 + 1.7)/2 is best.
  const item = {
    ...EXAMPLE,
    demand: "constant",
    holding: 0.2,
    order_cost: 20,
    delivery_interval: 7,
  };
  expectNear(await ask("OPTIMAL_PRICE", item, 2), 2.35, 1e-12);
});

test("today's price may be below cost", async () => {
  const item = { ...EXAMPLE, price: 0.9, order_cost: 1 };
  expect(await ask("OPTIMAL_PRICE", item, 1)).toBeGreaterThan(1.4);
});

test("says so when no price pays", async () => {
  expectNoAnswer(await ask("OPTIMAL_PRICE", { ...EXAMPLE, order_cost: 5000 }, 2), /No price makes/);
  expectNoAnswer(await ask("OPTIMAL_PRICE", { ...EXAMPLE, price: 0.5 }, 2), /No price makes/);
});

test.each([
  { holding: 0 },
  { holding: 0.05 },
  { holding: 0, case_pack: 100 },
  { holding: 0.5, case_pack: 100 },
  { holding: 0, case_pack: 100, delivery_interval: 3 },
])("free goods with %j have no best price", async (changes) => {
  const item = { ...EXAMPLE, cost: 0, ...changes, price_response: "constant_elasticity" };
  expectNoAnswer(await ask("OPTIMAL_PRICE", item, 3), /no best price/);
});

test("refuses an elasticity or a price that makes no sense", async () => {
  const constant = { ...EXAMPLE, price_response: "constant_elasticity" };
  expectRefusal(await ask("OPTIMAL_PRICE", EXAMPLE, -1.5), /elasticity \(-1.5\) must be above 0/);
  expectRefusal(await ask("OPTIMAL_PRICE", constant, 1), /elasticity \(1\) must be above 1/);
  expectRefusal(await ask("PRICE_PROFIT", EXAMPLE, 0.8, 2), /new_price \(0.8\).*above cost \(1\)/);
  expectNoAnswer(await ask("PRICE_PROFIT", EXAMPLE, 3, 2), /Nothing sells.*must be below 3/);
});
