import { timeToCompound } from "../../numerics/growth";
import { paced, Pacer } from "../../numerics/pacer";
import { type Peak, peaksOf } from "../../numerics/peaks";
import { atMost, multiple, wholeBelow } from "../../numerics/rounding";
import { geometricRange, sortedOnce } from "../../numerics/spacing";
import { NoAnswer } from "../../refusal";
import { given } from "../../wording";
import { hasTerms, requireBoundedCycle } from "../best-order";
import { Economics, salesCurveOf } from "../economics";
import { type Item, LARGEST_INPUT } from "../item";
import type { Order } from "../order";
import { clashOfTerms } from "../terms/clash";
import { type Quantities, tiersOf } from "../terms/tiers";
import { CycleOffers, type Offer } from "./offer";
import { type Market, marketOf, orderAtPrice } from "./pricing";

const GRID_POINTS = 160;
/** Delivery days finer than this are as good as any time, whose peaks the walk starts from. */
const LONGEST_WALK = 2000;

export interface BestPrice {
  readonly price: number;
  readonly order: Order;
}

/**
 * The price and order that together earn the most.
 *
 * Under a supplier's terms, profit by price has cliffs and many peaks. Profit by cycle, with the
 * best price for each, is continuous, so the search runs over cycles instead.
 */
export async function bestPrice(
  item: Item,
  elasticity: number,
  pacer: Pacer = new Pacer(),
): Promise<BestPrice> {
  const market = marketOf(item, elasticity);
  // At so high a price the margin limits no cycle. Nor does it limit any order that makes a profit.
  const list = new Economics({ ...item, price: LARGEST_INPUT }, salesCurveOf(item), item.cost);
  requireBoundedCycle(item);
  const tiers = tiersOf(item.cost, item.options);
  if (tiers.length === 0 || !atMost(item.options.delivery_interval, list.lifeLeft)) {
    throw clashOfTerms(list);
  }

  let best: Offer | undefined;
  for (const { cost, quantities } of tiers) {
    best = betterOffer(
      best,
      await new TierSearch(list.atCost(cost), market, quantities, pacer).run(),
    );
  }
  if (!best || best.profit <= 0) {
    throw new NoAnswer(
      `No price makes a profit with elasticity (${given(elasticity)}): at every price, the ` +
        "margin on what sells is less than it costs to order and keep the stock.",
    );
  }
  if (best.profit === Infinity) {
    const limit = item.options.max_order > 0 ? "an order_cost" : "a max_order";
    throw new NoAnswer(
      `There is no best price: with cost (${given(item.cost)}) and constant_elasticity, a lower ` +
        `one always earns more. Enter a cost above 0, or ${limit}.`,
      "cost",
    );
  }
  return { price: best.price, order: orderAtPrice(item, elasticity, best.price) };
}

/** The search among the orders that earn one unit cost. */
class TierSearch {
  private readonly offersAt: (cycle: number) => Promise<CycleOffers>;

  constructor(
    private readonly economics: Economics,
    private readonly market: Market,
    private readonly quantities: Quantities,
    pacer: Pacer,
  ) {
    this.offersAt = paced((cycle: number) => new CycleOffers(economics, market, cycle), pacer);
  }

  async run(): Promise<Offer | undefined> {
    const grid = this.cyclesThatMayPay();
    const peaks = await peaksOf(async (cycle) => (await this.inAnyUnits(cycle)).profit, grid);
    if (peaks.length > 0 && this.runsAway(peaks[0], grid[0])) {
      return { price: 0, cycle: 0, quantity: Infinity, profit: Infinity };
    }
    const isOnDays = this.economics.item.options.delivery_interval > 0;
    let best: Offer | undefined;
    for (const cycle of await this.promisingCycles(peaks, grid)) {
      best = isOnDays
        ? await this.walkDays(cycle, best)
        : betterOffer(best, await this.exact(cycle));
    }
    return best;
  }

  /** Goods that cost nothing can earn without end, as price and cycle fall together. */
  private runsAway(highest: Peak, shortest: number): boolean {
    const { cost, item } = this.economics;
    if (cost > 0 || this.market.chokePrice < Infinity) return false;
    if (highest.height === Infinity) return true;
    return highest.x < 2 * shortest && highest.height > 0 && item.options.delivery_interval === 0;
  }

  /** None is so short that the most it could earn misses the order cost. */
  private cyclesThatMayPay(): number[] {
    const { cost, curve, decay, erosion, item, longestCycle } = this.economics;
    const { market } = this;
    if (cost >= market.chokePrice) return [];
    const price = market.bestPriceAt(cost);
    const bestRate = market.factorAt(price) * (price - cost) * curve.over(0).rate;
    const longest = Math.min(
      longestCycle,
      timeToCompound(decay, (market.chokePrice - cost) / erosion),
    );
    const shortest = item.order_cost / bestRate || 1e-15 * longest;
    const grid = shortest < longest ? geometricRange(shortest, longest, GRID_POINTS) : [];
    if (grid.length === 0 || longest === longestCycle || !hasTerms(item.options)) return grid;
    // Terms can make it pay to sell on, even when the margin is gone at every price.
    return [...grid, ...geometricRange(longest, longestCycle, GRID_POINTS / 2).slice(1)];
  }

  /** The peaks with cases left aside, and then those of the whole cases on either side of each. */
  private async promisingCycles(
    peaks: readonly Peak[],
    grid: readonly number[],
  ): Promise<number[]> {
    const cycles = peaks.map(({ x }) => x);
    if (this.economics.item.options.case_pack === 0) return cycles;

    const quantities: number[] = [];
    for (const cycle of cycles) quantities.push(...this.flanking(await this.offersAt(cycle)));
    const finerGrid = sortedOnce([...grid, ...cycles]);
    for (const quantity of new Set(quantities)) {
      const profitAt = async (cycle: number): Promise<number> =>
        (await this.offersAt(cycle)).forQuantity(quantity).profit;
      cycles.push(...(await peaksOf(profitAt, finerGrid)).map(({ x }) => x));
    }
    return cycles;
  }

  /** Tries delivery days on both sides of a cycle, for as long as one could beat the best. */
  private async walkDays(start: number, bestSoFar: Offer | undefined): Promise<Offer | undefined> {
    const { item, longestCycle } = this.economics;
    const interval = item.options.delivery_interval;
    const most = wholeBelow(longestCycle / interval);
    const before = Math.min(most, Math.floor(start / interval));
    let best = bestSoFar;
    for (const [first, direction] of [
      [before, -1],
      [before + 1, 1],
    ]) {
      for (let step = 0; step < LONGEST_WALK; step++) {
        const count = first + direction * step;
        if (count < 1 || count > most) break;
        const cycle = Math.min(longestCycle, multiple(count, interval));
        if (!((await this.inAnyUnits(cycle)).profit > Math.max(0, best?.profit ?? 0))) break;
        best = betterOffer(best, await this.exact(cycle));
      }
    }
    return best;
  }

  /** The best offer if cases could be split, which no offer in whole cases beats. */
  private async inAnyUnits(cycle: number): Promise<Offer> {
    const offers = await this.offersAt(cycle);
    const free = offers.free();
    const { least, most } = this.quantities;
    if (free.quantity < least) return offers.forQuantity(least);
    return free.quantity > most ? offers.forQuantity(most) : free;
  }

  private async exact(cycle: number): Promise<Offer | undefined> {
    if (this.economics.item.options.case_pack === 0) return this.inAnyUnits(cycle);
    const offers = await this.offersAt(cycle);
    return this.flanking(offers)
      .map((quantity) => offers.forQuantity(quantity))
      .reduce(betterOffer, undefined);
  }

  private flanking(offers: CycleOffers): number[] {
    const { quantity } = offers.free();
    return [this.quantities.within(quantity), this.quantities.covering(quantity)].filter(
      (candidate) => candidate !== undefined,
    );
  }
}

function betterOffer(one: Offer | undefined, other: Offer | undefined): Offer | undefined {
  return other && other.profit > (one?.profit ?? -Infinity) ? other : one;
}
