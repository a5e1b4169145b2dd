import { figure, given, listed } from "../wording";
import { hasTerms } from "./best-order";
import { doubtsAbout } from "./doubts";
import type { Economics } from "./economics";
import { freeOrder } from "./optimum";
import type { Order } from "./order";
import { term } from "./terms/clash";
import { bestOnTerms } from "./terms/search";
import { type Limit, LIMITS, type Terms } from "./terms/tiers";

/** The note opens with these words just where `losesAtAnyCycle`, so that a sheet can count them. */
export const LOSES_AT_ANY_CYCLE = "Every cycle loses money";

/** Whether the best order loses money, and would do so without the supplier's terms too. */
export function losesAtAnyCycle(economics: Economics, order: Order): boolean {
  return order.profit < 0 && freeOrder(economics).profit < 0;
}

/** What a buyer should know about the best order, beyond its figures. */
export function noteOn(economics: Economics, order: Order, timeUnit: string): string {
  const sentences: string[] = [];
  if (order.profit < 0) sentences.push(whyItLoses(economics, order));
  if (hasTerms(economics.item.options)) {
    sentences.push(...bindingTerms(economics, order, timeUnit));
    if (order.economics !== economics)
      sentences.push(priceBreakReached(economics, order, timeUnit));
    if (order.cycle > order.economics.longestCycle * (1 + 1e-9)) sentences.push(pastMargin(order));
  }
  sentences.push(...doubtsAbout(order, timeUnit));
  return sentences.join(" ");
}

function whyItLoses(economics: Economics, order: Order): string {
  if (!losesAtAnyCycle(economics, order)) return "Every order that the terms allow loses money.";
  const { item, longestCycle, lifeLeft } = economics;
  const mostEarned = figure(economics.earnings(economics.glance(longestCycle)));
  const delivery = order.economics === economics ? "a delivery" : "at the list cost a delivery";
  const limit = longestCycle < lifeLeft ? "keeping it uses up its margin" : "it expires";
  return (
    `${LOSES_AT_ANY_CYCLE}: ${delivery} earns at most ${mostEarned} before ${limit}, ` +
    `which is less than its order_cost (${given(item.order_cost)}).`
  );
}

/** A term's cost is the profit that dropping it, and it alone, would add. */
function bindingTerms(economics: Economics, order: Order, timeUnit: string): string[] {
  const { item } = economics;
  const limits = LIMITS.filter((name) => item.options[name] > 0);
  if (limits.length === 0) return [];
  const least = leastWorthTelling(order);
  const gainWithout = (dropped: readonly Limit[]): number => {
    const freer = bestOnTerms(economics, without(item.options, dropped), order.profit + least);
    return freer ? freer.profit - order.profit : 0;
  };
  const costing = (gain: number): string => `${figure(gain)} of profit per ${timeUnit}`;

  // Dropping them all is the quickest search, and no one of them can cost more.
  const jointGain = gainWithout(limits);
  if (!(jointGain > least)) return [];
  const binding = limits
    .map((name) => ({ name, gain: limits.length > 1 ? gainWithout([name]) : jointGain }))
    .filter(({ gain }) => gain > least)
    .sort((a, b) => b.gain - a.gain);
  if (binding.length > 0) {
    return binding.map(({ name, gain }) => `${term(item, name)} binds and costs ${costing(gain)}.`);
  }
  // Terms can force the same order, so that dropping just one gains nothing.
  const terms = listed(limits.map((name) => term(item, name)));
  return [`${terms} bind together and cost ${costing(jointGain)}.`];
}

function priceBreakReached(economics: Economics, order: Order, timeUnit: string): string {
  const { options } = economics.item;
  const { cost } = order.economics;
  const reached = options.price_breaks.find((tier) => tier.cost === cost);
  const atListCost = bestOnTerms(economics, { ...without(options, []), price_breaks: [] });
  const gain = atListCost ? order.profit - atListCost.profit : 0;
  const worth =
    gain > leastWorthTelling(order) ? `, which adds ${figure(gain)} of profit per ${timeUnit}` : "";
  const tier = `${given(reached?.from ?? 0)} units (${given(cost)} each)`;
  return `The order reaches the price_breaks tier from ${tier}${worth}.`;
}

function pastMargin({ economics }: Order): string {
  return (
    `The cycle runs past ${figure(economics.longestCycle)}, when keeping a unit has used up its ` +
    "margin, but on these terms no shorter one does better."
  );
}

/** A thousandth of the profit, and half a cent unless money is counted in far larger units. */
function leastWorthTelling({ economics, sales, cycle, profit }: Order): number {
  const revenue = (economics.item.price * sales.sold) / cycle;
  return Math.max(1e-3 * Math.abs(profit), Math.min(0.005, 0.01 * revenue), 1e-9 * revenue);
}

function without(terms: Terms, dropped: readonly Limit[]): Terms {
  return {
    case_pack: dropped.includes("case_pack") ? 0 : terms.case_pack,
    min_order: dropped.includes("min_order") ? 0 : terms.min_order,
    max_order: dropped.includes("max_order") ? 0 : terms.max_order,
    delivery_interval: dropped.includes("delivery_interval") ? 0 : terms.delivery_interval,
    price_breaks: terms.price_breaks,
  };
}
