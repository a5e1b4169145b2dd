import { DAYS_A_WEEK } from "../../model/weekdays";
import { PositivePart } from "../../numerics/positive-part";
import type { Product } from "../product";

/** The safety stocks tried, in standard deviations. */
const SAFETIES = Array.from({ length: 19 }, (_, step) => step / 3 - 2);
/** The share of freshest-first shoppers who get to old stock, once the fresh has run out. */
const SPILL_OVER = 0.15;

/** Stock brought up to `level`, and left to last `span` days. */
export interface Delivery {
  readonly span: number;
  readonly level: number;
  readonly profit: number;
}

/** What the order of one weekday earns, taking demand for normal. Good enough to start tuning. */
export class DeliveryModel {
  /** Running totals over the days from the arrival. */
  private readonly shoppers = [0];
  private readonly sales = [0];
  private readonly variances = [0];
  private readonly unitNights = [0];
  private readonly leadVariance: number;
  private readonly part = new PositivePart();

  constructor(
    private readonly product: Product,
    weekday: number,
  ) {
    const { life, leadTime, dispersion, buyChances } = product;
    const shoppersOn = (day: number): number => product.shoppers[(weekday + day) % DAYS_A_WEEK];
    for (let age = 0; age < life + DAYS_A_WEEK; age++) {
      const chance = age < life ? buyChances[age] : 0;
      const sales = shoppersOn(leadTime + age) * chance;
      this.shoppers.push(this.shoppers[age] + shoppersOn(leadTime + age));
      this.sales.push(this.sales[age] + sales);
      this.variances.push(this.variances[age] + sales * (1 - chance + chance * dispersion));
      this.unitNights.push(this.unitNights[age] + sales * age);
    }
    // Only the days just before the arrival leave stock over, and so make it uncertain.
    let leadShoppers = 0;
    for (let day = Math.max(0, leadTime - life + 1); day < leadTime; day++) {
      leadShoppers += shoppersOn(day);
    }
    this.leadVariance = leadShoppers * buyChances[0] * dispersion * (1 - product.freshestFirst / 2);
  }

  /** The best level to order up to, or to have "in stock" without an order. */
  best(span: number, source: "ordered" | "in stock" = "ordered"): Delivery {
    const { terms, orderCost } = this.product;
    const deviation = Math.sqrt(this.varianceOver(span));
    const tiers = source === "ordered" ? terms.tiers : [{ ...terms.tiers[0], from: 0 }];
    let best = { span, level: 0, profit: -Infinity };
    for (const { from, cost } of tiers) {
      for (const safety of SAFETIES) {
        const level = Math.max(0, this.sales[span] + safety * deviation);
        const delivery = this.valued(span, level, from, cost);
        if (delivery.profit > best.profit) best = delivery;
      }
    }
    return source === "ordered" ? { ...best, profit: best.profit - orderCost } : best;
  }

  /** Making do with the stock that is there, valued at what a like order would pay for it. */
  without(span: number, stock: number): Delivery {
    const { tiers } = this.product.terms;
    return this.valued(span, stock, 0, tiers[0].cost);
  }

  private varianceOver(span: number): number {
    return this.variances[span] + (span < this.product.life ? this.leadVariance : 0);
  }

  private valued(span: number, level: number, least: number, cost: number): Delivery {
    const { price, holding, salvage, shortageCost, life, spoilChance, terms, buyChances } =
      this.product;
    const demand = this.sales[span];
    const variance = this.varianceOver(span);
    const days = Math.min(span, life);
    const surplus = Math.min(level, this.part.of(level - demand, variance).mean);
    const sold = Math.min(level - surplus, demand, terms.most);
    const served = demand > 0 ? sold / demand : 0;

    const later = 1 - this.product.freshestFirst * (1 - SPILL_OVER);
    const laterDemand = later * (this.sales[life] - this.sales[days]);
    const laterVariance = later * (this.variances[life] - this.variances[days]);
    const unsold = this.part.of(level - demand - laterDemand, variance + laterVariance).mean;
    const carried = Math.max(0, surplus - unsold);
    const nights = this.unitNights[span] * served * served + surplus * days;
    const spoiled = (spoilChance * nights) / (1 - spoilChance) ** (days / 3);
    const needed = sold + spoiled + surplus - carried;
    const bought = Math.max(least, needed);

    // An old unit at the front of the shelf puts off shoppers who would have bought a fresh one.
    const putOff = span < life ? Math.min(2, buyChances[0] / (buyChances[span] + 1e-9) - 1) : 0;
    const lost = this.shoppers[span] - served * this.shoppers[days];
    const income = price * sold + salvage * (bought - sold - spoiled);
    const costs = cost * bought + holding * nights + (price - cost) * putOff * carried;
    return { span, level: bought + carried, profit: income - costs - shortageCost * lost };
  }
}
