import type { Codec } from "../exact/codec";
import type { Rule, Stock } from "../shop/stock";

export interface Table {
  /** Their keys, rising. That takes a third of an index's memory, and a table is kept for long. */
  readonly mornings: Float64Array;
  /** By the place of the morning. */
  readonly orders: Int16Array;
  /** The most in stock and under way that any order was allowed to make. */
  readonly position: number;
}

/**
 * A solver that could not choose more than `room` may have settled for that, or for nothing. Then
 * it knows no better than another rule that orders beyond.
 */
export function unlessHeldBack(
  units: number,
  step: number,
  room: number,
  otherwise: Rule,
  stock: Stock,
): number {
  if (units > 0 && units + step <= room) return units;
  const other = otherwise.order(stock);
  return other > room ? other : units;
}

/** Looks the order up, by the day of the period. A stock that is not listed goes to another rule. */
export class TableRule implements Rule {
  constructor(
    private readonly pack: number,
    private readonly codec: Codec,
    private readonly tables: readonly Table[],
    private readonly otherwise: Rule,
  ) {}

  get bytes(): number {
    return this.tables.reduce(
      (sum, { mornings, orders }) => sum + mornings.byteLength + orders.byteLength,
      this.otherwise.bytes ?? 0,
    );
  }

  order(stock: Stock): number {
    const { mornings, orders, position } = this.tables[stock.weekday % this.tables.length];
    const place = this.codec.take(stock) ? placeIn(mornings, this.codec.key()) : -1;
    if (place < 0) return this.otherwise.order(stock);
    const room = Math.max(0, position - stock.onShelf - stock.onOrder);
    return unlessHeldBack(orders[place], this.pack, room, this.otherwise, stock);
  }
}

/** −1 for a key that is not there. */
function placeIn(keys: Float64Array, key: number): number {
  let low = 0;
  for (let high = keys.length - 1; low < high;) {
    const middle = (low + high) >>> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return keys[low] === key ? low : -1;
}
