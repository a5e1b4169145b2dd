import { type Counts, countsWith, quantilesOf } from "../../numerics/counts";
import { Random, scrambled } from "../../numerics/random";
import type { Product } from "../product";
import type { Task } from "../task";

/** The shoppers of each day from a Monday on, by the unit that they take. */
export interface Footfall {
  readonly oldestFirst: Int32Array;
  readonly freshestFirst: Int32Array;
  /** Settles who buys and what spoils. */
  readonly seed: number;
}

/** Each use has its own days, so that no rule is judged on those that it was fitted to. */
const USES = ["tuning", "checking", "valuing", "replaying"] as const;
type Use = (typeof USES)[number];

/**
 * Products do not share their luck, or a whole catalogue would err the same way. Money and service
 * are left out, so that one product is compared on the same days at any of them.
 */
function seedOf(
  { shoppers, dispersion, life, leadTime, freshestFirst }: Product,
  use: Use,
): number {
  const traits = [...shoppers, dispersion, life, leadTime, freshestFirst];
  return traits.reduce(
    (seed, trait) => scrambled(seed + Math.round(1000 * trait)),
    USES.indexOf(use) + 1,
  );
}

/** The shoppers of one stream, which has `share` of them, on a weekday. */
function shoppersOn(product: Product, weekday: number, share: number): Counts {
  const mean = product.shoppers[weekday] * share;
  return countsWith(mean, mean * product.dispersion);
}

/**
 * Days are independent, except for tuning. There each weekday gets one draw from each of equally
 * likely slices, in a random order, so that few days are typical of many.
 */
export function* drawFootfall(product: Product, days: number, use: Use): Task<Footfall> {
  const seed = seedOf(product, use);
  const random = new Random(seed);
  const { period, freshestFirst } = product;
  const streams = [new Int32Array(days), new Int32Array(days)];
  for (const [stream, share] of [1 - freshestFirst, freshestFirst].entries()) {
    for (let weekday = 0; weekday < period && share > 0; weekday++) {
      const counts = shoppersOn(product, weekday, share);
      yield;
      const quantile = quantilesOf(counts);
      const draw = use === "tuning" ? drawEvenly : drawIndependently;
      draw(streams[stream].subarray(weekday), period, quantile, random);
      yield;
    }
  }
  return { oldestFirst: streams[0], freshestFirst: streams[1], seed };
}

type Quantile = (share: number) => number;

function drawIndependently(days: Int32Array, step: number, at: Quantile, random: Random): void {
  for (let day = 0; day < days.length; day += step) days[day] = at(random.uniform());
}

function drawEvenly(days: Int32Array, step: number, at: Quantile, random: Random): void {
  const slices = Math.ceil(days.length / step);
  for (let slice = 0; slice < slices; slice++) {
    const other = step * Math.floor(random.uniform() * (slice + 1));
    days[step * slice] = days[other];
    days[other] = at((slice + random.uniform()) / slices);
  }
}
