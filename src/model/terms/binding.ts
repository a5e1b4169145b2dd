import type { Economics } from "../economics";
import { freeOrder } from "../optimum";
import { type Order, orderOf } from "../order";
import { bestOnTerms } from "./search";
import { type Limit, LIMITS, type Terms, withoutLimits } from "./tiers";

/** One limit, or several that force the same order, and the profit that dropping it would add. */
export interface Binding {
  readonly limits: readonly Limit[];
  readonly cost: number;
}

/** The limits that cost the best order more than `negligible`, dearest first. */
export function bindingLimits(economics: Economics, best: Order, negligible: number): Binding[] {
  const { options } = economics.item;
  const toBeat = best.profit + negligible;
  // Dropping them all is the quickest search, and no one of them can cost more.
  const unlimited = bestOnTerms(economics, withoutLimits(options), toBeat);
  if (!(unlimited && unlimited.profit > toBeat)) return [];
  const limits = LIMITS.filter((name) => options[name] > 0);
  const together = [{ limits, cost: unlimited.profit - best.profit }];
  if (limits.length === 1) return together;

  const alone: Binding[] = [];
  for (const name of limits) {
    if (name === "min_order" && ceilingBelowMinimum(economics) <= toBeat) continue;
    const freer = bestOnTerms(economics, without(options, name), toBeat);
    if (!(freer && freer.profit > toBeat)) continue;
    alone.push({ limits: [name], cost: freer.profit - best.profit });
  }
  if (alone.length > 1) alone.sort((a, b) => b.cost - a.cost);
  return alone.length > 0 ? alone : together;
}

/** The profit that the price breaks add to the best order; 0 if no other order meets the terms. */
export function worthOfBreaks(economics: Economics, best: Order): number {
  const atListCost = bestOnTerms(economics, without(economics.item.options, "price_breaks"));
  return atListCost ? best.profit - atListCost.profit : 0;
}

/**
 * The most that an order below the minimum can earn. Most minimums lie far below the best order,
 * and this shows it without a search: demand up to the free optimum is at least what it is there.
 */
function ceilingBelowMinimum(economics: Economics): number {
  const { min_order, price_breaks } = economics.item.options;
  if (price_breaks.length > 0) return Infinity;
  const free = freeOrder(economics);
  const longest = min_order / free.sales.rate;
  return longest < free.cycle ? orderOf(economics, longest).profit : free.profit;
}

function without(terms: Terms, dropped: keyof Terms): Terms {
  return {
    case_pack: dropped === "case_pack" ? 0 : terms.case_pack,
    min_order: dropped === "min_order" ? 0 : terms.min_order,
    max_order: dropped === "max_order" ? 0 : terms.max_order,
    delivery_interval: dropped === "delivery_interval" ? 0 : terms.delivery_interval,
    price_breaks: dropped === "price_breaks" ? [] : terms.price_breaks,
  };
}
