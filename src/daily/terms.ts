import type { Item } from "../model/item";
import { type Tier, tiersOf } from "../model/terms/tiers";
import { wholeBelow } from "../numerics/rounding";

/** Far above any order that the limits on a product allow, and a small integer to every engine. */
const LARGEST_ORDER = 1e9;

/** What a supplier accepts and charges, in whole units. */
export class Terms {
  readonly least: number;
  readonly most: number;
  /** By rising quantity and falling cost. The first starts at `least`. */
  readonly tiers: readonly { readonly from: number; readonly cost: number }[];
  private readonly orderCost: number;

  /** Nothing if no whole number of units meets the terms. */
  static of(item: Item, pack: number): Terms | undefined {
    const tiers = tiersOf(item.cost, { ...item.options, case_pack: pack });
    return tiers.length > 0 ? new Terms(item, pack, tiers) : undefined;
  }

  private constructor(
    item: Item,
    readonly pack: number,
    tiers: readonly Tier[],
  ) {
    this.least = tiers[0].quantities.least;
    this.most = Math.min(tiers[0].quantities.most, wholeBelow(LARGEST_ORDER / pack) * pack);
    this.tiers = tiers
      .map(({ cost, quantities }) => ({ from: quantities.least, cost }))
      .filter(({ from }, index) => from !== tiers[index + 1]?.quantities.least);
    this.orderCost = item.order_cost;
  }

  /** What an order of one unit or more costs in all. */
  costOf(units: number): number {
    let tier = this.tiers.length - 1;
    while (tier > 0 && this.tiers[tier].from > units) tier--;
    return this.orderCost + units * this.tiers[tier].cost;
  }

  /** The fewest cases that hold `units`, within the minimum and the maximum. */
  covering(units: number): number {
    return Math.max(this.least, Math.min(this.most, Math.ceil(units / this.pack) * this.pack)) | 0;
  }

  nearest(units: number): number {
    return this.covering(units - this.pack / 2);
  }
}
