import { Refusal } from "../refusal";
import { type Economics, economicsOf } from "./economics";
import type { Item, Options } from "./item";
import { freeCycle } from "./optimum";
import { betterOrder, type Order, orderOf } from "./order";
import { bestAtAnyTime } from "./terms/any-time";
import { clashOfTerms } from "./terms/clash";
import { bestOnDeliveryDays } from "./terms/delivery-days";
import { tiersOf } from "./terms/tiers";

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
  if (!hasTerms(item.options)) return orderOf(economics, freeCycle(economics));

  const best = searchTiers(economics);
  if (!best) throw clashOfTerms(economics);
  if (best.cycle === 0) {
    throw new Refusal(
      "order_cost (0) has no best cycle while salvage repays the whole cost: shorter is always " +
        "better. Enter an order_cost above 0, a lower salvage or a delivery_interval.",
      "order_cost",
    );
  }
  return best;
}

/** The best over all price breaks; nothing if no order meets the terms. Its cycle may be 0. */
export function searchTiers(economics: Economics): Order | undefined {
  const { price, cost: listCost, options } = economics.item;
  const search = options.delivery_interval > 0 ? bestOnDeliveryDays : bestAtAnyTime;
  let best: Order | undefined;
  for (const { cost, quantities } of tiersOf(listCost, options).reverse()) {
    if (cost >= price) break;
    const atCost = economics.atCost(cost);
    const free = orderOf(atCost, freeCycle(atCost));
    // Free of terms, this tier would earn the most of all that remain, which are dearer still.
    if (best && free.profit < best.profit) break;
    best = betterOrder(search(free, quantities), best);
  }
  return best;
}

export function hasTerms(options: Options): boolean {
  return limitsShortCycles(options) || options.max_order > 0 || options.price_breaks.length > 0;
}

export function requireBoundedCycle({ order_cost, options }: Item): void {
  if (order_cost > 0 || limitsShortCycles(options)) return;
  throw new Refusal(
    "order_cost (0) has no best cycle: with free deliveries, shorter is always better. Enter an " +
      "order_cost above 0, or add a case_pack, min_order or delivery_interval.",
    "order_cost",
  );
}

function limitsShortCycles(options: Options): boolean {
  return options.case_pack > 0 || options.min_order > 0 || options.delivery_interval > 0;
}
