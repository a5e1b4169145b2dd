import type { Product } from "../product";
import { type Table, TableRule } from "../rules/table";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import { type Bounds, chainWithin } from "./bounds";
import { accuracyFor, SEARCH_TAIL } from "./budget";
import type { Day } from "./chain";
import { Iteration, moneyOf } from "./iteration";
import { servingPolicy } from "./serving";

/** The optimal rule within the bounds. `otherwise` answers for all other stocks. */
export function* optimalRule(
  product: Product,
  bounds: Bounds,
  otherwise: Rule,
): Task<TableRule | undefined> {
  const chain = yield* chainWithin(product, bounds);
  if (!chain) return undefined;
  const accuracy = accuracyFor(product);
  const iteration = new Iteration(chain, SEARCH_TAIL);
  const policy =
    product.serviceLevel > 0
      ? yield* servingPolicy(product, iteration, accuracy)
      : (yield* iteration.run(moneyOf(product), accuracy)).policy;
  if (!policy) return undefined;
  const tables: Table[] = [];
  for (const [weekday, day] of chain.days.entries()) {
    yield;
    tables.push(tableOf(day, policy[weekday], bounds.positions[weekday]));
  }
  return new TableRule(product.terms.pack, chain.codec, tables, otherwise);
}

function tableOf({ mornings, orders }: Day, choices: Int32Array, position: number): Table {
  const keys = mornings.keys.slice(0, mornings.size).sort();
  const chosen = new Int16Array(keys.length);
  for (let place = 0; place < keys.length; place++) {
    chosen[place] = orders.values[choices[mornings.placeOf(keys[place])]];
  }
  return { mornings: keys, orders: chosen, position };
}
