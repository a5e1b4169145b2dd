import type { Item } from "../model/item";
import type { Product } from "./product";
import type { ParRule } from "./rules/par";
import { steadyRule } from "./rules/steady";
import { estimate } from "./shop/estimate";
import { drawFootfall, SEEDS } from "./shop/footfall";
import type { Figures } from "./shop/ledger";
import type { Rule } from "./shop/stock";
import type { Task } from "./task";
import { foresightFamily, parFamily } from "./tuning/families";
import { effortFor, Ground } from "./tuning/ground";
import { requireReachable } from "./tuning/service";
import { startsFor } from "./tuning/starts";
import { bestOf, type Tuned, Tuner } from "./tuning/tune";

export const RULE_NAMES = ["best", "par", "steady"] as const;
export type RuleName = (typeof RULE_NAMES)[number];

/** All that has been worked out for one product. Each part is worked out when first asked for. */
export class Study {
  par?: Tuned<ParRule>;
  best?: Tuned<Rule>;
  curve?: readonly Figures[];
  readonly figures: Partial<Record<RuleName, Figures>> = {};

  constructor(
    private readonly item: Item,
    readonly product: Product,
  ) {}

  *findPar(): Task<Tuned<ParRule>> {
    if (this.par) return this.par;
    const ground = yield* Ground.of(this.product);
    yield* requireReachable(ground);
    const starts = yield* startsFor(ground);
    return (this.par = yield* new Tuner(ground, parFamily(this.product), starts).tune());
  }

  *findBest(): Task<Tuned<Rule>> {
    if (this.best) return this.best;
    const par = yield* this.findPar();
    const ground = yield* Ground.of(this.product);
    const starts = yield* startsFor(ground);
    const foresight = yield* new Tuner(ground, foresightFamily(this.product), starts).tune();
    return (this.best = bestOf<Tuned<Rule>>([foresight, par], this.product.serviceLevel));
  }

  *findRule(name: RuleName): Task<Rule> {
    if (name === "steady") return steadyRule(this.item, this.product);
    return (yield* name === "par" ? this.findPar() : this.findBest()).rule;
  }

  *findFigures(name: RuleName): Task<Figures> {
    const { product } = this;
    return (this.figures[name] ??= yield* estimate(
      product,
      yield* this.findRule(name),
      yield* drawFootfall(product, effortFor(product).valuing, SEEDS.valuing, "independent"),
    ));
  }

  *findCurve(): Task<readonly Figures[]> {
    if (this.curve) return this.curve;
    const curve: Figures[] = [];
    for (const serviceLevel of [0, 0.95, 0.98, 0.99]) {
      const study = new Study(this.item, { ...this.product, serviceLevel });
      curve.push(yield* study.findFigures("best"));
    }
    return (this.curve = curve.sort((one, other) => one.fill_rate - other.fill_rate));
  }
}
