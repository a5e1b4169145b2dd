import { Random } from "../numerics/random";
import { Trials } from "../numerics/trials";
import type { Product } from "./product";
import { drawFootfall } from "./shop/footfall";
import type { Outcome } from "./shop/ledger";
import { Shop } from "./shop/shop";
import type { Rule } from "./shop/stock";
import type { Task } from "./task";
import { effortFor } from "./tuning/effort";

/** Far past the limit on the mean, and a small integer to every engine. */
const MOST_SHOPPERS = 1e9;

/** The shoppers of one day after another. */
export interface History {
  /** Of the first day. Monday is 0. */
  readonly weekday: number;
  readonly shoppers: readonly number[];
}

export interface ReplayedDay {
  readonly shoppers: number;
  readonly ordered: number;
  readonly delivered: number;
  readonly sold: number;
  /** Shoppers who found the shelf empty. */
  readonly lost: number;
  readonly wasted: number;
  /** On the shelf at the close. */
  readonly stock: number;
}

export interface Replay {
  readonly figures: Outcome;
  readonly openingStock: number;
  readonly days: readonly ReplayedDay[];
}

/** The shop first runs on drawn shoppers, so that the history starts with a usual shelf. */
export function* replayOf(product: Product, rule: Rule, history: History): Task<Replay> {
  const warmUp = effortFor(product).warmUp + history.weekday;
  const length = warmUp + history.shoppers.length;
  const footfall = yield* drawFootfall(product, length, "replaying");
  const random = new Random(footfall.seed + 1);
  const takesFreshest = new Trials(product.freshestFirst);
  // Fractions of a unit are carried to the next day.
  let carried = 0;
  history.shoppers.forEach((sales, day) => {
    const wanted = Math.max(0, Math.min(MOST_SHOPPERS, sales)) + carried;
    const shoppers = Math.round(wanted) | 0;
    carried = wanted - shoppers;
    const freshestFirst = takesFreshest.successes(random, shoppers, shoppers);
    footfall.freshestFirst[warmUp + day] = freshestFirst;
    footfall.oldestFirst[warmUp + day] = shoppers - freshestFirst;
  });

  const shop = new Shop(product, rule, footfall);
  const { stock } = shop;
  const before = yield* shop.run(warmUp);
  const openingStock = stock.onShelf;
  const days: ReplayedDay[] = [];
  while (stock.day < length) {
    const underWay = stock.onOrder;
    const { shoppers, delivered, sold, lost, expired, spoiled } = yield* shop.run(1);
    const ordered = stock.onOrder - underWay + delivered;
    const wasted = expired + spoiled;
    days.push({ shoppers, ordered, delivered, sold, lost, wasted, stock: stock.onShelf });
  }
  return { figures: shop.outcomeOf(shop.ledger.since(before)), openingStock, days };
}
