import { Broadcast, cellAt } from "../cells/broadcast";
import { toRange } from "../cells/cell";
import { isDemandTable, readDemandTable } from "../cells/demand";
import { readDemand } from "../cells/item";
import { readNumber } from "../cells/numbers";
import { optimalityAt, orderForCycle, stockInCycle } from "../model/given-cycle";
import { checkBounds } from "../model/item";
import { ZERO_OR_MORE } from "../numerics/bounds";
import { atMost } from "../numerics/rounding";
import { forEachItem, respond, spill } from "./answers";

/**
 * The profit per day (or your unit of time) if you order at a cycle of your choice.
 * @customfunction PROFIT PROFIT
 * @param cycle The time between deliveries, up to the life that is left on arrival.
 */
export function profit(
  cycle: unknown[][],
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
    (item, cells) => orderForCycle(item, readNumber("cycle", cells[0])).profit,
    { cycle },
  );
}

/**
 * The units to order for a cycle of your choice.
 * @customfunction ORDER_Q ORDER_Q
 * @param cycle The time between deliveries, up to the life that is left on arrival.
 */
export function orderQuantity(
  cycle: unknown[][],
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
    (item, cells) => orderForCycle(item, readNumber("cycle", cells[0])).quantity,
    { cycle },
  );
}

/**
 * The test value H at a cycle. Above 0 a longer cycle earns more; below 0 a shorter one does.
 * @customfunction H_VALUE H_VALUE
 * @param cycle The time between deliveries, up to the life that is left on arrival.
 */
export function optimality(
  cycle: unknown[][],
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
    (item, cells) => optimalityAt(item, readNumber("cycle", cells[0])),
    { cycle },
  );
}

/**
 * The units in stock some time after a delivery.
 * @customfunction STOCK STOCK
 * @param time The time since the delivery, from 0 to the cycle.
 * @param cycle The time between deliveries, up to the life that is left on arrival.
 */
export function stock(
  time: unknown[][],
  cycle: unknown[][],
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
      stockInCycle(item, readNumber("time", cells[0]), readNumber("cycle", cells[1])),
    { time, cycle },
  );
}

/**
 * The units sold per day (or your unit of time) at a given age; 0 after expiry.
 * @customfunction DEMAND DEMAND
 * @param age The product's age, from 0 when it is fresh.
 */
export function demandAtAge(
  age: unknown[][],
  shelf_life: unknown[][],
  demand: unknown[][],
  rate?: unknown[][],
  shape?: unknown[][],
): Promise<unknown[][]> {
  return respond(() => {
    const size = new Broadcast();
    const table = isDemandTable(toRange(demand)) ? readDemandTable(demand) : undefined;
    const ranges = Object.entries({
      age,
      shelf_life,
      demand: table ? null : demand,
      rate,
      shape,
    }).map(([name, argument]) => size.include(name, argument));
    return spill(size, (row, column) => {
      const [age, shelf_life, demand, rate, shape] = ranges.map((range) =>
        cellAt(range, row, column),
      );
      const curve = readDemand({ shelf_life, demand, rate, shape }, table);
      const at = readNumber("age", age);
      const expiry = readNumber("shelf_life", shelf_life);
      checkBounds("age", at, ZERO_OR_MORE);
      return atMost(at, expiry) ? curve.rateAt(Math.min(at, expiry)) : 0;
    });
  });
}
