import type { Product } from "../product";
import type { Rule, Stock } from "../shop/stock";
import type { Outlook } from "./outlook";

/** What an order is cut by, each times a weight that is tuned. */
export const SIGNS = 4;

/** In the order of their weights. All but the first are differences, to be tuned one at a time. */
export function signsOf({ cover, usable, lasting, spread }: Outlook): number[] {
  return [cover, usable - cover, lasting - cover, spread];
}

/**
 * Like par levels, but for the stock that is expected to be of use when the order arrives.
 *
 * `settings` has a trigger for each day of the period, a level for each, the weights of the signs,
 * and the share of a price break from which an order is stretched to reach it.
 */
export class ForesightRule implements Rule {
  constructor(
    private readonly product: Product,
    private readonly outlook: Outlook,
    private readonly settings: Float64Array,
  ) {}

  order(stock: Stock): number {
    const { outlook, settings } = this;
    const { period, terms } = this.product;
    const phase = period === 1 ? 0 : stock.weekday;
    const trigger = settings[phase];
    if (trigger < 0 || outlook.surelyCovers(stock, trigger)) return 0;
    outlook.foresee(stock, trigger);
    const { cover } = outlook;
    if (cover > trigger) return 0;

    const weights = 2 * period;
    const wanted =
      settings[period + phase] -
      settings[weights] * cover -
      settings[weights + 1] * (outlook.usable - cover) -
      settings[weights + 2] * (outlook.lasting - cover) -
      settings[weights + 3] * outlook.spread;
    if (wanted < terms.least / 2) return 0;
    const units = terms.nearest(wanted);
    for (let tier = 1; tier < terms.tiers.length; tier++) {
      const { from } = terms.tiers[tier];
      if (from > units) return wanted >= settings[weights + SIGNS] * from ? from : units;
    }
    return units;
  }
}
