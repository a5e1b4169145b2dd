import { DAYS_A_WEEK } from "../model/weekdays";
import type { NoAnswer } from "../refusal";
import type { Product } from "./product";
import type { ParRule } from "./rules/par";
import type { Task } from "./task";
import { parFamily } from "./tuning/families";
import { Ground } from "./tuning/ground";
import { reasonParFallsShort } from "./tuning/service";
import type { Sketch } from "./tuning/sketch";
import { type Starts, startsFor } from "./tuning/starts";
import { Tuner } from "./tuning/tune";

/**
 * Where an order takes as long as it keeps, a top-up repeats whatever came before it: an order that
 * was too large makes a later one too small, for ever. Only a break in each week stops that, so such
 * a product's levels differ by weekday even if its shoppers do not.
 */
function echoes({ life, leadTime }: Product): boolean {
  return leadTime >= life;
}

/** The product as its par levels see it. */
export function forPar(product: Product): Product {
  return echoes(product) && product.period === 1 ? { ...product, period: DAYS_A_WEEK } : product;
}

export interface Par {
  readonly rule: ParRule;
  /** If even these levels miss the service level. */
  readonly shortfall?: NoAnswer;
}

export function* parFor(ground: Ground, starts: Starts): Task<Par> {
  const product = forPar(ground.product);
  if (product !== ground.product) {
    ground = yield* Ground.of(product);
    starts = yield* startsFor(ground);
  }
  const [first] = starts.sketches;
  const sketches = [...starts.sketches, ...(echoes(product) ? withBreaks(product, first) : [])];
  const rule = yield* new Tuner(ground, parFamily(product), { ...starts, sketches }).tune();
  return { rule, shortfall: yield* reasonParFallsShort(ground, rule) };
}

/** The sketch without an order on one weekday, for each of them. */
function withBreaks({ leadTime }: Product, sketch: Sketch): Sketch[] {
  return sketch.triggers.map((_, idle) => {
    // What the idle day would have ordered is missing from the count on the days after it.
    const missing = (day: number): number =>
      (day - idle + DAYS_A_WEEK) % DAYS_A_WEEK <= leadTime ? sketch.levels[idle] : 0;
    const levels = sketch.levels.map((level, day) => level - missing(day));
    const triggers = sketch.triggers.map((trigger, day) => (day === idle ? -1 : trigger));
    return { ...sketch, triggers, levels };
  });
}
