import { familyNamed } from "../demand/families";
import { figure, given, listed } from "../wording";
import { hasTerms, searchTiers } from "./best-order";
import type { Economics } from "./economics";
import type { Options } from "./item";
import type { Order } from "./order";
import { term } from "./terms/clash";
import { LIMITS } from "./terms/tiers";

/** What a buyer should know about the best order, beyond its figures. */
export function noteOn(economics: Economics, order: Order, timeUnit: string): string {
  const { item } = economics;
  const sentences: string[] = [];
  if (order.profit < 0) sentences.push(whyItLoses(order));
  if (hasTerms(item.options)) {
    sentences.push(...bindingTerms(economics, order, timeUnit));
    sentences.push(...priceBreakReached(economics, order, timeUnit));
  }
  if (item.cost === 0) sentences.push("The cost is 0: check that it is not missing.");
  if (item.shape === 0 && familyNamed(item.demand.name)?.shape) {
    sentences.push(`With shape 0, ${item.demand.name} demand does not fall with age.`);
  }
  return sentences.join(" ");
}

function whyItLoses({ economics }: Order): string {
  const { item, curve, longestCycle, lifeLeft } = economics;
  const mostEarned = economics.earnings(curve.over(longestCycle));
  if (mostEarned >= item.order_cost) return "Every order that the terms allow loses money.";
  const limit = longestCycle < lifeLeft ? "keeping it uses up its margin" : "it expires";
  return (
    `Every cycle loses money: a delivery earns at most ${figure(mostEarned)} before ${limit}, ` +
    `which is less than its order_cost (${given(item.order_cost)}).`
  );
}

/** A term's cost is the profit that dropping it, and it alone, would add. */
function bindingTerms(economics: Economics, order: Order, timeUnit: string): string[] {
  const { item } = economics;
  const limits = LIMITS.filter((name) => item.options[name] > 0);
  const gainWithout = (names: readonly string[]): number =>
    changeInProfit(economics, order, Object.fromEntries(names.map((name) => [name, 0])));

  const binding = limits
    .map((name) => ({ name, gain: gainWithout([name]) }))
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain);
  const costing = (gain: number): string => `${figure(gain)} of profit per ${timeUnit}`;
  if (binding.length > 0 || limits.length < 2) {
    return binding.map(({ name, gain }) => `${term(item, name)} binds and costs ${costing(gain)}.`);
  }
  // Terms can force the same order, so that dropping just one gains nothing.
  const jointGain = gainWithout(limits);
  const terms = listed(limits.map((name) => term(item, name)));
  return jointGain > 0 ? [`${terms} bind together and cost ${costing(jointGain)}.`] : [];
}

function priceBreakReached(economics: Economics, order: Order, timeUnit: string): string[] {
  const { cost } = order.economics;
  if (cost === economics.cost) return [];
  const reached = economics.item.options.price_breaks.find((tier) => tier.cost === cost);
  const loss = -changeInProfit(economics, order, { price_breaks: [] });
  const worth = loss > 0 ? `, which adds ${figure(loss)} of profit per ${timeUnit}` : "";
  const tier = `${given(reached?.from ?? 0)} units (${given(cost)} each)`;
  return [`The order reaches the price_breaks tier from ${tier}${worth}.`];
}

/** 0 where the change is mere rounding, or where no order would meet the changed terms. */
function changeInProfit(economics: Economics, order: Order, changes: Partial<Options>): number {
  const { item } = economics;
  const changed = searchTiers(economics, { ...item.options, ...changes });
  const change = (changed?.profit ?? order.profit) - order.profit;
  const revenue = (item.price * order.sales.sold) / order.cycle;
  return Math.abs(change) > 1e-11 * (revenue + Math.abs(order.profit)) ? change : 0;
}
