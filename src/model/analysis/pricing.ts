import { scaledCurve } from "../../demand/scaled";
import { ABOVE_ZERO } from "../../numerics/bounds";
import { NoAnswer, Refusal, requireFinite } from "../../refusal";
import { figure, given } from "../../wording";
import { bestOrderFor } from "../best-order";
import { Economics, salesCurveOf } from "../economics";
import { checkBounds, type Item } from "../item";
import type { Order } from "../order";
import { tiersOf } from "../terms/tiers";

/** How shoppers answer a price other than today's. */
export interface Market {
  /** The price at which nothing sells any more; Infinity if there is none. */
  readonly chokePrice: number;
  /** What demand is multiplied by at this price. */
  factorAt(price: number): number;
  /** The inverse of `factorAt`. */
  priceFor(factor: number): number;
  /** The price that earns the most on units that cost this much each. */
  bestPriceAt(unitCost: number): number;
}

export function marketOf({ price: today, options }: Item, elasticity: number): Market {
  checkBounds("elasticity", elasticity, ABOVE_ZERO);
  if (options.price_response === "linear") {
    const chokePrice = today * (1 + 1 / elasticity);
    return {
      chokePrice,
      factorAt: (price) => Math.max(0, 1 - elasticity * (price / today - 1)),
      priceFor: (factor) => today * (1 + (1 - factor) / elasticity),
      bestPriceAt: (unitCost) => (chokePrice + unitCost) / 2,
    };
  }
  if (elasticity <= 1) {
    throw new Refusal(
      `elasticity (${given(elasticity)}) must be above 1 for constant_elasticity, or a higher ` +
        "price would always earn more.",
      "elasticity",
    );
  }
  return {
    chokePrice: Infinity,
    factorAt: (price) => (price / today) ** -elasticity,
    priceFor: (factor) => today * factor ** (-1 / elasticity),
    bestPriceAt: (unitCost) => (unitCost * elasticity) / (elasticity - 1),
  };
}

/** The least that a unit can be bought for. Only a price above it can earn anything. */
export function lowestCostOf({ cost, options }: Item): number {
  return tiersOf(cost, options).pop()?.cost ?? cost;
}

/** The best order at another price. The item's `rate` was observed at its own. */
export function orderAtPrice(item: Item, elasticity: number, price: number): Order {
  const market = marketOf(item, elasticity);
  const curve = salesCurveOf(item);
  checkBounds("new_price", price, ABOVE_ZERO);
  const lowestCost = lowestCostOf(item);
  if (price <= lowestCost) {
    const limit = lowestCost < item.cost ? "the lowest cost in price_breaks" : "cost";
    throw new Refusal(
      `new_price (${given(price)}) must be above ${limit} (${given(lowestCost)}).`,
      "new_price",
    );
  }
  const factor = requireFinite(market.factorAt(price));
  if (factor === 0 || price >= market.chokePrice) {
    const limit = figure(Math.min(price, market.chokePrice));
    throw new NoAnswer(
      `Nothing sells at new_price (${given(price)}). With elasticity (${given(elasticity)}), ` +
        `it must be below ${limit}.`,
      "new_price",
    );
  }
  return bestOrderFor(new Economics({ ...item, price }, scaledCurve(curve, factor), item.cost));
}
