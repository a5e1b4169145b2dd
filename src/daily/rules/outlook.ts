import { DAYS_A_WEEK } from "../../model/weekdays";
import { PositivePart } from "../../numerics/positive-part";
import { gapAfter, type Product } from "../product";
import type { Stock } from "../shop/stock";

/** The stock is sure to be gone once the mean demand is this many deviations beyond it. */
const SURELY_GONE = 3;
/** One step of the forecast spans days over which the chance of a sale falls by about this share. */
const FALL_IN_A_STEP = 0.1;
const MOST_STEPS_IN_A_LIFE = 24;

/**
 * What will have become of the stock, and of the orders under way, when today's order arrives.
 *
 * The lots stand in a row, oldest first. How far into that row the oldest-first shoppers have got is
 * taken for a normal variable, which an empty shelf holds back and an expiry pushes on. The other
 * shoppers take their mean from the far end. All figures are in units, and overwritten at each use.
 */
export class Outlook {
  /** What is left at the arrival, less what will expire before the next one. */
  cover = 0.5;
  /** What is left at the arrival, less what will ever expire beside a fresh delivery. */
  usable = 0.5;
  /** What is left at the arrival, each unit counted by the share of its life that remains. */
  lasting = 0.5;
  /** The standard deviation of what is left. */
  spread = 0.5;

  private readonly sizes: Float64Array;
  private readonly arrivals: Int32Array;
  /** Days count from today, and lots from the oldest that has not expired by then. */
  private day = 0;
  private first = 0;
  private shelved = 0;
  private onShelf = 0.5;
  private reached = 0.5;
  private variance = 0.5;
  private shoppers = 0.5;
  /** Sales forgone because shoppers picked up an old unit where a fresh one would have sold. */
  private refused = 0.5;
  private expired = 0.5;
  private weekday = 0;

  private readonly part = new PositivePart();
  private readonly gaps: readonly number[];
  /** Running totals: of shoppers from a Monday on, and of the chance of a sale by selling day. */
  private readonly shoppersBefore: Float64Array;
  private readonly chancesBefore: Float64Array;
  /** The share of stock that does not spoil, by number of nights. */
  private readonly kept: Float64Array;
  private readonly longestStep: number;

  constructor(private readonly product: Product) {
    const { life, leadTime, shoppers, buyChances, spoilChance } = product;
    const horizon = life + leadTime + 2 * DAYS_A_WEEK;
    this.sizes = new Float64Array(horizon);
    this.arrivals = new Int32Array(horizon);
    this.gaps = shoppers.map((_, weekday) => gapAfter(product, weekday));
    this.shoppersBefore = runningTotals(horizon, (day) => shoppers[day % DAYS_A_WEEK]);
    this.chancesBefore = runningTotals(life, (age) => buyChances[age]);
    this.kept = new Float64Array(horizon).map((_, nights) => (1 - spoilChance) ** nights);
    const falls = buyChances.findIndex(
      (chance, age) => chance * this.kept[age] < (1 - FALL_IN_A_STEP) * buyChances[0],
    );
    this.longestStep =
      falls < 0 ? horizon : Math.ceil(Math.max(falls, life / MOST_STEPS_IN_A_LIFE));
  }

  /** A quick test that settles most days of a long cycle: whether `cover` is well above `level`. */
  surelyCovers(stock: Stock, level: number): boolean {
    const { life, leadTime, buyChances } = this.product;
    const { weekday } = stock;
    const horizon = leadTime + this.gaps[weekday];
    let lasting = stock.onShelf + stock.onOrder;
    for (let lot = stock.first; lot < stock.end; lot++) {
      if (stock.arrivals[lot] + life >= stock.day + horizon) break;
      lasting -= stock.units[lot];
    }
    const shoppers = this.shoppersBefore[weekday + leadTime] - this.shoppersBefore[weekday];
    return lasting * this.kept[horizon] - shoppers * buyChances[0] > level;
  }

  /** Works out the four figures for this morning's stock, or only `cover` if that passes `level`. */
  foresee(stock: Stock, level: number): void {
    const { life, leadTime, freshestFirst } = this.product;
    this.reachArrival(stock);
    const { first, onShelf, reached, variance, sizes, arrivals } = this;
    const left = onShelf - reached;
    this.spread = Math.sqrt(variance);

    let lasting = 0;
    for (let lot = this.shelved - 1, rest = left; lot >= first && rest > 0; rest -= sizes[lot--]) {
      lasting += Math.min(rest, sizes[lot]) * (arrivals[lot] + life - leadTime);
    }
    const next = leadTime + this.gaps[this.weekday];
    this.refused = this.expired = 0;
    this.sellOff(next, 1, false);
    this.cover = Math.max(0, left - this.expired + this.refused);
    if (this.cover > level) return;
    this.lasting = Math.min(this.cover, lasting / life);

    if (freshestFirst > 0) {
      this.day = leadTime;
      this.first = first;
      this.onShelf = onShelf;
      this.reached = reached;
      this.variance = variance;
      this.refused = this.expired = 0;
    }
    this.sellOff(leadTime + life, 1 - freshestFirst, true);
    this.usable = Math.max(0, left - this.expired + this.refused);
  }

  private reachArrival(stock: Stock): void {
    const { life, leadTime, freshestFirst } = this.product;
    const { sizes, arrivals } = this;
    const lots = stock.end - stock.first;
    for (let lot = 0; lot < lots; lot++) {
      sizes[lot] = stock.units[stock.first + lot];
      arrivals[lot] = stock.arrivals[stock.first + lot] - stock.day;
    }
    this.weekday = stock.weekday;
    this.day = this.first = this.shelved = 0;
    this.onShelf = this.reached = this.variance = 0;
    for (;;) {
      while (this.shelved < lots && arrivals[this.shelved] <= this.day) {
        this.onShelf += sizes[this.shelved++];
      }
      if (this.day === leadTime) return;
      const nextArrival = this.shelved < lots ? arrivals[this.shelved] : leadTime;
      if (this.first === this.shelved) {
        this.day = nextArrival;
        continue;
      }
      const end = Math.min(nextArrival, arrivals[this.first] + life, this.day + this.longestStep);
      this.shoppers = this.shoppersUntil(end) * (1 - freshestFirst);
      this.sellOldest(end);
      if (freshestFirst > 0) this.sellFreshest(end);
      this.stopAtEmptyShelf();
      this.spoil(end - this.day);
      this.day = end;
      this.expire();
    }
  }

  /** After the arrival the shelf is taken never to empty. */
  private sellOff(until: number, share: number, expiresOnLastNight: boolean): void {
    while (this.first < this.shelved) {
      if (this.day < until || expiresOnLastNight) this.expire();
      const beyond = this.reached - this.onShelf;
      const isGone = beyond > 0 && beyond * beyond >= SURELY_GONE * SURELY_GONE * this.variance;
      if (isGone || this.day >= until || this.first === this.shelved) return;
      const expiry = this.arrivals[this.first] + this.product.life;
      const end = Math.min(until, expiry, this.day + this.longestStep);
      this.shoppers = this.shoppersUntil(end) * share;
      this.sellOldest(end);
      this.day = end;
    }
  }

  private shoppersUntil(end: number): number {
    return this.shoppersBefore[this.weekday + end] - this.shoppersBefore[this.weekday + this.day];
  }

  private chanceUntil(end: number, lot: number): number {
    const arrival = this.arrivals[lot];
    const total = this.chancesBefore[end - arrival] - this.chancesBefore[this.day - arrival];
    return total / (end - this.day);
  }

  private sellOldest(end: number): void {
    const { buyChances, dispersion, life } = this.product;
    const fresh = buyChances[0];
    let sold = this.shoppers * fresh;
    let chance = fresh;
    if (buyChances[life - 1] < fresh) {
      let waiting = this.shoppers;
      let ahead = -this.reached;
      for (let lot = this.first; lot < this.shelved && waiting > 0; lot++) {
        if ((ahead += this.sizes[lot]) <= 0) continue;
        chance = this.chanceUntil(end, lot);
        const served = waiting * chance > ahead ? ahead / chance : waiting;
        sold -= served * (fresh - chance);
        waiting -= served;
        ahead = 0;
      }
      this.refused += this.shoppers * fresh - sold;
    }
    this.reached += sold;
    this.variance += sold * (1 - chance + chance * dispersion);
  }

  private sellFreshest(end: number): void {
    const { sizes, part } = this;
    const { dispersion, freshestFirst } = this.product;
    let waiting = this.shoppersUntil(end) * freshestFirst;
    let variance = waiting * dispersion;
    let left = this.onShelf - this.reached;
    for (let lot = this.shelved - 1; lot >= this.first && left > 0 && waiting > 1e-3; lot--) {
      const chance = this.chanceUntil(end, lot);
      if (chance <= 0) break;
      const size = Math.min(left, sizes[lot]);
      const wantedVariance = chance * (chance * variance + waiting * (1 - chance));
      part.of(waiting * chance - size, wantedVariance);
      const sold = Math.max(0, waiting * chance - part.mean);
      waiting -= sold / chance;
      variance = part.variance / (chance * chance);
      this.variance += Math.min(sold * (size - sold), wantedVariance - part.variance);
      left -= sizes[lot];
      sizes[lot] -= sold;
      this.onShelf -= sold;
    }
  }

  private stopAtEmptyShelf(): void {
    const { onShelf, part } = this;
    const left = Math.min(onShelf, part.of(onShelf - this.reached, this.variance).mean);
    this.reached = onShelf - left;
    this.variance = Math.max(0, Math.min(part.variance, left * this.reached));
  }

  private spoil(nights: number): void {
    const kept = this.kept[nights];
    if (kept === 1) return;
    for (let lot = this.first; lot < this.shelved; lot++) this.sizes[lot] *= kept;
    this.variance = kept * (kept * this.variance + (1 - kept) * (this.onShelf - this.reached));
    this.onShelf *= kept;
    this.reached *= kept;
  }

  private expire(): void {
    if (this.arrivals[this.first] + this.product.life > this.day) return;
    const size = this.sizes[this.first++];
    const { part } = this;
    const beyond = Math.min(this.reached, part.of(this.reached - size, this.variance).mean);
    this.expired += size + beyond - this.reached;
    this.onShelf -= size;
    this.reached = beyond;
    this.variance = part.variance;
  }
}

function runningTotals(count: number, term: (index: number) => number): Float64Array {
  const totals = new Float64Array(count + 1);
  for (let index = 0; index < count; index++) totals[index + 1] = totals[index] + term(index);
  return totals;
}
