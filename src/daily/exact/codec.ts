import type { Product } from "../product";
import { Stock } from "../shop/stock";

/** A key has 53 bits, and each lot takes one at least. */
const MOST_LOTS = 54;

/**
 * Packs a stock into one number: a digit for each lot, the oldest lowest. A digit holds the lot's
 * units and its slot, which is the number of nights until its last day. A stock that does not fit
 * gets a key that is not a safe integer.
 */
export class Codec {
  /** The lots of the last key read, oldest first. */
  readonly slots = new Int32Array(MOST_LOTS);
  readonly units = new Int32Array(MOST_LOTS);
  lots = 0;
  private readonly base: number;
  private readonly stock: Stock;

  constructor(
    private readonly product: Product,
    readonly largestLot: number,
  ) {
    this.base = (product.life + product.leadTime) * largestLot + 1;
    this.stock = new Stock(product);
  }

  read(key: number): void {
    const { base, largestLot } = this;
    for (this.lots = 0; key > 0; this.lots++) {
      const rest = Math.floor(key / base);
      const digit = (key - rest * base - 1) | 0;
      this.slots[this.lots] = digit / largestLot;
      this.units[this.lots] = (digit % largestLot) + 1;
      key = rest;
    }
  }

  /** Copies the lots of a stock, unless they are too many. */
  take({ first, end, arrivals, units, day }: Stock): boolean {
    if (end - first >= MOST_LOTS) return false;
    this.lots = end - first;
    for (let lot = first; lot < end; lot++) {
      this.slots[lot - first] = arrivals[lot] - day + this.product.life - 1;
      this.units[lot - first] = units[lot];
    }
    return true;
  }

  /** The key of the lots as they now stand, or some nights on. Empty and expired lots drop out. */
  key(nights = 0): number {
    const { slots, units, largestLot } = this;
    let key = 0;
    for (let lot = this.lots - 1; lot >= 0 && slots[lot] >= nights; lot--) {
      if (units[lot] > largestLot) return NaN;
      if (units[lot] > 0) key = key * this.base + (slots[lot] - nights) * largestLot + units[lot];
    }
    return key;
  }

  keyWithOneLess(lot: number): number {
    this.units[lot]--;
    const key = this.key();
    this.units[lot]++;
    return key;
  }

  keyWithOrder(units: number): number {
    const { lots } = this;
    const slot = this.product.life + this.product.leadTime - 1;
    if (lots === 0 || this.slots[lots - 1] !== slot) {
      this.slots[lots] = slot;
      this.units[this.lots++] = 0;
    }
    this.units[this.lots - 1] += units;
    const key = this.key();
    this.units[this.lots - 1] -= units;
    this.lots = lots;
    return key;
  }

  /** Visits each stock of at most `most` units in the first `slots` slots, the empty one first. */
  forEachKey(slots: number, most: number, visit: (key: number) => void, newer = 0): void {
    visit(newer);
    for (let slot = 0; slot < slots; slot++) {
      for (let units = 1; units <= most; units++) {
        const key = newer * this.base + slot * this.largestLot + units;
        this.forEachKey(slot, most - units, visit, key);
      }
    }
  }

  /** The lots as a rule sees them. It is overwritten at each use. */
  stockOn(weekday: number): Stock {
    const { stock } = this;
    stock.clear(weekday);
    for (let lot = 0; lot < this.lots; lot++) {
      stock.add(weekday + this.slots[lot] + 1 - this.product.life, this.units[lot]);
      if (stock.isDue()) stock.receive();
    }
    return stock;
  }
}
