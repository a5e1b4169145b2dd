import type { Item } from "../model/item";
import { NoAnswer } from "../refusal";
import { bestRule } from "./best";
import { workFor } from "./exact/budget";
import { exactFigures } from "./exact/valuation";
import { forPar, type Par, parFor } from "./par";
import type { Product } from "./product";
import { steadyRule } from "./rules/steady";
import { TableRule } from "./rules/table";
import { estimate } from "./shop/estimate";
import { drawFootfall } from "./shop/footfall";
import type { Figures } from "./shop/ledger";
import type { Rule } from "./shop/stock";
import type { Task } from "./task";
import { effortFor } from "./tuning/effort";
import { Ground } from "./tuning/ground";
import { reasonOutOfReach } from "./tuning/service";
import { type Starts, startsFor } from "./tuning/starts";
import { GLANCE } from "./tuning/trial";

export const RULE_NAMES = ["best", "par", "steady"] as const;
export type RuleName = (typeof RULE_NAMES)[number];

/** About what a study holds besides its tables: in any case, and for each day of the life. */
const BYTES = { own: 8000, day: 200 } as const;

export interface Best {
  readonly rule: Rule;
  /** Per week, roughly. */
  readonly deliveries: number;
}

/** All that has been worked out for one product. Each part is worked out when first asked for. */
export class Study {
  par?: Par;
  best?: Best;
  readonly figures: Partial<Record<RuleName, Figures>> = {};
  private outOfReach?: NoAnswer;

  /** `onGrowth` hears when a rule has been found, which may be large. */
  constructor(
    private readonly item: Item,
    readonly product: Product,
    private readonly onGrowth: () => void,
  ) {}

  get bytes(): number {
    return BYTES.own + BYTES.day * this.product.life + (this.best?.rule.bytes ?? 0);
  }

  *findPar(prepared?: [Ground, Starts]): Task<Par> {
    return (this.par ??= yield* parFor(...(prepared ?? (yield* this.prepare()))));
  }

  *findBest(): Task<Best> {
    if (this.best) return this.best;
    const [ground, starts] = yield* this.prepare();
    const rule = yield* bestRule(ground, starts, () => this.findPar([ground, starts]));
    const { deliveries } = yield* ground.trialOf(rule).outcomeAfter(GLANCE);
    this.best = { rule, deliveries };
    this.onGrowth();
    return this.best;
  }

  *findRule(name: RuleName): Task<Rule> {
    if (name === "steady") return steadyRule(this.item, this.product);
    return (name === "par" ? yield* this.findPar() : yield* this.findBest()).rule;
  }

  *findFigures(name: RuleName): Task<Figures> {
    return (this.figures[name] ??= yield* this.value(name));
  }

  private *value(name: RuleName): Task<Figures> {
    const { product } = this;
    const rule = yield* this.findRule(name);
    const isListed = name !== "steady" && (yield* this.findRule("best")) instanceof TableRule;
    const listed = name === "par" ? forPar(product) : product;
    const exact = isListed && (yield* exactFigures(listed, rule, workFor(product)));
    if (exact) return exact;
    const footfall = yield* drawFootfall(product, effortFor(product).valuing, "valuing");
    return yield* estimate(product, rule, footfall);
  }

  private *prepare(): Task<[Ground, Starts]> {
    if (this.outOfReach) throw this.outOfReach;
    const ground = yield* Ground.of(this.product);
    this.outOfReach = yield* reasonOutOfReach(ground);
    if (this.outOfReach) throw this.outOfReach;
    return [ground, yield* startsFor(ground)];
  }
}
