import type { Product } from "../product";
import { atLeast, type Table, TableRule } from "../rules/table";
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
  return policy && new TableRule(chain.codec, tablesOf(chain, policy, bounds), otherwise);
}

/** Where the bound on the position may have held an order back, the best may be larger. */
function tablesOf({ product, days }: Chain, policy: Policy, bounds: Bounds): Table[] {
  return days.map(({ mornings, firstChoices, orders }, weekday) => ({
    mornings,
    orders: new Int16Array(mornings.size).map((_, morning) => {
      const choice = policy[weekday][morning];
      const units = orders.values[choice];
      const isLast = choice + 1 === firstChoices.values[morning + 1];
      const next = Math.max(product.terms.least, units + product.terms.pack);
      return isLast && next <= bounds.orders[weekday] ? atLeast(units) : units;
    }),
  }));
}
