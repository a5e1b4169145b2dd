import type { Product } from "../product";

/**
 * All that a rule sees on a morning: the lots on the shelf and under way, oldest first. Those from
 * `first` up to `shelved` are on the shelf, and those from there up to `end` are under way.
 */
export class Stock {
  /** Day 0 is a Monday. */
  day = 0;
  weekday = 0;
  first = 0;
  shelved = 0;
  end = 0;
  onShelf = 0;
  onOrder = 0;
  /** The day on which each lot arrives, or did. */
  readonly arrivals: Int32Array;
  readonly units: Int32Array;

  constructor({ life, leadTime }: Product) {
    const room = 2 * (life + leadTime) + 64;
    this.arrivals = new Int32Array(room);
    this.units = new Int32Array(room);
  }

  /** Makes it an empty shop on a day of the first week. */
  clear(weekday: number): void {
    this.day = this.weekday = weekday;
    this.first = this.shelved = this.end = this.onShelf = this.onOrder = 0;
  }

  /** Adds a lot that arrives no earlier than any other. It is under way until `receive`. */
  add(arrival: number, units: number): void {
    if (this.end === this.units.length) this.moveToFront();
    this.arrivals[this.end] = arrival;
    this.units[this.end++] = units;
    this.onOrder += units;
  }

  isDue(): boolean {
    return this.shelved < this.end && this.arrivals[this.shelved] <= this.day;
  }

  /** Shelves the next lot, and gives its units. */
  receive(): number {
    const units = this.units[this.shelved++];
    this.onOrder -= units;
    this.onShelf += units;
    return units;
  }

  /** Takes units from a lot on the shelf. If that empties it, the other lots may move. */
  take(lot: number, units: number): void {
    this.onShelf -= units;
    if ((this.units[lot] -= units) > 0) return;
    for (let older = lot; older > this.first; older--) {
      this.arrivals[older] = this.arrivals[older - 1];
      this.units[older] = this.units[older - 1];
    }
    this.first++;
  }

  private moveToFront(): void {
    const { first } = this;
    this.arrivals.copyWithin(0, first);
    this.units.copyWithin(0, first);
    this.first = 0;
    this.shelved -= first;
    this.end -= first;
  }
}

export interface Rule {
  /** The memory that its tables take, if it has any. */
  readonly bytes?: number;
  /** The units to order, on a day when an order can be placed: 0, or some that meet the terms. */
  order(stock: Stock): number;
}
