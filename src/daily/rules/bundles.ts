import type { KeyIndex } from "../../numerics/key-index";
import type { Codec } from "../exact/codec";
import type { Rule, Stock } from "../shop/stock";
import type { Terms } from "../terms";
import { unlessHeldBack } from "./table";

export interface Worths {
  readonly mornings: KeyIndex;
  /** A morning's `worths` run from its entry here up to the next's. */
  readonly firstChoices: Int32Array;
  /** Of the stock after an order of 0, 1, 2… bundles, before it is paid for. */
  readonly worths: Float32Array;
}

/**
 * Orders in units by worths that are known only in bundles. A stock lies between several whole
 * numbers of bundles, whose worths are blended; the order is the best on the curve through them.
 */
export class BundleRule implements Rule {
  /** Of this morning, by the bundles ordered. */
  private readonly blend: Float64Array;
  private choices = 0;
  /** For each lot, the bundles in it and in all newer ones. */
  private readonly totals: Float64Array;

  constructor(
    private readonly terms: Terms,
    private readonly size: number,
    private readonly codec: Codec,
    private readonly tables: readonly Worths[],
    private readonly otherwise: Rule,
  ) {
    this.blend = new Float64Array(codec.largestLot + 1);
    this.totals = new Float64Array(codec.units.length + 1);
  }

  get bytes(): number {
    return this.tables.reduce(
      (sum, { mornings, firstChoices, worths }) =>
        sum + mornings.bytes + firstChoices.byteLength + worths.byteLength,
      0,
    );
  }

  order(stock: Stock): number {
    if (!this.blendWorths(stock)) return this.otherwise.order(stock);
    const { terms, size, choices } = this;
    const largest = Math.min(terms.most, size * (choices - 1));
    // Steps of a sixth of a bundle lose nothing that shows.
    const step = terms.pack * Math.ceil(size / 6 / terms.pack);
    let best = 0;
    let bestWorth = this.blend[0];
    for (let units = terms.least; units <= largest; units = terms.after(units, step)) {
      const worth = this.worthOf(units) - terms.costOf(units);
      if (worth <= bestWorth) continue;
      best = units;
      bestWorth = worth;
    }
    return unlessHeldBack(best, Math.max(step, size), largest, this.otherwise, stock);
  }

  /**
   * The running totals of the lots are all rounded at the same point, which goes once round. So the
   * blend has each lot right on average, and no corner is a bundle off in any total.
   */
  private blendWorths(stock: Stock): boolean {
    const { codec, totals, blend } = this;
    const { mornings, firstChoices, worths } = this.tables[stock.weekday % this.tables.length];
    if (!codec.take(stock)) return false;
    const { lots, units } = codec;
    totals[lots] = 0;
    for (let lot = lots - 1, total = 0; lot >= 0; lot--) {
      totals[lot] = (total += units[lot]) / this.size;
    }
    this.choices = blend.length;
    blend.fill(0);
    for (let from = 0; from < 1;) {
      let to = 1;
      for (let lot = lots - 1, newer = 0; lot >= 0; lot--) {
        const whole = totals[lot] | 0;
        const part = totals[lot] - whole;
        const isUp = part > from;
        if (isUp && part < to) to = part;
        units[lot] = whole + Number(isUp) - newer;
        newer += units[lot];
      }
      const place = mornings.placeOf(codec.key());
      if (place < 0) return false;
      const first = firstChoices[place];
      this.choices = Math.min(this.choices, firstChoices[place + 1] - first);
      for (let bundles = 0; bundles < this.choices; bundles++) {
        blend[bundles] += (to - from) * worths[first + bundles];
      }
      from = to;
    }
    return this.choices > 2;
  }

  /** On the parabola through the three nearest. */
  private worthOf(units: number): number {
    const { blend } = this;
    const bundles = units / this.size;
    const middle = Math.max(1, Math.min(this.choices - 2, (bundles + 0.5) | 0));
    const offset = bundles - middle;
    const rise = blend[middle + 1] - blend[middle - 1];
    const bend = blend[middle + 1] + blend[middle - 1] - 2 * blend[middle];
    return blend[middle] + (offset * (rise + offset * bend)) / 2;
  }
}
