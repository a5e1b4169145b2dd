import { readItem } from "../../../src/cells/item";
import { orderToday, parLevels } from "../../../src/daily";
import { sum, worldOf } from "./world";

export function itemOf(product) {
  const { price, cost, holding, order_cost, shelf_life, demand, rate, shape, ...options } = product;
  return readItem({ price, cost, holding, order_cost, shelf_life, demand, rate, shape, options });
}

/** The best rule as a buyer gets it: by asking each morning. Answers are kept, to ask less often. */
export function bestRuleOf(product) {
  const item = itemOf(product);
  const { life, period } = worldOf(product);
  const answers = new Map();
  const ask = async (key, weekday, stock) => {
    const lots = (units, from) =>
      units.flatMap((each, place) => (each > 0 ? [{ days: place + from, units: each }] : []));
    const morning = { stock: lots(stock.slice(0, life), 1), onOrder: lots(stock.slice(life), 1) };
    answers.set(key, await orderToday(item, { weekday, ...morning }));
    return answers.get(key);
  };
  return (weekday, stock) => {
    const key = String.fromCharCode(weekday % period, ...stock);
    return answers.get(key) ?? ask(key, weekday, stock);
  };
}

/** What a person does with a par sheet. */
export function ruleOfSheet({ case_pack = 1, min_order = 0, max_order = Infinity }, levels) {
  return (weekday, stock) => {
    const { reorder_at, par } = levels[weekday];
    const position = sum(stock);
    if (position > reorder_at || position >= par) return 0;
    const cases = Math.ceil(Math.max(par - position, min_order) / case_pack);
    return case_pack * Math.min(cases, Math.floor(max_order / case_pack));
  };
}

export const parRuleOf = async (product) => ruleOfSheet(product, await parLevels(itemOf(product)));
