import { readNumber } from "../cells/numbers";
import { bestPrice } from "../model/analysis/best-price";
import { orderAtPrice } from "../model/analysis/pricing";
import { forEachItem } from "./answers";

/**
 * The selling price that earns the most, with the order chosen to suit it.
 * @customfunction OPTIMAL_PRICE OPTIMAL_PRICE
 * @param elasticity The percent of sales lost when today's price rises by 1%, as a positive number such as 1.5.
 */
export function optimalPrice(
  elasticity: unknown[][],
  price: unknown[][],
  cost: unknown[][],
  holding: unknown[][],
  order_cost: unknown[][],
  shelf_life: unknown[][],
  demand: unknown[][],
  rate?: unknown[][],
  shape?: unknown[][],
  options?: unknown[][][],
): Promise<unknown[][]> {
  return forEachItem(
    [price, cost, holding, order_cost, shelf_life, demand, rate, shape, options],
    async (item, cells, pacer) =>
      (await bestPrice(item, readNumber("elasticity", cells[0]), pacer)).price,
    { elasticity },
  );
}

/**
 * The profit per day (or your unit of time) at another price, with the best order for that price.
 * @customfunction PRICE_PROFIT PRICE_PROFIT
 * @param new_price The selling price to try. The price argument stays today's.
 * @param elasticity The percent of sales lost when today's price rises by 1%, as a positive number such as 1.5.
 */
export function profitAtPrice(
  new_price: unknown[][],
  elasticity: unknown[][],
  price: unknown[][],
  cost: unknown[][],
  holding: unknown[][],
  order_cost: unknown[][],
  shelf_life: unknown[][],
  demand: unknown[][],
  rate?: unknown[][],
  shape?: unknown[][],
  options?: unknown[][][],
): Promise<unknown[][]> {
  return forEachItem(
    [price, cost, holding, order_cost, shelf_life, demand, rate, shape, options],
    (item, cells) =>
      orderAtPrice(item, readNumber("elasticity", cells[1]), readNumber("new_price", cells[0]))
        .profit,
    { new_price, elasticity },
  );
}
