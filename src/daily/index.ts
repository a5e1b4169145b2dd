// The day-to-day model. Each answer is the same on every run, is worked out once, and rests on the
// way; a pacer whose signal aborts drops the work.

import type { Item } from "../model/item";
import { DAYS_A_WEEK } from "../model/weekdays";
import { Pacer } from "../numerics/pacer";
import { studyOf } from "./memory";
import { type Morning, stockOf } from "./morning";
import type { Product } from "./product";
import { type History, type Replay, replayOf } from "./replay";
import type { ParLevel } from "./rules/par";
import type { Figures } from "./shop/ledger";
import type { RuleName } from "./study";
import { perform } from "./task";

export type { Lot, Morning } from "./morning";
export type { History, Replay, ReplayedDay } from "./replay";
export type { ParLevel } from "./rules/par";
export type { Figures, Outcome } from "./shop/ledger";
export { RULE_NAMES, type RuleName } from "./study";

/** The item in whole days and units. Refuses one that is past the model's limits. */
export function productOf(item: Item): Product {
  return studyOf(item).product;
}

/** The units to order this morning by the best rule; 0 on a day without ordering. */
export async function orderToday(
  item: Item,
  morning: Morning,
  pacer = new Pacer(),
): Promise<number> {
  const study = studyOf(item);
  const { product } = study;
  const { rule, deliveries } = study.best ?? (await perform(study.findBest(), pacer));
  if (!product.ordersOn[morning.weekday]) return 0;
  const daysApart = DAYS_A_WEEK / deliveries;
  const units = product.terms.nearest(daysApart * product.meanShoppers * product.buyChances[0]);
  return rule.order(stockOf(product, morning, { units, daysApart }));
}

/** By weekday of ordering, Monday first; nothing on a day without. None that miss a service level. */
export async function parLevels(
  item: Item,
  pacer = new Pacer(),
): Promise<readonly (ParLevel | undefined)[]> {
  const study = studyOf(item);
  const { rule, shortfall } = study.par ?? (await perform(study.findPar(), pacer));
  if (shortfall) throw shortfall;
  return rule.levels;
}

/** How a rule does in the long run. */
export async function figuresOf(item: Item, rule: RuleName, pacer = new Pacer()): Promise<Figures> {
  const study = studyOf(item);
  return study.figures[rule] ?? perform(study.findFigures(rule), pacer);
}

/** How a rule would have done with these shoppers. */
export async function replay(
  item: Item,
  rule: RuleName,
  history: History,
  pacer = new Pacer(),
): Promise<Replay> {
  const study = studyOf(item);
  const found = await perform(study.findRule(rule), pacer);
  return perform(replayOf(study.product, found, history), pacer);
}
