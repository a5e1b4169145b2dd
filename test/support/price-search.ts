import fc from "fast-check";
import { argumentsOf, ask, CellError, cellsOf, column } from "./functions";
import { between } from "./products";

export const markets = fc.oneof(
  fc.record({ price_response: fc.constant("linear"), elasticity: between(0.3, 5) }),
  fc.record({ price_response: fc.constant("constant_elasticity"), elasticity: between(1.3, 6) }),
);

async function highestProfit(item, elasticity, low, high) {
  const prices = Array.from({ length: 300 }, (_, index) => low * (high / low) ** (index / 299));
  const cells = await cellsOf("PRICE_PROFIT", column(prices), elasticity, ...argumentsOf(item));
  return Math.max(...cells.flat().filter((cell) => typeof cell === "number"));
}

/** OPTIMAL_PRICE searches over cycles. This holds it to a scan of prices, each solved by itself. */
export async function expectBestPrice([product, { price_response, elasticity }]) {
  const item = { ...product, price_response };
  const lowest = (item.cost || item.price / 100) / 3;
  const rival = await highestProfit(item, elasticity, lowest, item.price * 20);
  const price = await ask("OPTIMAL_PRICE", item, elasticity);
  if (price instanceof CellError) {
    if (item.order_cost === 0 && /has no best cycle/.test(price.message)) return;
    const isBounded = item.cost > 0 || (item.max_order > 0 && item.order_cost > 0);
    const runsAway = !isBounded && price_response === "constant_elasticity";
    if (runsAway && /no best price/.test(price.message)) return;
    expect(price.message).toMatch(/^No price makes a profit|^No order meets the terms/);
    return expect(rival).toBeLessThanOrEqual(0);
  }
  // As a spreadsheet would hand it back.
  const profit = await ask("PRICE_PROFIT", item, Number(price.toPrecision(15)), elasticity);
  const neighbour = await highestProfit(item, elasticity, price * 0.9, price * 1.1);
  expect(profit).toBeGreaterThan(0);
  expect(Math.max(rival, neighbour)).toBeLessThanOrEqual(profit * (1 + 1e-8));
}
