import type { Economics } from "../economics";
import { freeOrder } from "../optimum";
import { betterOrder, type Order } from "../order";
import { AnyTime } from "./any-time";
import { bestOf } from "./branch-and-bound";
import { DeliveryDays } from "./delivery-days";
import { Quantities, type Terms, type Tier, tiersOf } from "./tiers";

/** Neighbouring tiers, and the best order if the least of them earned the lowest of their costs. */
interface Run {
  readonly tiers: readonly Tier[];
  readonly ceiling: Order;
}

/**
 * The best order on these terms; nothing if none meets them. Its cycle may be 0. Where no order
 * earns more than `toBeat`, the search stops early and gives any that it has seen, or none.
 */
export function bestOnTerms(
  economics: Economics,
  terms: Terms,
  toBeat = -Infinity,
): Order | undefined {
  if (terms.price_breaks.length > 0) return bestOverTiers(economics, terms, toBeat);
  const quantities = new Quantities(terms);
  return quantities.isEmpty ? undefined : bestAtOneCost(economics, quantities, terms, toBeat);
}

function bestAtOneCost(
  economics: Economics,
  quantities: Quantities,
  { delivery_interval: interval }: Terms,
  toBeat: number,
): Order | undefined {
  const free = freeOrder(economics);
  if (free.profit < toBeat) return undefined;
  const choices =
    interval > 0 ? new DeliveryDays(free, quantities, interval) : new AnyTime(free, quantities);
  return bestOf(choices, toBeat);
}

/** Halves the most promising run of tiers, so that most of a long price list is never searched. */
function bestOverTiers(economics: Economics, terms: Terms, toBeat: number): Order | undefined {
  const { price, cost: listCost } = economics.item;
  const open: Run[] = [];
  let best: Order | undefined;

  function examine(tiers: readonly Tier[]): void {
    if (tiers.length === 0) return;
    const { cost, quantities } = tiers[tiers.length - 1];
    const record = Math.max(toBeat, best?.profit ?? toBeat);
    const order = bestAtOneCost(economics.atCost(cost), tiers[0].quantities, terms, record);
    if (!order || betterOrder(best, order) === best) return;
    if (tiers.length === 1 || order.quantity >= quantities.least) best = order;
    else if (order.profit > toBeat) open.push({ tiers, ceiling: order });
  }

  function halve(tiers: readonly Tier[]): void {
    const middle = tiers.length >> 1;
    examine(tiers.slice(middle));
    examine(tiers.slice(0, middle));
    open.sort((a, b) => a.ceiling.profit - b.ceiling.profit);
  }

  halve(tiersOf(listCost, terms).filter(({ cost }) => cost < price));
  for (let run = open.pop(); run; run = open.pop()) {
    if (betterOrder(best, run.ceiling) !== best) halve(run.tiers);
  }
  return best;
}
