import type { KeyIndex } from "../../numerics/key-index";
import type { Codec } from "../exact/codec";
import type { Rule, Stock } from "../shop/stock";

/** In a table, for an order that the other rule may raise. It also turns such an entry back. */
export function atLeast(units: number): number {
  return ~units;
}

export interface Table {
  readonly mornings: KeyIndex;
  /** By the place of the morning. */
  readonly orders: Int16Array;
}

/** Looks the order up, by the day of the period. A stock that is not listed goes to another rule. */
export class TableRule implements Rule {
  constructor(
    private readonly codec: Codec,
    private readonly tables: readonly Table[],
    private readonly otherwise: Rule,
  ) {}

  get bytes(): number {
    return this.tables.reduce(
      (sum, { mornings, orders }) => sum + mornings.bytes + orders.byteLength,
      this.otherwise.bytes ?? 0,
    );
  }

  order(stock: Stock): number {
    const { mornings, orders } = this.tables[stock.weekday % this.tables.length];
    const place = this.codec.take(stock) ? mornings.placeOf(this.codec.key()) : -1;
    if (place < 0) return this.otherwise.order(stock);
    const entry = orders[place];
    return entry >= 0 ? entry : Math.max(atLeast(entry), this.otherwise.order(stock));
  }
}
