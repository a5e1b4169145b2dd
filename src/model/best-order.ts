import { Refusal } from "../refusal";
import { type Economics, economicsOf } from "./economics";
import type { Item } from "./item";
import { freeCycle, freeOrder } from "./optimum";
import type { Order } from "./order";
import { clashOfTerms } from "./terms/clash";
import { bestOnTerms } from "./terms/search";
import { hasSteps, type Terms } from "./terms/tiers";

/** The cycle and quantity that earn the most, of all that the supplier's terms allow. */
export function bestOrder(item: Item): Order {
  return bestOrderFor(economicsOf(item));
}

/** The cycle of `bestOrder`. Without terms it is known before the order is worked out. */
export function bestCycle(item: Item): number {
  if (item.order_cost === 0 || hasTerms(item.options)) return bestOrder(item).cycle;
  return freeCycle(economicsOf(item));
}

export function bestOrderFor(economics: Economics): Order {
  const { item } = economics;
  requireBoundedCycle(item);
  if (!hasTerms(item.options)) return freeOrder(economics);

  const best = bestOnTerms(economics, item.options);
  if (!best) throw clashOfTerms(economics);
  if (best.cycle > 0) return best;
  if (best.quantity === 0) throw freeDeliveries();
  throw new Refusal(
    "order_cost (0) has no best cycle while salvage repays the whole cost: shorter is always " +
      "better. Enter an order_cost above 0, a lower salvage or a delivery_interval.",
    "order_cost",
  );
}

export function hasTerms(terms: Terms): boolean {
  return limitsShortCycles(terms) || terms.max_order > 0 || terms.price_breaks.length > 0;
}

/** Whether deliveries cost nothing, and may be as small and as frequent as one likes. */
export function hasFreeDeliveries({ order_cost, options }: Item): boolean {
  return order_cost === 0 && !limitsShortCycles(options);
}

/** With free deliveries, only a price break can make any cycle better than a shorter one. */
export function requireBoundedCycle(item: Item): void {
  if (hasFreeDeliveries(item) && item.options.price_breaks.length === 0) throw freeDeliveries();
}

function limitsShortCycles(terms: Terms): boolean {
  return hasSteps(terms) || terms.min_order > 0;
}

function freeDeliveries(): Refusal {
  return new Refusal(
    "order_cost (0) has no best cycle: with free deliveries, shorter is always better. Enter an " +
      "order_cost above 0, or add a case_pack, min_order or delivery_interval.",
    "order_cost",
  );
}
