import { DAYS_A_WEEK } from "../../model/weekdays";
import type { Product } from "../product";
import { type Estimate, estimate } from "../shop/estimate";
import { drawFootfall, type Footfall, SEEDS } from "../shop/footfall";
import type { Outcome } from "../shop/ledger";
import { Shop } from "../shop/shop";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import { sketchOf } from "./sketch";

/** How many days of each kind a product gets. They follow from the product, never from the clock. */
export interface Effort {
  readonly warmUp: number;
  readonly tuning: number;
  readonly checking: number;
  readonly valuing: number;
}

export function effortFor(product: Product): Effort {
  const { price, meanShoppers, dispersion, terms, life, leadTime, period, serviceLevel } = product;
  const { cycle, profit } = sketchOf(product);
  // Settings fitted to n days lose about 1/n of a cycle's risk, which is weighed against its profit.
  const risk = (price + product.shortageCost) * Math.sqrt(meanShoppers * dispersion * cycle);
  const stake = Math.max(Math.abs(profit), 0.15 * (price - terms.tiers[0].cost) * meanShoppers);
  const rareLosses = serviceLevel > 0 ? 60 / (1 - serviceLevel) : 0;
  const needed = Math.max((2500 * risk) / stake, 120 * cycle, 150 * leadTime, rareLosses);
  // A week has several times as many settings to try, on the same budget.
  const tuning = period === 1 ? within(2 * needed, 8000, 60_000) : within(needed, 2000, 20_000);
  return {
    warmUp: inWeeks(DAYS_A_WEEK + 2 * leadTime + Math.min(life, 3 * cycle)),
    tuning,
    checking: within(
      (serviceLevel > 0 ? 12 : 4) * needed,
      serviceLevel > 0 ? 40_000 : 10_000,
      250_000,
    ),
    valuing: within(Math.max(12 * needed, 400 * cycle, 41 * life), 40_000, 400_000),
  };
}

function within(days: number, fewest: number, most: number): number {
  return inWeeks(Math.max(fewest, Math.min(most, days)));
}

function inWeeks(days: number): number {
  return DAYS_A_WEEK * Math.ceil(days / DAYS_A_WEEK);
}

/** Where rules are tried out. All get the same days, so that their differences are not luck. */
export class Ground {
  static *of(product: Product): Task<Ground> {
    const effort = effortFor(product);
    const { warmUp, tuning, checking } = effort;
    return new Ground(product, effort, {
      rough: yield* drawFootfall(product, warmUp + inWeeks(tuning / 3), SEEDS.tuning, "even"),
      fine: yield* drawFootfall(product, warmUp + tuning, SEEDS.tuning, "even"),
      checking: yield* drawFootfall(product, checking, SEEDS.checking, "independent"),
    });
  }

  private constructor(
    readonly product: Product,
    private readonly effort: Effort,
    private readonly footfalls: Record<"rough" | "fine" | "checking", Footfall>,
  ) {}

  *tryOut(rule: Rule, care: "rough" | "fine"): Task<Outcome> {
    const footfall = this.footfalls[care];
    const shop = new Shop(this.product, rule, footfall);
    yield* shop.run(this.effort.warmUp);
    return shop.outcomeOf(yield* shop.run(footfall.oldestFirst.length - this.effort.warmUp));
  }

  /** On more days, and others. */
  check(rule: Rule): Task<Estimate> {
    return estimate(this.product, rule, this.footfalls.checking);
  }
}
