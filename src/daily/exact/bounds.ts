import { DAYS_A_WEEK } from "../../model/weekdays";
import type { Product } from "../product";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import { parFamily } from "../tuning/families";
import type { Ground } from "../tuning/ground";
import type { Sketch } from "../tuning/sketch";
import { GLANCE } from "../tuning/trial";
import { type Chain, chainOf, type Offers } from "./chain";

/** The share of a good rule's orders that the narrowest bounds are drawn around. */
const USUAL = 0.995;

/** How far the search for the optimum goes, by the day of the period on which it orders. */
export interface Bounds {
  readonly orders: readonly number[];
  /** Of stock and orders under way, with the order. */
  readonly positions: readonly number[];
  /** And not only those that orders lead to from an empty shop. */
  readonly listsEveryStock?: boolean;
}

/** What a good rule seldom passes. On a day when it never orders, what the sketch would. */
export function* usualBounds(ground: Ground, rule: Rule, sketch: Sketch): Task<Bounds> {
  const { product } = ground;
  const { period, terms } = product;
  const orders = sketch.levels.map((): number[] => []);
  const positions = sketch.levels.map((): number[] => []);
  const watched: Rule = {
    order(stock) {
      const units = rule.order(stock);
      if (units > 0) {
        orders[stock.weekday % period].push(units);
        positions[stock.weekday % period].push(stock.onShelf + stock.onOrder + units);
      }
      return units;
    },
  };
  yield* ground.trialOf(watched).outcomeAfter(2 * GLANCE);
  const usual = (values: number[]): number | undefined =>
    Int32Array.from(values).sort()[Math.floor(USUAL * values.length)];
  const pars = parFamily(product).settingsFrom(sketch).subarray(period);
  return {
    orders: orders.map((seen, day) => usual(seen) ?? terms.nearest(sketch.levels[day])),
    positions: positions.map((seen, day) => usual(seen) ?? Math.max(pars[day], terms.least)),
  };
}

/** From bounds that hardly any optimum would reach to those that leave it little room. */
export type Width = "ample" | "wide" | "fair" | "narrow";

export function widened(product: Product, usual: Bounds, width: Width): Bounds {
  const { terms, meanShoppers, dispersion, life } = product;
  const deviation = Math.sqrt(meanShoppers * dispersion);
  const plus = ({ orders, positions }: Bounds, room: number, spare: number): Bounds => ({
    orders: orders.map((order) => Math.min(terms.most, Math.floor(order + room))),
    positions: positions.map((position) => Math.floor(position + spare)),
  });
  const fair = Math.max(terms.pack, 1 + deviation / 2);
  if (width === "narrow") return plus(usual, 1, 1);
  if (width === "fair") return plus(usual, fair, fair + 1);

  // The optimum may order on other days, or up to a price break.
  const breaks = terms.tiers.filter(({ from }) => from <= 2 * life * meanShoppers + terms.least);
  const order = Math.max(...usual.orders, ...breaks.map(({ from }) => from));
  const position = Math.max(...usual.positions) + order - Math.max(...usual.orders);
  const level = {
    orders: usual.orders.map(() => order),
    positions: usual.orders.map(() => position),
  };
  if (width === "wide") return plus(level, fair + order / 4, fair + terms.least);
  const ample = terms.pack + 1 + deviation + order / 2;
  return plus(level, ample, ample + order);
}

/** Wider bounds, if those of an optimum's `usual` orders leave no room for one more case. */
export function eased(product: Product, bounds: Bounds, usual: Bounds): Bounds | undefined {
  const { pack, most } = product.terms;
  const isPressed = bounds.orders.some(
    (order, day) =>
      product.ordersOn[day] &&
      (Math.min(most, usual.orders[day] + pack) > order ||
        usual.positions[day] + pack > bounds.positions[day]),
  );
  if (!isPressed) return undefined;
  const fair = widened(product, usual, "fair");
  return {
    orders: bounds.orders.map((order, day) => Math.max(order, fair.orders[day])),
    positions: bounds.positions.map((position, day) => Math.max(position, fair.positions[day])),
  };
}

/** With the choice of nothing, and of each order within the bounds that meets the terms. */
export function chainWithin(
  product: Product,
  { orders, positions, listsEveryStock }: Bounds,
): Task<Chain | undefined> {
  const { terms } = product;
  const offers: Offers = ({ weekday, onShelf, onOrder }, offer) => {
    const largest = Math.min(orders[weekday], positions[weekday] - onShelf - onOrder);
    offer(0);
    for (let units = terms.least; units <= largest; units += terms.pack) offer(units);
  };
  const listedUpTo = listsEveryStock ? Math.max(...positions) : 0;
  const largestLot = Math.max(1, listedUpTo, ...orders);
  return chainOf(product, offers, { largestLot, mostStates: Infinity, listedUpTo });
}

/** At least as many states as the bounds allow, over the period; or else some number above `most`. */
export function countStates(product: Product, bounds: Bounds, most: number): number {
  const { life, leadTime, period, terms, ordersOn, freshestFirst, spoilChance } = product;
  const position = Math.max(...bounds.positions.filter((_, day) => ordersOn[day]));
  if (position > most) return position;
  if (bounds.listsEveryStock) {
    let count = period;
    for (let lots = 1; lots <= life + leadTime; lots++) count *= (position + lots) / lots;
    return count;
  }
  // Where shoppers take only the oldest unit, every lot but the oldest is whole.
  const anyLotShrinks = freshestFirst > 0 || spoilChance > 0;
  let count = 0;
  for (let weekday = 0; weekday < period; weekday++) {
    // The ways to have each total in the lots so far, from the newest back.
    const ways = new Float64Array(position + 1);
    ways[0] = 1;
    count++;
    for (let age = 0; age < life + leadTime && count <= most; age++) {
      const day = (weekday + age * (DAYS_A_WEEK - 1)) % period;
      if (!ordersOn[day]) continue;
      const isShelved = age >= leadTime;
      for (let total = position - 1; total >= 0 && count <= most; total--) {
        const largest = ways[total] > 0 ? Math.min(bounds.orders[day], position - total) : 0;
        for (let units = 1; units <= largest; units++) {
          const isWhole = units >= terms.least && units % terms.pack === 0;
          if (isWhole || isShelved) count += ways[total];
          if (isWhole || (isShelved && anyLotShrinks)) ways[total + units] += ways[total];
        }
      }
    }
  }
  return count;
}
