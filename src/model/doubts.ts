import { familyNamed } from "../demand/families";
import { figure, given } from "../wording";
import type { Item } from "./item";
import { type Order, wasteOf } from "./order";
import { term } from "./terms/clash";

const DAY = 24 * 60;
const MINUTES_IN: Readonly<Record<string, number | undefined>> = {
  hour: 60,
  day: DAY,
  week: 7 * DAY,
  month: (365 / 12) * DAY,
  year: 365 * DAY,
};
/** Of an order, for "nearly all". */
const MOSTLY_WASTED = 0.75;

/** Sentences on what is right for these inputs, but is unlikely to be what their writer meant. */
export function doubtsAbout(order: Order, timeUnit: string): string[] {
  const { item } = order.economics;
  const doubts: string[] = [];
  const minutes = order.cycle * minutesInUnit(item, timeUnit);
  if (minutes < 60) {
    const proviso = timeUnit in MINUTES_IN ? "" : " if time is in days";
    const span = minutes < 1.5 ? "a minute or less" : `only ${Math.round(minutes)} minutes`;
    doubts.push(`The cycle is ${span}${proviso}: check order_cost and the units.`);
  }
  if (order.quantity < 1 - 1e-9) {
    doubts.push(`The order is less than one unit: check the sales rate, or set a case_pack.`);
  }
  const wasted = wasteOf(order) / order.quantity;
  if (wasted >= MOSTLY_WASTED) doubts.push(mostlyWasted(order, wasted));
  // Over a month or a year, stock that is replaced as it goes can well cost more than its worth.
  if (!(minutesInUnit(item, timeUnit) > 7 * DAY)) {
    if (item.options.decay > 1) doubts.push(overWhole(item, "decay", timeUnit));
    if (item.options.holding_rate > 1) doubts.push(overWhole(item, "holding_rate", timeUnit));
  }
  if (item.cost === 0) doubts.push("The cost is 0: check that it is not missing.");
  if (item.shape === 0 && familyNamed(item.demand.name)?.shape) {
    doubts.push(`With shape 0, ${item.demand.name} demand does not fall with age.`);
  }
  return doubts;
}

/** Where nobody has named the unit it is most likely the day, unless the life is shorter than one. */
function minutesInUnit({ shelf_life }: Item, timeUnit: string): number {
  return MINUTES_IN[timeUnit] ?? (shelf_life >= 1 ? DAY : NaN);
}

function overWhole(item: Item, name: "decay" | "holding_rate", timeUnit: string): string {
  const share = item.options[name];
  return (
    `${term(item, name)} is ${figure(100 * share)}% per ${timeUnit}: ` +
    `for ${given(share)}%, enter ${given(share / 100)}.`
  );
}

function mostlyWasted({ economics, surplus, quantity }: Order, share: number): string {
  const opening = `${Math.floor(100 * share + 1e-9)}% of each order`;
  if (surplus < quantity / 2) return `${opening} spoils before it is sold: check decay.`;
  const suspects = economics.item.options.salvage > 0 ? "salvage and the terms" : "the terms";
  return `${opening} is cleared, not sold: check ${suspects}.`;
}
