import type { Product } from "../product";
import type { Task } from "../task";
import { foresightFamily } from "./families";
import type { Ground } from "./ground";
import { leastThatHolds } from "./service";
import { type Sketch, sketchOf } from "./sketch";
import { GLANCE } from "./trial";

/** As a trigger: an order is placed only if no unit is expected to be left. */
const ALMOST_NONE = 0.4;

/** What tuning starts from. */
export interface Starts {
  /** The likeliest first. */
  readonly sketches: readonly Sketch[];
  /** A guess at the fine for a lost shopper that makes the service level pay. */
  readonly fine: number;
}

/** A sketch only guesses how often to order, so it is also drawn for other order costs. */
export function* startsFor(ground: Ground): Task<Starts> {
  const fine = yield* guessFine(ground);
  const product = withFine(ground.product, fine);
  const { orderCost, terms, meanShoppers, price } = product;
  const nudge = 0.15 * (price - terms.tiers[0].cost) * meanShoppers;
  const sketches: Sketch[] = [];
  for (const cost of new Set([orderCost, 0, orderCost / 2, 2 * orderCost + nudge])) {
    sketches.push(sketchOf({ ...product, orderCost: cost }));
    yield;
  }
  // A slow seller's demand is far from normal, and its answer often the smallest order there is.
  const { triggers, levels } = sketches[0];
  const smallest = {
    triggers: triggers.map(() => ALMOST_NONE),
    levels: levels.map(() => terms.least),
  };
  // Where a large order is cheap, it may pay to let each run out before the next comes.
  const runOut = { triggers: triggers.map((trigger) => Math.min(trigger, ALMOST_NONE)) };
  const variants = [smallest, runOut].map((variant) => ({ ...sketches[0], ...variant }));
  return { sketches: [...sketches, ...variants], fine };
}

function withFine(product: Product, fine: number): Product {
  return { ...product, shortageCost: product.shortageCost + fine };
}

function* guessFine(ground: Ground): Task<number> {
  const { product } = ground;
  const { serviceLevel, price } = product;
  if (serviceLevel === 0) return 0;
  const family = foresightFamily(product);
  const fineAt = (times: number): number => Math.max(0, times) ** 2 * price;
  const serves = function* (times: number): Task<boolean> {
    const rule = family.ruleOf(family.settingsFrom(sketchOf(withFine(product, fineAt(times)))));
    return (yield* ground.trialOf(rule).outcomeAfter(GLANCE)).fill_rate >= serviceLevel;
  };
  if (yield* serves(0)) return 0;
  return fineAt((yield* leastThatHolds(serves, 2)) ?? 1 / Math.sqrt(1.001 - serviceLevel));
}
