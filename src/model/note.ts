import { figure, given, listed } from "../wording";
import { hasTerms } from "./best-order";
import { doubtsAbout } from "./doubts";
import type { Economics } from "./economics";
import { dailyOptionsInUse, type Item, term } from "./item";
import type { Order } from "./order";
import { type Binding, bindingLimits, worthOfBreaks } from "./terms/binding";
import { bestOnTerms } from "./terms/search";
import { withoutLimits } from "./terms/tiers";
import { per, type TimeUnit } from "./time-units";

/** The note opens with these words just where `losesAtAnyCycle`, so that a sheet can count them. */
export const LOSES_AT_ANY_CYCLE = "Every cycle loses money";

/** Whether the best order loses money, and would do so without the supplier's limits too. */
export function losesAtAnyCycle(economics: Economics, order: Order): boolean {
  if (order.profit >= 0) return false;
  const unlimited = bestOnTerms(economics, withoutLimits(economics.item.options), 0);
  return !unlimited || unlimited.profit < 0;
}

/** What a buyer should know about the best order, beyond its figures. */
export function noteOn(economics: Economics, order: Order, timeUnit?: TimeUnit): string {
  const { item } = economics;
  let note = order.profit < 0 ? whyItLoses(economics, order) : "";
  const add = (sentence: string): void => void (note = note ? `${note} ${sentence}` : sentence);
  if (hasTerms(item.options)) {
    for (const binding of bindingLimits(economics, order, leastWorthTelling(order))) {
      add(whatBinds(binding, item, timeUnit));
    }
    if (order.economics !== economics) add(priceBreakReached(economics, order, timeUnit));
    if (order.cycle > order.economics.longestCycle * (1 + 1e-9)) add(pastMargin(order));
  }
  for (const doubt of doubtsAbout(order, timeUnit)) add(doubt);
  return note;
}

/** The sentence for whoever gave day-to-day options to the steady model, or "". */
export function noteOnDailyOptions({ options }: Item): string {
  const names = dailyOptionsInUse(options);
  if (names.length === 0) return "";
  const verb = names.length === 1 ? "does" : "do";
  return `${listed(names)} ${verb} not change this steady plan: see ORDER_TODAY and SIMULATE.`;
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

function whatBinds({ limits, cost }: Binding, item: Item, timeUnit?: TimeUnit): string {
  const subject =
    limits.length === 1
      ? `${term(item, limits[0])} binds and costs`
      : `${listed(limits.map((name) => term(item, name)))} bind together and cost`;
  return `${subject} ${figure(cost)} of profit ${per(timeUnit)}.`;
}

function priceBreakReached(economics: Economics, order: Order, timeUnit?: TimeUnit): string {
  const { cost } = order.economics;
  const reached = economics.item.options.price_breaks.find((tier) => tier.cost === cost);
  const gain = worthOfBreaks(economics, order);
  const worth =
    gain > leastWorthTelling(order)
      ? `, which adds ${figure(gain)} of profit ${per(timeUnit)}`
      : "";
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
