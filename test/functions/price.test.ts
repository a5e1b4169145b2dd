import fc from "fast-check";
import { expectNear, expectNoAnswer, expectRefusal } from "../support/expectations";
import { argumentsOf, ask, CellError, cellsOf, column } from "../support/functions";
import { between, EXAMPLE, forAll, products, productsWithTerms } from "../support/products";

const markets = fc.oneof(
  fc.record({ price_response: fc.constant("linear"), elasticity: between(0.3, 5) }),
  fc.record({ price_response: fc.constant("constant_elasticity"), elasticity: between(1.3, 6) }),
);

async function highestProfit(item, elasticity, low, high) {
  const prices = Array.from({ length: 300 }, (_, index) => low * (high / low) ** (index / 299));
  const cells = await cellsOf("PRICE_PROFIT", column(prices), elasticity, ...argumentsOf(item));
  return Math.max(...cells.flat().filter((cell) => typeof cell === "number"));
}

test.each([
  ["any demand", products],
  ["any terms", productsWithTerms],
])("no price on a fine grid beats the best, with %s", (_kind, items) =>
  forAll(fc.tuple(items, markets), 60, async ([product, { price_response, elasticity }]) => {
    const item = { ...product, price_response };
    const rival = await highestProfit(item, elasticity, item.cost / 2, item.price * 20);
    const price = await ask("OPTIMAL_PRICE", item, elasticity);
    if (price instanceof CellError) {
      expectNoAnswer(price, /^No price makes a profit|^No order meets the terms/);
      return expect(rival).toBeLessThanOrEqual(0);
    }
    // As a spreadsheet would hand it back.
    const profit = await ask("PRICE_PROFIT", item, Number(price.toPrecision(15)), elasticity);
    const neighbour = await highestProfit(item, elasticity, price * 0.9, price * 1.1);
    expect(profit).toBeGreaterThan(0);
    expect(Math.max(rival, neighbour)).toBeLessThanOrEqual(profit * (1 + 1e-8));
  }),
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

test("today's price may be below cost", async () => {
  const item = { ...EXAMPLE, price: 0.9, order_cost: 1 };
  expect(await ask("OPTIMAL_PRICE", item, 1)).toBeGreaterThan(1.4);
});

test("says so when no price pays", async () => {
  expectNoAnswer(await ask("OPTIMAL_PRICE", { ...EXAMPLE, order_cost: 5000 }, 2), /No price makes/);
  expectNoAnswer(await ask("OPTIMAL_PRICE", { ...EXAMPLE, price: 0.5 }, 2), /No price makes/);
});

test.each([0, 0.05])("free goods with holding %d have no best price", async (holding) => {
  const item = { ...EXAMPLE, cost: 0, holding, price_response: "constant_elasticity" };
  expectNoAnswer(await ask("OPTIMAL_PRICE", item, 3), /no best price/);
});

test("refuses an elasticity or a price that makes no sense", async () => {
  const constant = { ...EXAMPLE, price_response: "constant_elasticity" };
  expectRefusal(await ask("OPTIMAL_PRICE", EXAMPLE, -1.5), /elasticity \(-1.5\) must be above 0/);
  expectRefusal(await ask("OPTIMAL_PRICE", constant, 1), /elasticity \(1\) must be above 1/);
  expectRefusal(await ask("PRICE_PROFIT", EXAMPLE, 0.8, 2), /new_price \(0.8\).*above cost \(1\)/);
  expectNoAnswer(await ask("PRICE_PROFIT", EXAMPLE, 3, 2), /Nothing sells.*must be below 3/);
});
