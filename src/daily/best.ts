import { usualBounds, widened } from "./exact/bounds";
import { affords, LIGHT_WORK, workFor } from "./exact/budget";
import { coarseRule } from "./exact/coarse";
import { optimalRule } from "./exact/optimum";
import type { Rule } from "./shop/stock";
import type { Task } from "./task";
import { foresightFamily } from "./tuning/families";
import type { Ground } from "./tuning/ground";
import { Judge } from "./tuning/judge";
import { bestServing } from "./tuning/service";
import type { Starts } from "./tuning/starts";
import { Tuner } from "./tuning/tune";

/**
 * The optimum where the stocks are few. Elsewhere each rule is the start of a finer one, as far as
 * the work allows: tuned, optimal in bundles, and optimal among the stocks that those lead to.
 */
export function* bestRule(ground: Ground, starts: Starts, findPar: () => Task<Rule>): Task<Rule> {
  const { product } = ground;
  const [sketch] = starts.sketches;
  const tuner = new Tuner(ground, foresightFamily(product), starts);
  const rough = yield* tuner.rough();
  let usual = yield* usualBounds(ground, rough, sketch);
  const ample = widened(product, usual, "ample");
  if (affords(product, ample, 2 * LIGHT_WORK)) {
    const optimum = yield* optimalRule(product, ample, rough);
    if (optimum) return optimum;
  }

  const work = workFor(product);
  const G = globalThis as any;
  let best = yield* betterOf(ground, yield* tuner.tune(), yield* findPar());
  G.tuned = best; G.coarse = undefined;
  usual = yield* usualBounds(ground, best, sketch);
  let bounds = widened(product, usual, "wide");
  if (!affords(product, bounds, work / 3) && product.serviceLevel === 0) {
    const coarse = yield* coarseRule(product, bounds, best, work > 1e8 ? work : work / (G.cw ?? 3));
    G.coarse = coarse;
    if (coarse) best = yield* betterOf(ground, coarse, best);
    if (best === coarse) usual = yield* usualBounds(ground, best, sketch);
  }
  const exact = (["wide", "fair", "narrow"] as const)
    .map((width) => widened(product, usual, width))
    .find((each, index) => affords(product, each, index === 2 ? work : work / 3));
  const optimum = exact && (yield* optimalRule(product, exact, best));
  return optimum ?? best;
}

function* betterOf(ground: Ground, holder: Rule, challenger: Rule): Task<Rule> {
  if (ground.product.serviceLevel > 0) return yield* bestServing(ground, [holder, challenger]);
  const gain = yield* new Judge(ground).race(ground.trialOf(challenger), ground.trialOf(holder));
  return gain > 0 ? challenger : holder;
}
