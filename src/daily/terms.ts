import type { Item } from "../model/item";
import { tiersOf } from "../model/terms/tiers";
import { wholeBelow } from "../numerics/rounding";

/** Far above any order that the limits on a product allow, and a small integer to every engine. */
const LARGEST_ORDER = 1e9;

/** What a supplier accepts and charges, in whole units. */
export class Terms {
  /** Any number of units, for nothing. */
  static readonly NONE = new Terms(0, 1, 1, LARGEST_ORDER, [{ from: 1, cost: 0 }]);

  /** Nothing if no whole number of units meets the terms. */
  static of(item: Item, pack: number): Terms | undefined {
    const all = tiersOf(item.cost, { ...item.options, case_pack: pack });
    if (all.length === 0) return undefined;
    const { least, most } = all[0].quantities;
    const tiers = all
      .map(({ cost, quantities }) => ({ from: quantities.least, cost }))
      .filter(
        ({ from }, index) => from <= LARGEST_ORDER && from !== all[index + 1]?.quantities.least,
      );
    const largest = Math.min(most, wholeBelow(LARGEST_ORDER / pack) * pack);
    return new Terms(item.order_cost, pack | 0, least | 0, largest | 0, tiers);
  }

  private constructor(
    private readonly orderCost: number,
    readonly pack: number,
    readonly least: number,
    readonly most: number,
    /** By rising quantity and falling cost. The first starts at `least`. */
    readonly tiers: readonly { readonly from: number; readonly cost: number }[],
  ) {}

  unitCostOf(units: number): number {
    let tier = this.tiers.length - 1;
    while (tier > 0 && this.tiers[tier].from > units) tier--;
    return this.tiers[tier].cost;
  }

  /** What an order of one unit or more costs in all. */
  costOf(units: number): number {
    return this.orderCost + units * this.unitCostOf(units);
  }

  /** A step of whole cases on, but not past a price break. */
  after(units: number, step: number): number {
    for (let tier = 1; tier < this.tiers.length; tier++) {
      const { from } = this.tiers[tier];
      if (from > units) return Math.min(from, units + step);
    }
    return units + step;
  }

  /** The fewest cases that hold `units`, within the minimum and the maximum. */
  covering(units: number): number {
    if (units <= this.least) return this.least;
    if (units >= this.most) return this.most;
    return (this.pack === 1 ? Math.ceil(units) : Math.ceil(units / this.pack) * this.pack) | 0;
  }

  nearest(units: number): number {
    return this.covering(units - this.pack / 2);
  }
}
