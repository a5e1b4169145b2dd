import { DAYS_A_WEEK } from "../../model/weekdays";
import type { Product } from "../product";
import type { Task } from "../task";
import type { Footfall } from "./footfall";
import type { Figures } from "./ledger";
import { Shop } from "./shop";
import type { Rule } from "./stock";

const BATCHES = 40;
/** Student's t for 95%, with two degrees of freedom spent on the line. */
const STUDENT = 2.024;
/** The first days are left out, since the shop opens empty: as many as in a batch. */
const WARM_UP_BATCHES = 1;

export interface Estimate extends Figures {
  /** Half the 95% interval of the fill rate. */
  readonly fillError: number;
}

/** A rule's figures in the long run, from batches of days so long that they are as if independent. */
export function* estimate(product: Product, rule: Rule, footfall: Footfall): Task<Estimate> {
  const weeks = footfall.oldestFirst.length / (BATCHES + WARM_UP_BATCHES) / DAYS_A_WEEK;
  const days = DAYS_A_WEEK * Math.floor(weeks);
  const shop = new Shop(product, rule, footfall);
  const warmUp = yield* shop.run(WARM_UP_BATCHES * days);
  const batches = [];
  while (batches.length < BATCHES) batches.push(yield* shop.run(days));

  const { meanShoppers } = product;
  const luck = batches.map(({ shoppers }) => shoppers / days / meanShoppers - 1);
  const profits = batches.map((batch) => shop.outcomeOf(batch).profit);
  const losses = batches.map(({ lost }) => lost / days / meanShoppers);
  const [profit, lost] = [profits, losses].map((values) => withoutLuck(values, luck));
  const total = shop.ledger.since(warmUp);
  return {
    ...shop.outcomeOf(total),
    profit: profit.mean,
    error: profit.error,
    fill_rate: total.delivered > 0 ? Math.max(0, Math.min(1, 1 - lost.mean)) : 0,
    fillError: lost.error,
    isExact: false,
  };
}

/**
 * Much of a batch's luck is in how many shoppers came, whose true mean is known. This is where the
 * least-squares line through the batches has a luck of 0.
 */
function withoutLuck(values: number[], luck: number[]): { mean: number; error: number } {
  const average = (term: (batch: number) => number): number =>
    values.reduce((sum, _, batch) => sum + term(batch), 0) / BATCHES;
  const meanValue = average((batch) => values[batch]);
  const meanLuck = average((batch) => luck[batch]);
  // The floor leaves the line flat where the same number came in every batch.
  const luckVariance = Math.max(
    1e-18,
    average((batch) => (luck[batch] - meanLuck) ** 2),
  );
  const slope =
    average((batch) => (luck[batch] - meanLuck) * (values[batch] - meanValue)) / luckVariance;
  const mean = meanValue - slope * meanLuck;
  const scatter = average((batch) => (values[batch] - mean - slope * luck[batch]) ** 2);
  const leverage = 1 + Math.min(1, meanLuck ** 2 / luckVariance);
  return { mean, error: STUDENT * Math.sqrt((scatter * leverage) / (BATCHES - 2)) };
}
