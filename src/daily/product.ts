import { economicsOf } from "../model/economics";
import type { Item } from "../model/item";
import { clashOfTerms } from "../model/terms/clash";
import { DAYS_A_WEEK } from "../model/weekdays";
import { SLACK, wholeAbove, wholeBelow } from "../numerics/rounding";
import { Refusal } from "../refusal";
import { counted, figure, given } from "../wording";
import { Terms } from "./terms";

const LIMITS = {
  life: 1100,
  leadTime: 60,
  fewestShoppers: 0.001,
  mostShoppers: 100_000,
  /** The variance of a day's shoppers over their mean. */
  dispersion: 10_000,
  smallestOrder: 10_000_000,
} as const;

/** A case of 2.5 is ordered in twos. A case that needs more than this to come out whole is refused. */
const MOST_CASES_TO_A_WHOLE = 10;

/** An item in whole days and whole units. */
export interface Product {
  readonly price: number;
  /** For a unit and a night. A holding rate is taken of the list cost. */
  readonly holding: number;
  readonly salvage: number;
  readonly orderCost: number;
  readonly shortageCost: number;
  readonly serviceLevel: number;
  readonly terms: Terms;
  /** The selling days with which a unit arrives. */
  readonly life: number;
  readonly leadTime: number;
  /** That a unit spoils in a night. */
  readonly spoilChance: number;
  /** That a shopper buys the unit picked up, by its selling day from 0. */
  readonly buyChances: Float64Array;
  /** The mean by weekday, Monday first. */
  readonly shoppers: readonly number[];
  readonly meanShoppers: number;
  readonly dispersion: number;
  readonly freshestFirst: number;
  /** Whether an order can be placed, by weekday. */
  readonly ordersOn: readonly boolean[];
  /** The days after which everything repeats: 1 where all weekdays are alike, else 7. */
  readonly period: number;
}

/** Refuses an item that is past the model's limits, or whose terms no order meets. */
export function productOf(item: Item): Product {
  const { options } = item;
  if (options.delivery_interval !== 0 && options.delivery_interval !== 1) {
    throw new Refusal(
      `delivery_interval (${given(options.delivery_interval)}) must be 1 or left out for ` +
        `day-to-day orders. Name the weekdays in delivery_days instead, such as "Mon Thu".`,
      "delivery_interval",
    );
  }
  const life = lifeOf(item);
  const leadTime = leadTimeOf(item);
  const terms = termsOf(item);
  const { holding } = economicsOf(item);
  const demand = item.demand.curve(item);
  const meanShoppers = checkShoppers(demand.rateAt(0));

  const curve = demand.salesCurve(options.age_at_receipt, 0);
  const buyChances = new Float64Array(life);
  for (let age = 0, before = 0; age < life; age++) {
    const { sold } = curve.over(Math.min(age + 1, item.shelf_life - options.age_at_receipt));
    const chance = (sold - before) / meanShoppers;
    buyChances[age] = chance > 1 - SLACK ? 1 : Math.max(0, chance);
    before = sold;
  }

  const { weekday_pattern: weights, delivery_days: deliversOn } = options;
  const meanWeight = weights.reduce((sum, weight) => sum + weight) / DAYS_A_WEEK;
  const isFlat = weights.every((weight) => weight === weights[0]);
  return {
    price: item.price,
    holding,
    salvage: options.salvage,
    orderCost: item.order_cost,
    shortageCost: options.shortage_cost,
    serviceLevel: options.service_level,
    terms,
    life,
    leadTime,
    spoilChance: -Math.expm1(-options.decay),
    buyChances,
    shoppers: weights.map((weight) => meanShoppers * (isFlat ? 1 : weight / meanWeight)),
    meanShoppers,
    dispersion: dispersionOf(options.sales_sd, meanShoppers),
    freshestFirst: options.freshest_first,
    ordersOn: deliversOn.map((_, weekday) => deliversOn[(weekday + leadTime) % DAYS_A_WEEK]),
    period: isFlat && deliversOn.every(Boolean) ? 1 : DAYS_A_WEEK,
  };
}

/** The days from an order on `weekday` to the next chance of one. */
export function gapAfter({ ordersOn }: Product, weekday: number): number {
  let gap = 1;
  while (!ordersOn[(weekday + gap) % DAYS_A_WEEK]) gap++;
  return gap;
}

function lifeOf({ shelf_life, options: { age_at_receipt } }: Item): number {
  const life = wholeBelow(shelf_life - age_at_receipt);
  if (life >= 1 && life <= LIMITS.life) return life;
  const less = age_at_receipt > 0 ? ` less age_at_receipt (${given(age_at_receipt)})` : "";
  throw new Refusal(
    `shelf_life (${given(shelf_life)})${less} must be from 1 to ${counted(LIMITS.life)} days ` +
      "for day-to-day orders.",
    "shelf_life",
  );
}

function leadTimeOf({ options: { lead_time } }: Item): number {
  const leadTime = wholeAbove(lead_time);
  if (leadTime <= LIMITS.leadTime) return leadTime;
  throw new Refusal(
    `lead_time (${given(lead_time)}) must be at most ${LIMITS.leadTime} days for day-to-day orders.`,
    "lead_time",
  );
}

function checkShoppers(shoppers: number): number {
  if (shoppers >= LIMITS.fewestShoppers && shoppers <= LIMITS.mostShoppers) return shoppers;
  throw new Refusal(
    `rate (${given(shoppers)} a day when fresh) must be from ${LIMITS.fewestShoppers} to ` +
      `${counted(LIMITS.mostShoppers)} for day-to-day orders. Count in other units.`,
    "rate",
  );
}

function dispersionOf(deviation: number, shoppers: number): number {
  if (deviation === 0) return 1;
  const widest = Math.sqrt(LIMITS.dispersion * shoppers);
  if (deviation <= widest) return (deviation * deviation) / shoppers;
  throw new Refusal(
    `sales_sd (${given(deviation)}) must be at most ${figure(widest)} for sales of ` +
      `${figure(shoppers)} a day. Check that both are daily figures, or count in larger units.`,
    "sales_sd",
  );
}

function termsOf(item: Item): Terms {
  const { case_pack, min_order } = item.options;
  for (const [name, units] of Object.entries({ case_pack, min_order })) {
    if (units <= LIMITS.smallestOrder) continue;
    throw new Refusal(
      `${name} (${given(units)}) must be at most ${counted(LIMITS.smallestOrder)} for day-to-day ` +
        "orders.",
      name,
    );
  }
  const pack = wholePack(case_pack || 1);
  const terms = Terms.of(item, pack);
  if (terms) return terms;
  throw clashOfTerms(economicsOf({ ...item, options: { ...item.options, case_pack: pack } }));
}

function wholePack(casePack: number): number {
  for (let cases = 1; cases <= MOST_CASES_TO_A_WHOLE; cases++) {
    const units = cases * casePack;
    if (wholeBelow(units) === wholeAbove(units)) return Math.round(units);
  }
  throw new Refusal(
    `case_pack (${given(casePack)}) must be a whole number for day-to-day orders, which count ` +
      "whole units. Count in cases, or in a smaller unit.",
    "case_pack",
  );
}
