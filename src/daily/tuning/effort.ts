import { DAYS_A_WEEK } from "../../model/weekdays";
import type { Product } from "../product";
import { sketchOf } from "./sketch";

const SLOW_SELLER = 5;
const SHORT_LIFE = 7;
const LONG_LEAD_TIME = 18;

/** With few shoppers and no weekdays, a day is quick to simulate and a stock quick to list. */
function isSlowAndFlat({ meanShoppers, period }: Product): boolean {
  return meanShoppers <= SLOW_SELLER && period === 1;
}

/** Worth more work: whole units and ages matter most here, and no formula does as well. */
export function isDelicate(product: Product): boolean {
  return isSlowAndFlat(product) && product.life + product.leadTime <= SHORT_LIFE;
}

/** How many days of each kind a product gets. They follow from the product, never from the clock. */
export interface Effort {
  readonly warmUp: number;
  readonly tuning: number;
  readonly checking: number;
  readonly valuing: number;
  /** About the profit per day, but never near 0: what a gain is large or small beside. */
  readonly stake: number;
}

export function effortFor(product: Product): Effort {
  const { price, meanShoppers, dispersion, terms, life, leadTime, period, serviceLevel } = product;
  const { cycle, profit } = sketchOf(product);
  // Settings fitted to n days lose about 1/n of a cycle's risk, which is weighed against its profit.
  const risk = (price + product.shortageCost) * Math.sqrt(meanShoppers * dispersion * cycle);
  const margin = Math.max(price - terms.tiers[0].cost, price / 100);
  const stake = Math.max(Math.abs(profit), 0.15 * margin * meanShoppers);
  const rareLosses = serviceLevel > 0 ? 60 / (1 - serviceLevel) : 0;
  const needed = Math.max((2500 * risk) / stake, 120 * cycle, 150 * leadTime, rareLosses);
  // A day takes the longer to simulate, the more orders are under way.
  const pace = Math.min(1, LONG_LEAD_TIME / leadTime);
  const leastValued = isDelicate(product) ? 600_000 : isSlowAndFlat(product) ? 120_000 : 20_000;
  return {
    warmUp: inWeeks(DAYS_A_WEEK + 2 * leadTime + Math.min(life, 3 * cycle)),
    // A week has several times as many settings to try, on the same budget.
    tuning:
      period === 1 ? within(2 * needed, 6000, 40_000 * pace) : within(needed, 2000, 16_000 * pace),
    checking: within(8 * needed, 25_000, 120_000 * pace),
    valuing: within(Math.max(10 * needed, 400 * cycle, 41 * life), leastValued, 200_000),
    stake,
  };
}

function within(days: number, fewest: number, most: number): number {
  return inWeeks(Math.max(fewest, Math.min(most, days)));
}

export function inWeeks(days: number): number {
  return DAYS_A_WEEK * Math.ceil(days / DAYS_A_WEEK);
}
