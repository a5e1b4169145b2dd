import { bestOrderFor } from "../model/best-order";
import { economicsOf } from "../model/economics";
import { noteOnDailyOptions } from "../model/note";
import { PLAN_FIELDS, planFor } from "../model/plan";
import { regimeFor, RESULTS } from "../model/results";
import { Pacer } from "../numerics/pacer";
import { forEachItem, forOneItem } from "./answers";

/**
 * How often to order: the time between deliveries that earns the most.
 * @customfunction OPTIMAL_T OPTIMAL_T
 */
export function optimalCycle(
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
    RESULTS.cycle,
  );
}

/**
 * How much to order: the units per delivery that earn the most.
 * @customfunction OPTIMAL_Q OPTIMAL_Q
 */
export function optimalQuantity(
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
    RESULTS.quantity,
  );
}

/**
 * The profit per day (or your unit of time) with the best order. Negative if all orders lose.
 * @customfunction MAX_PROFIT MAX_PROFIT
 */
export function maximumProfit(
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
    RESULTS.profit,
  );
}

/**
 * The test value Ω. Below 0, it pays to reorder early; otherwise the longest cycle is best.
 * @customfunction OMEGA OMEGA
 */
export function omega(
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
    RESULTS.omega,
  );
}

/**
 * What limits the best cycle: "interior" (nothing), "shelf-life limit" or "margin limit".
 * @customfunction REGIME REGIME
 */
export function regime(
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
    regimeFor,
  );
}

/**
 * The whole plan for one product: cycle, quantity, cases, profit, waste, reorder point and a note.
 * @customfunction SOLVE SOLVE
 */
export function solve(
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
  return forOneItem(
    [price, cost, holding, order_cost, shelf_life, demand, rate, shape, options],
    async (item) => {
      const pacer = new Pacer();
      const economics = economicsOf(item);
      const order = bestOrderFor(economics);
      // The note searches again for each term.
      if (pacer.isDue()) await pacer.rest();
      const steady = planFor(economics, order);
      const plan = { ...steady, note: `${steady.note} ${noteOnDailyOptions(item)}`.trim() };
      return PLAN_FIELDS.map((field) => [field, plan[field] ?? ""]);
    },
  );
}
