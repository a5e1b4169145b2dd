import { atMost, multiple, wholeAbove, wholeBelow } from "../../numerics/rounding";
import type { Options, PriceBreak } from "../item";

/** The quantities that a supplier accepts: from `least` to `most`, in whole cases if there are any. */
export class Quantities {
  readonly least: number;
  readonly most: number;
  private readonly casePack: number;

  constructor({ case_pack, min_order, max_order }: Options, from = 0) {
    this.casePack = case_pack;
    this.least = this.roundUp(Math.max(from, min_order, case_pack));
    this.most = max_order > 0 ? this.roundDown(max_order) : Infinity;
  }

  get isEmpty(): boolean {
    return !atMost(this.least, this.most);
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
export function tiersOf(listCost: number, options: Options): Tier[] {
  const prices: PriceBreak[] = [{ from: 0, cost: listCost }, ...options.price_breaks];
  return prices
    .filter(({ from }, index) => prices[index + 1]?.from !== from)
    .map(({ from, cost }) => ({ cost, quantities: new Quantities(options, from) }))
    .filter(({ quantities }) => !quantities.isEmpty);
}
