import { DAYS_A_WEEK } from "../../model/weekdays";
import type { Product } from "../product";
import { type Estimate, estimate } from "../shop/estimate";
import { drawFootfall, type Footfall } from "../shop/footfall";
import { Shop } from "../shop/shop";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import { type Effort, effortFor, inWeeks } from "./effort";
import { BATCHES, Trial } from "./trial";

/** Where rules are tried out. All get the same days, so that their differences are not luck. */
export class Ground {
  private checking?: Footfall;
  private readonly checks = new WeakMap<Rule, Estimate>();

  static *of(product: Product): Task<Ground> {
    const effort = effortFor(product);
    const batch = inWeeks(effort.tuning / BATCHES);
    const footfall = yield* drawFootfall(product, effort.warmUp + BATCHES * batch, "tuning");
    return new Ground(product, effort, batch, footfall);
  }

  private constructor(
    readonly product: Product,
    readonly effort: Effort,
    private readonly batch: number,
    private readonly tuning: Footfall,
  ) {}

  trialOf(rule: Rule): Trial {
    return new Trial(new Shop(this.product, rule, this.tuning), this.effort.warmUp, this.batch);
  }

  /** On more days, and others. */
  *retrialOf(rule: Rule): Task<Trial> {
    const { warmUp, checking } = this.effort;
    const batch = inWeeks((checking - warmUp) / BATCHES) - DAYS_A_WEEK;
    return new Trial(new Shop(this.product, rule, yield* this.checkingDays()), warmUp, batch);
  }

  /** On the days of a retrial. */
  *check(rule: Rule): Task<Estimate> {
    const days = yield* this.checkingDays();
    const checked = this.checks.get(rule) ?? (yield* estimate(this.product, rule, days));
    this.checks.set(rule, checked);
    return checked;
  }

  private *checkingDays(): Task<Footfall> {
    return (this.checking ??= yield* drawFootfall(this.product, this.effort.checking, "checking"));
  }
}
