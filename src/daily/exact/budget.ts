import type { Product } from "../product";
import { isDelicate } from "../tuning/effort";
import { type Bounds, countStates } from "./bounds";
import { crowdsOn } from "./crowd";
import { type Accuracy, OTHER_PASSES } from "./iteration";

/** Work is counted in passes over one state, of which a second holds about 400 million. */
export const LIGHT_WORK = 1.6e7;
const USUAL_WORK = 2.5e7;
const HEAVY_WORK = 2e8;

/** About 70 MB while they are worked on. */
const MOST_STATES = 8e5;
/** The explorer counts a stock down unit by unit, on the call stack. */
export const LARGEST_POSITION = 1500;
const PASSES_TO_FIND_A_STATE = 120;
/** A service level takes this many solutions' work to meet. */
const ROUNDS_FOR_SERVICE = 10;
/** With more shoppers a day the passes are too many, and the lots too large to count down. */
const MOST_SHOPPERS = 400;

/** Shoppers beyond a chance this small are left out while searching. */
export const SEARCH_TAIL = 1e-5;

export function workFor(product: Product): number {
  return isDelicate(product) ? HEAVY_WORK : USUAL_WORK;
}

export function coarseWorkFor(product: Product): number {
  return isDelicate(product) ? HEAVY_WORK : USUAL_WORK / 3;
}

export function affords(product: Product, bounds: Bounds, work: number): boolean {
  if (Math.max(...bounds.positions) > LARGEST_POSITION) return false;
  const most = statesFor(product, work);
  return countStates(product, bounds, most) <= most;
}

export function accuracyFor(product: Product): Accuracy {
  const turnover = turnoverOf(product);
  return {
    aim: 1e-7 * turnover,
    enough: 3e-5 * turnover,
    ample: LIGHT_WORK / 4,
    most: (product.serviceLevel > 0 ? 0.4 : 2) * workFor(product),
  };
}

/** How many states can be solved with so much work. */
export function statesFor(product: Product, work: number): number {
  const { life, leadTime, period, spoilChance, meanShoppers, serviceLevel, dispersion } = product;
  if (meanShoppers + dispersion > MOST_SHOPPERS) return 0;
  let passes = OTHER_PASSES + (spoilChance > 0 ? 4 + meanShoppers * Math.min(life, 4) : 0);
  for (let weekday = 0; weekday < period; weekday++) {
    for (const crowd of crowdsOn(product, weekday, SEARCH_TAIL)) passes += crowd.passes / period;
  }
  // The start is forgotten after a few lifetimes.
  const sweeps = Math.max(6, (10 + 4 * (life + leadTime)) / period);
  const rounds = serviceLevel > 0 ? ROUNDS_FOR_SERVICE : 1;
  const most = spoilChance > 0 ? MOST_STATES / 10 : MOST_STATES;
  return Math.min(most, work / (PASSES_TO_FIND_A_STATE + passes * sweeps * rounds));
}

/** The money that turns over in a day, as a measure for what is close enough. */
export function turnoverOf({ price, shortageCost, meanShoppers }: Product): number {
  return (price + shortageCost) * meanShoppers;
}
