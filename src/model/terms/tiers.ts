import { atMost, multiple, wholeAbove, wholeBelow } from "../../numerics/rounding";
import type { Options } from "../item";

/** The options by which a supplier limits the order. */
export const LIMITS = ["case_pack", "min_order", "max_order", "delivery_interval"] as const;
export type Limit = (typeof LIMITS)[number];
export type Terms = Pick<Options, Limit | "price_breaks">;

/** Whether the supplier allows only some orders, with none in between. */
export function hasSteps({ case_pack, delivery_interval }: Terms): boolean {
  return case_pack > 0 || delivery_interval > 0;
}

/** Price breaks stay, since they forbid no order. */
export function withoutLimits({ price_breaks }: Terms): Terms {
  return { case_pack: 0, min_order: 0, max_order: 0, delivery_interval: 0, price_breaks };
}

/** The quantities that a supplier accepts: from `least` to `most`, in whole cases if there are any. */
export class Quantities {
  readonly least: number;
  readonly most: number;
  private readonly casePack: number;

  constructor({ case_pack, min_order, max_order }: Terms, from = 0) {
    this.casePack = case_pack;
    this.least = this.roundUp(Math.max(from, min_order, case_pack));
    this.most = max_order > 0 ? this.roundDown(max_order) : Infinity;
  }

  get isEmpty(): boolean {
    return !atMost(this.least, this.most);
  }

  get inCases(): boolean {
    return this.casePack > 0;
  }

  /** The smallest that covers `needed`. A larger one at the same unit cost never earns more. */
  covering(needed: number): number | undefined {
    if (!atMost(needed, this.most)) return undefined;
    return Math.min(this.most, Math.max(this.least, this.roundUp(needed)));
  }

  /** The largest that `needed` uses up. */
  within(needed: number): number | undefined {
    const quantity = Math.min(this.most, this.roundDown(needed));
    return quantity > 0 && quantity >= this.least ? quantity : undefined;
  }

  /** Whole cases about midway between two quantities, unless those are neighbours. */
  halfway(smaller: number, larger: number): number | undefined {
    const quantity = this.roundDown((smaller + larger) / 2);
    return quantity > smaller && quantity < larger ? quantity : undefined;
  }

  private roundUp(quantity: number): number {
    const { casePack } = this;
    return casePack > 0 ? multiple(wholeAbove(quantity / casePack), casePack) : quantity;
  }

  private roundDown(quantity: number): number {
    const { casePack } = this;
    return casePack > 0 ? multiple(wholeBelow(quantity / casePack), casePack) : quantity;
  }
}

export interface Tier {
  readonly cost: number;
  readonly quantities: Quantities;
}

/**
 * Each unit cost that some order can earn, dearest first. A tier needs no upper end: an order
 * large enough for the next one earns more there, so it never wins at the dearer cost.
 */
export function tiersOf(listCost: number, terms: Terms): Tier[] {
  const breaks = terms.price_breaks;
  const tiers: Tier[] = [];
  for (let next = 0; next <= breaks.length; next++) {
    const { from, cost } = next === 0 ? { from: 0, cost: listCost } : breaks[next - 1];
    if (next < breaks.length && breaks[next].from === from) continue;
    const quantities = new Quantities(terms, from);
    if (!quantities.isEmpty) tiers.push({ cost, quantities });
  }
  return tiers;
}
