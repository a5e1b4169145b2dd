import { type Bounds, eased, usualBounds, widened } from "./exact/bounds";
import { affords, LIGHT_WORK, workFor } from "./exact/budget";
import { coarseRule } from "./exact/coarse";
import { optimalRule } from "./exact/optimum";
import { exactFigures } from "./exact/valuation";
import { forPar, type Par } from "./par";
import type { Product } from "./product";
import { GuardedRule, unitDaysOf } from "./rules/guarded";
import type { Rule } from "./shop/stock";
import type { Task } from "./task";
import { foresightFamily } from "./tuning/families";
import type { Ground } from "./tuning/ground";
import { Judge, surelyBeats } from "./tuning/judge";
import { bestServing } from "./tuning/service";
import type { Sketch } from "./tuning/sketch";
import type { Starts } from "./tuning/starts";
import { BATCHES } from "./tuning/trial";
import { Tuner } from "./tuning/tune";

/** How much older than any that it has met a shelf must be, before par is not trusted with it. */
const UNUSUALLY_OLD = 1.5;

/**
 * The optimum where the stocks are few. Elsewhere each rule is the start of a finer one, as far as
 * the work allows: tuned, optimal in bundles, and optimal among the stocks that those lead to.
 */
export function* bestRule(ground: Ground, starts: Starts, findPar: () => Task<Par>): Task<Rule> {
  const { product } = ground;
  const [sketch] = starts.sketches;
  const tuner = new Tuner(ground, foresightFamily(product), starts);
  if (product.serviceLevel === 0) {
    const rough = yield* tuner.rough();
    const ample = widened(product, yield* usualBounds(ground, rough, sketch), "ample");
    const optimum = yield* lightOptimum(product, ample, tuner);
    if (optimum) return optimum;
  }

  const tuned = yield* tuner.tune();
  const { rule: par } = yield* findPar();
  const isParBest = forPar(product) === product && !(yield* beatsPar(ground, tuned, par));
  let best = isParBest ? yield* guarded(ground, par, tuned) : tuned;
  let usual = yield* usualBounds(ground, best, sketch);
  const wide = widened(product, usual, "wide");
  const work = workFor(product);
  if (!affords(product, wide, work / 3) && product.serviceLevel === 0) {
    const coarse = yield* coarseRule(product, wide, best);
    const wins =
      coarse &&
      (isParBest
        ? yield* beatsPar(ground, coarse, par)
        : (yield* new Judge(ground).race(ground.trialOf(tuned), ground.trialOf(coarse))) <= 0);
    if (wins) [best, usual] = [coarse, yield* usualBounds(ground, coarse, sketch)];
  }
  const bounds = widestAffordable(product, usual, work);
  const optimum = bounds && (yield* roomyOptimum(ground, sketch, bounds, best));
  if (!optimum) return best;
  return product.serviceLevel > 0 ? yield* betterServing(ground, optimum, best) : optimum;
}

/**
 * A buyer's count may be one that no order of ours leads to, as with a broken case. Unless there is
 * room to list those too, they need a rule that is fully tuned.
 */
function* lightOptimum(
  product: Product,
  ample: Bounds,
  tuner: Tuner<Rule>,
): Task<Rule | undefined> {
  const complete = { ...ample, listsEveryStock: true };
  if (affords(product, complete, LIGHT_WORK / 2)) {
    return yield* optimalRule(product, complete, yield* tuner.rough());
  }
  if (!affords(product, ample, LIGHT_WORK)) return undefined;
  return yield* optimalRule(product, ample, yield* tuner.tune());
}

function widestAffordable(product: Product, usual: Bounds, work: number): Bounds | undefined {
  const allowed = { ample: LIGHT_WORK, wide: work / 3, fair: work / 3, narrow: work };
  for (const width of ["ample", "wide", "fair", "narrow"] as const) {
    const bounds = widened(product, usual, width);
    if (affords(product, bounds, allowed[width])) return bounds;
  }
  return undefined;
}

/** An optimum that presses on its bounds is solved again in wider ones, if the work allows. */
function* roomyOptimum(
  ground: Ground,
  sketch: Sketch,
  bounds: Bounds,
  otherwise: Rule,
): Task<Rule | undefined> {
  const { product } = ground;
  const optimum = yield* optimalRule(product, bounds, otherwise);
  const wider = optimum && eased(product, bounds, yield* usualBounds(ground, optimum, sketch));
  if (!wider || !affords(product, wider, workFor(product) / 2)) return optimum;
  return (yield* roomyOptimum(ground, sketch, wider, otherwise)) ?? optimum;
}

/** A near tie goes to par, so that luck in the tuning never leaves `best` the worse of the two. */
function* beatsPar(ground: Ground, rule: Rule, par: Rule): Task<boolean> {
  if (ground.product.serviceLevel === 0) return yield* surelyBeats(ground, rule, par);
  return (yield* bestServing(ground, [rule, par])) === rule;
}

/** Par levels do not see ages, so they answer only for shelves like those that they lead to. */
function* guarded(ground: Ground, par: Rule, otherwise: Rule): Task<Rule> {
  let oldest = 0;
  const watched: Rule = {
    order(stock) {
      oldest = Math.max(oldest, unitDaysOf(stock));
      return par.order(stock);
    },
  };
  yield* ground.trialOf(watched).outcomeAfter(BATCHES);
  return new GuardedRule(par, UNUSUALLY_OLD * oldest, otherwise);
}

/** A table cannot order by chance, so it may have to serve more shoppers than the level asks. */
function* betterServing(ground: Ground, table: Rule, other: Rule): Task<Rule> {
  const { product } = ground;
  const own = yield* exactFigures(product, table, workFor(product));
  const rival = own && (yield* exactFigures(product, other, workFor(product)));
  if (!own || !rival) return yield* bestServing(ground, [table, other], table);
  const isMet = ({ fill_rate }: typeof own): boolean => fill_rate >= product.serviceLevel;
  return isMet(rival) && (rival.profit > own.profit || !isMet(own)) ? other : table;
}
