import { DAYS_A_WEEK } from "../model/weekdays";
import { gapAfter, type Product } from "./product";
import { Stock } from "./shop/stock";

/** More than any rule would add to, and few enough that sums stay small integers. */
const MOST_UNITS = 1e9;

export interface Lot {
  /** On the shelf, the days left: 1 on its last. Under way, the days until it arrives. */
  readonly days: number;
  readonly units: number;
}

/** What a buyer knows when ordering. A single number is a total. */
export interface Morning {
  /** Monday is 0. */
  readonly weekday: number;
  readonly stock: number | readonly Lot[];
  readonly onOrder: number | readonly Lot[];
}

/** The usual delivery, by which a total of stock is split into lots. */
export interface Habit {
  readonly units: number;
  readonly daysApart: number;
}

/**
 * Expired lots are left out, and lots with more days left than a fresh one count as fresh. An order
 * that is overdue counts as just arrived, and one due after today's would be counts as due with it.
 */
export function stockOf(product: Product, morning: Morning, habit?: Habit): Stock {
  const { life, leadTime } = product;
  const { weekday, stock: shelf, onOrder } = morning;
  const byAge = new Float64Array(life + leadTime);
  for (const { days, units } of typeof shelf === "number"
    ? latestDeliveries(product, weekday, shelf, habit)
    : shelf) {
    if (days >= 1) byAge[Math.min(life, Math.floor(days)) - 1] += units;
  }
  const nextDelivery = gapAfter(product, weekdayBefore(weekday, leadTime));
  for (const { days, units } of typeof onOrder === "number"
    ? [{ days: nextDelivery, units: onOrder }]
    : onOrder) {
    byAge[life - 1 + Math.max(0, Math.min(leadTime, Math.ceil(days)))] += units;
  }

  const stock = new Stock(product);
  stock.clear(weekday);
  byAge.forEach((units, slot) => {
    const whole = Math.min(Math.round(units), MOST_UNITS - stock.onShelf - stock.onOrder);
    if (whole > 0) stock.add(weekday + slot + 1 - life, whole);
    if (stock.isDue()) stock.receive();
  });
  return stock;
}

/** The newest delivery first, each of the usual size; the oldest that is still good has the rest. */
function latestDeliveries(product: Product, weekday: number, total: number, habit?: Habit): Lot[] {
  const { life, leadTime, ordersOn } = product;
  const { units: usual, daysApart } = habit ?? { units: total, daysApart: 1 };
  const { meanShoppers, buyChances } = product;
  // Less than a whole delivery is what some days of sales have left of one.
  const daysSold = Math.floor(Math.max(0, usual - total) / (meanShoppers * buyChances[0]));
  const lots: Lot[] = [];
  let rest = total;
  for (let age = Math.min(daysSold, Math.ceil(daysApart) - 1); age < life && rest > 0; age++) {
    if (!ordersOn[weekdayBefore(weekday, age + leadTime)]) continue;
    lots.push({ days: life - age, units: Math.min(rest, usual) });
    rest -= Math.min(rest, usual);
    age += Math.max(0, Math.round(daysApart) - 1);
  }
  return [...lots, { days: lots[lots.length - 1]?.days ?? 1, units: rest }];
}

function weekdayBefore(weekday: number, days: number): number {
  return (((weekday - days) % DAYS_A_WEEK) + DAYS_A_WEEK) % DAYS_A_WEEK;
}
