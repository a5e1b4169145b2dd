import type { Sales } from "../../demand/demand";
import type { Economics } from "../economics";
import type { Market } from "./pricing";

/** A price with the order that goes with it. */
export interface Offer {
  readonly price: number;
  readonly cycle: number;
  readonly quantity: number;
  readonly profit: number;
}

/**
 * The best prices for one cycle at one unit cost.
 *
 * Once the cycle is fixed, price only scales sales, so the best one has a closed form. Profit is
 * then concave in the quantity, and the best that the terms allow flanks the free one.
 */
export class CycleOffers {
  private readonly sales: Sales;
  private readonly needed: number;
  /** The cost of buying, keeping and spoilage, per unit sold. */
  private readonly unitCost: number;

  /** `economics` describes the demand at today's price. */
  constructor(
    private readonly economics: Economics,
    private readonly market: Market,
    private readonly cycle: number,
  ) {
    const { cost, curve, erosion } = economics;
    this.sales = curve.over(cycle);
    this.needed = economics.needed(this.sales);
    this.unitCost = cost + (erosion * this.sales.held) / this.sales.sold;
  }

  /** When any quantity can be ordered. */
  free(): Offer {
    const price = this.market.bestPriceAt(this.unitCost);
    return this.offer(price, this.market.factorAt(price) * this.needed, 0);
  }

  /** A unit that would otherwise be cleared at a loss is cheaper to sell, until none is left. */
  forQuantity(quantity: number): Offer {
    const { market, needed } = this;
    const loss = this.economics.surplusLoss(this.cycle);
    const price = Math.max(
      market.bestPriceAt(this.unitCost - (loss * needed) / this.sales.sold),
      market.priceFor(quantity / needed),
      this.economics.cost,
    );
    const surplus = Math.max(0, quantity - market.factorAt(price) * needed);
    return this.offer(price, quantity, surplus * loss);
  }

  private offer(price: number, quantity: number, cleared: number): Offer {
    const { cycle, economics, market, sales } = this;
    const factor = market.factorAt(price);
    const earnings = factor < Infinity ? factor * sales.sold * (price - this.unitCost) : Infinity;
    const profit = (earnings - economics.item.order_cost - cleared) / cycle;
    return { price, cycle, quantity, profit };
  }
}
