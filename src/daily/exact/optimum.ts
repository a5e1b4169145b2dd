import type { Product } from "../product";
import { type Table, TableRule } from "../rules/table";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import { type Bounds, chainWithin } from "./bounds";
import { accuracyFor, SEARCH_TAIL } from "./budget";
import type { Chain } from "./chain";
import { Iteration, moneyOf, type Policy } from "./iteration";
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
  return new TableRule(product.terms.pack, chain.codec, tablesOf(chain, policy, bounds), otherwise);
}

function tablesOf({ days }: Chain, policy: Policy, bounds: Bounds): Table[] {
  return days.map(({ mornings, orders }, weekday) => ({
    mornings,
    orders: new Int16Array(policy[weekday].map((choice) => orders.values[choice])),
    position: bounds.positions[weekday],
  }));
}
