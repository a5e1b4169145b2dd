import type { Product } from "../product";
import type { Rule, Stock } from "../shop/stock";

/** The fields bear the labels that PAR_LEVELS shows. A par of 0 never orders. */
export interface ParLevel {
  readonly reorder_at: number;
  readonly par: number;
}

/** Tops up stock and orders under way to the weekday's par, once they are down to its trigger. */
export class ParRule implements Rule {
  /** By weekday of ordering; nothing on a day without. */
  readonly levels: readonly (ParLevel | undefined)[];

  /** `settings` has a trigger for each day of the period, and then a level for each. */
  constructor(
    private readonly product: Product,
    settings: Float64Array,
  ) {
    const { period, ordersOn } = product;
    this.levels = ordersOn.map((orders, weekday) => {
      if (!orders) return undefined;
      const par = Math.round(settings[period + (weekday % period)]) | 0;
      const reorder_at = Math.min(Math.round(settings[weekday % period]), par - 1) | 0;
      return reorder_at < 0 ? { reorder_at: 0, par: 0 } : { reorder_at, par };
    });
  }

  order({ weekday, onShelf, onOrder }: Stock): number {
    const level = this.levels[weekday];
    const position = onShelf + onOrder;
    if (!level || position > level.reorder_at || position >= level.par) return 0;
    return this.product.terms.covering(level.par - position);
  }
}
