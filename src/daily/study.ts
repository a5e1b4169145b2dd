import type { Item } from "../model/item";
import { bestRule } from "./best";
import { workFor } from "./exact/budget";
import { exactFigures } from "./exact/valuation";
import type { Product } from "./product";
import type { ParRule } from "./rules/par";
import { steadyRule } from "./rules/steady";
import { TableRule } from "./rules/table";
import { estimate } from "./shop/estimate";
import { drawFootfall } from "./shop/footfall";
import type { Figures } from "./shop/ledger";
import type { Rule } from "./shop/stock";
import type { Task } from "./task";
import { effortFor } from "./tuning/effort";
import { parFamily } from "./tuning/families";
import { Ground } from "./tuning/ground";
import { requireReachable } from "./tuning/service";
import { type Starts, startsFor } from "./tuning/starts";
import { GLANCE } from "./tuning/trial";
import { Tuner } from "./tuning/tune";

export const RULE_NAMES = ["best", "par", "steady"] as const;
export type RuleName = (typeof RULE_NAMES)[number];

export interface Best {
  readonly rule: Rule;
  /** Per week, roughly. */
  readonly deliveries: number;
}

/** All that has been worked out for one product. Each part is worked out when first asked for. */
export class Study {
  par?: ParRule;
  best?: Best;
  readonly figures: Partial<Record<RuleName, Figures>> = {};

  constructor(
    private readonly item: Item,
    readonly product: Product,
  ) {}

  *findPar(prepared?: [Ground, Starts]): Task<ParRule> {
    if (this.par) return this.par;
    const [ground, starts] = prepared ?? (yield* this.prepare());
    return (this.par = yield* new Tuner(ground, parFamily(this.product), starts).tune());
  }

  *findBest(): Task<Best> {
    if (this.best) return this.best;
    const [ground, starts] = yield* this.prepare();
    const rule = yield* bestRule(ground, starts, () => this.findPar([ground, starts]));
    const { deliveries } = yield* ground.trialOf(rule).outcomeAfter(GLANCE);
    return (this.best = { rule, deliveries });
  }

  *findRule(name: RuleName): Task<Rule> {
    if (name === "steady") return steadyRule(this.item, this.product);
    return name === "par" ? yield* this.findPar() : (yield* this.findBest()).rule;
  }

  *findFigures(name: RuleName): Task<Figures> {
    return (this.figures[name] ??= yield* this.value(name));
  }

  private *value(name: RuleName): Task<Figures> {
    const { product } = this;
    const rule = yield* this.findRule(name);
    const isListed = name !== "steady" && (yield* this.findRule("best")) instanceof TableRule;
    const exact = isListed && (yield* exactFigures(product, rule, workFor(product)));
    if (exact) return exact;
    const footfall = yield* drawFootfall(product, effortFor(product).valuing, "valuing");
    return yield* estimate(product, rule, footfall);
  }

  private *prepare(): Task<[Ground, Starts]> {
    const ground = yield* Ground.of(this.product);
    yield* requireReachable(ground);
    return [ground, yield* startsFor(ground)];
  }
}
