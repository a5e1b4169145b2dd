import { familyNamed } from "../demand/families";
import { atMost } from "../numerics/rounding";
import { figure, given } from "../wording";
import { type Item, term } from "./item";
import { type Order, wasteOf } from "./order";
import { per, PERIODS_PER_YEAR, type TimeUnit } from "./time-units";

/** Of an order, for "nearly all". */
const MOSTLY_WASTED = 0.75;

/** Sentences on what is right for these inputs, but is unlikely to be what their writer meant. */
export function doubtsAbout(order: Order, timeUnit: TimeUnit | undefined): string[] {
  const { item } = order.economics;
  const { decay, holding_rate } = item.options;
  // Where nobody has named the unit it is most likely the day, unless the life is shorter than one.
  const likelyUnit = timeUnit ?? (item.shelf_life >= 1 ? "day" : undefined);
  const doubts: string[] = [];
  if (likelyUnit) {
    const hours = order.cycle * (PERIODS_PER_YEAR.hour / PERIODS_PER_YEAR[likelyUnit]);
    if (!atMost(1, hours)) doubts.push(onlyMinutes(60 * hours, timeUnit));
  }
  if (!atMost(1, order.quantity)) {
    doubts.push("The order is less than one unit: check the sales rate, or set a case_pack.");
  }
  const wasted = wasteOf(order) / order.quantity;
  if (wasted >= MOSTLY_WASTED) doubts.push(mostlyWasted(order, wasted));
  // Over a month or a year, stock that is replaced as it goes can well cost more than it is worth.
  if (timeUnit !== "month" && timeUnit !== "year") {
    if (decay > 1) doubts.push(overWhole(item, "decay", timeUnit));
    if (holding_rate > 1) doubts.push(overWhole(item, "holding_rate", timeUnit));
  }
  if (item.cost === 0) doubts.push("The cost is 0: check that it is not missing.");
  if (item.shape === 0 && familyNamed(item.demand.name)?.shape) {
    doubts.push(`With shape 0, ${item.demand.name} demand does not fall with age.`);
  }
  return doubts;
}

function onlyMinutes(minutes: number, timeUnit?: TimeUnit): string {
  const span = minutes < 1.5 ? "a minute or less" : `only ${Math.round(minutes)} minutes`;
  const proviso = timeUnit ? "" : " if time is in days";
  return `The cycle is ${span}${proviso}: check order_cost and the units.`;
}

function overWhole(item: Item, name: "decay" | "holding_rate", timeUnit?: TimeUnit): string {
  const share = item.options[name];
  return (
    `${term(item, name)} is ${figure(100 * share)}% ${per(timeUnit)}: ` +
    `for ${given(share)}%, enter ${given(share / 100)}.`
  );
}

function mostlyWasted({ economics, surplus, quantity }: Order, share: number): string {
  const opening = `${Math.floor(100 * share + 1e-9)}% of each order`;
  if (surplus < quantity / 2) return `${opening} spoils before it is sold: check decay.`;
  const suspects = economics.item.options.salvage > 0 ? "salvage and the terms" : "the terms";
  return `${opening} is cleared, not sold: check ${suspects}.`;
}
