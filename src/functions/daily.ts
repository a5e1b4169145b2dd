import {
  type Holding,
  type HoldingName,
  holdsLots,
  readLots,
  readTotal,
} from "../catalogue/order/lots";
import { checkLots, orderFor } from "../catalogue/order/morning";
import { RULE_FIELDS } from "../catalogue/order/rule-fields";
import { readShoppers } from "../catalogue/order/shoppers";
import { readToday, type Today } from "../catalogue/order/today";
import { type Cell, toRange } from "../cells/cell";
import { figuresOf, type Outcome, parLevels, replay, RULE_NAMES, type RuleName } from "../daily";
import { shortWeekday } from "../model/weekdays";
import { Pacer } from "../numerics/pacer";
import { forEachItem, forOneItem, tableOf } from "./answers";

/**
 * The units to order this morning, given the weekday, the stock on the shelf and what is on order.
 * @customfunction ORDER_TODAY ORDER_TODAY
 * @param today A date, or a weekday's name such as "Mon".
 * @param stock The units on the shelf, or two columns: days left (1 on the last selling day) or expiry date, and units.
 * @param on_order The units that come with the next delivery, or two columns: days until arrival (1 is tomorrow) or date, and units.
 */
export function orderThisMorning(
  today: unknown[][],
  stock: unknown[][],
  on_order: unknown[][],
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
  const ranges = { stock: toRange(stock), on_order: toRange(on_order) };
  // Lots are one value, so a blank broadcasts in their place.
  const totals = (name: HoldingName): unknown => (holdsLots(ranges[name]) ? null : ranges[name]);
  const read = (name: HoldingName, cell: Cell, day: Today): Holding =>
    holdsLots(ranges[name]) ? readLots(name, ranges[name], day) : readTotal(name, cell);
  return forEachItem(
    [price, cost, holding, order_cost, shelf_life, demand, rate, shape, options],
    (item, cells, pacer) => {
      const day = readToday(cells[0]);
      const morning = {
        today: day,
        stock: read("stock", cells[1], day),
        onOrder: read("on_order", cells[2], day),
      };
      checkLots(item, morning);
      return orderFor(item, morning, pacer);
    },
    { today, stock: totals("stock"), on_order: totals("on_order") },
  );
}

/**
 * A sheet to order by: for each weekday, the stock at which to reorder and the level to top up to.
 * @customfunction PAR_LEVELS PAR_LEVELS
 */
export function parSheet(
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
      const rows = (await parLevels(item)).map((level, weekday) => ({
        day: shortWeekday(weekday),
        reorder_at: level?.reorder_at,
        par: level?.par,
      }));
      return tableOf(["day", "reorder_at", "par"], rows);
    },
  );
}

/**
 * Profit, shoppers served and waste when sales vary by chance: for the best, par and steady rules.
 * @customfunction SIMULATE SIMULATE
 */
export function simulate(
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
    (item) => ruleTable((rule, pacer) => figuresOf(item, rule, pacer)),
  );
}

/**
 * What the best, par and steady rules would have earned, served and wasted on your real sales.
 * @customfunction REPLAY REPLAY
 * @param dates A column of dates. For a fair test, use later days than those that gave you the rate of sale.
 * @param sales The units sold on each of those dates. A day without a row sold nothing.
 */
export function replaySales(
  dates: unknown[][],
  sales: unknown[][],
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
    (item) => {
      const days = readShoppers(dates, sales);
      return ruleTable(async (rule, pacer) => (await replay(item, rule, days, pacer)).figures);
    },
  );
}

async function ruleTable(
  outcomeOf: (rule: RuleName, pacer: Pacer) => Promise<Outcome>,
): Promise<unknown[][]> {
  const pacer = new Pacer();
  const rows = [];
  for (const rule of RULE_NAMES) rows.push({ rule, error: "", ...(await outcomeOf(rule, pacer)) });
  return tableOf(RULE_FIELDS, rows);
}
