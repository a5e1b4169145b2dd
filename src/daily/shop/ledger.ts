import { DAYS_A_WEEK } from "../../model/weekdays";
import type { Product } from "../product";

/** How a rule does. The fields bear the labels that SIMULATE and REPLAY show. */
export interface Outcome {
  /** Per day. */
  readonly profit: number;
  /** The share of shoppers who found stock. */
  readonly fill_rate: number;
  /** Of the units bought. */
  readonly waste_share: number;
  /** Per week. */
  readonly deliveries: number;
}

/** How a rule does in the long run. */
export interface Figures extends Outcome {
  /** Half the 95% interval of the profit; 0 if it is exact. */
  readonly error: number;
  readonly isExact: boolean;
}

/** Totals over a stretch of days. An order is booked when it arrives. */
export class Ledger {
  days = 0;
  shoppers = 0;
  lost = 0;
  deliveries = 0;
  delivered = 0;
  /** On units and on order costs. */
  spent = 0;
  sold = 0;
  expired = 0;
  spoiled = 0;
  /** Units kept, summed over the nights. */
  held = 0;

  /** What was booked after `earlier`; without one, a copy. */
  since(earlier = new Ledger()): Ledger {
    const later = new Ledger();
    later.days = this.days - earlier.days;
    later.shoppers = this.shoppers - earlier.shoppers;
    later.lost = this.lost - earlier.lost;
    later.deliveries = this.deliveries - earlier.deliveries;
    later.delivered = this.delivered - earlier.delivered;
    later.spent = this.spent - earlier.spent;
    later.sold = this.sold - earlier.sold;
    later.expired = this.expired - earlier.expired;
    later.spoiled = this.spoiled - earlier.spoiled;
    later.held = this.held - earlier.held;
    return later;
  }
}

/**
 * As in any accounts, stock gained or run down counts at `unitCost`. Otherwise the profit of a few
 * weeks would turn on whether they end just before a delivery or just after.
 */
export function outcomeOf(product: Product, ledger: Ledger, unitCost: number): Outcome {
  const { days, shoppers, lost, delivered, sold, expired } = ledger;
  const wasted = expired + ledger.spoiled;
  const income = product.price * sold + product.salvage * expired;
  const costs = ledger.spent + product.holding * ledger.held + product.shortageCost * lost;
  return {
    profit: (income - costs + unitCost * (delivered - sold - wasted)) / days,
    fill_rate: shoppers > 0 ? 1 - lost / shoppers : 1,
    waste_share: wasted > 0 ? wasted / (sold + wasted) : 0,
    deliveries: (DAYS_A_WEEK * ledger.deliveries) / days,
  };
}
