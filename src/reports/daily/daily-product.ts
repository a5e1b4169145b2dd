import { readOptions } from "../../cells/options";
import { checkItem, type Item } from "../../model/item";
import { Refusal } from "../../refusal";
import { given } from "../../wording";
import { itemOf, type Product, withNumbers } from "../product";

/**
 * The product as the day-to-day model takes it. Its weekdays of delivery stand in for its interval,
 * which the steady answer goes on using.
 */
export function dayToDay(product: Product): Product {
  const { timeUnit, numbers, daily } = product;
  if (timeUnit !== "day") {
    throw new Refusal(
      `Day to day, time is counted in days, but it is in ${timeUnit}s. Change its unit of time, and its figures with it.`,
    );
  }
  const interval = numbers.delivery_interval || 1;
  if (interval !== 1 && !daily?.delivery_days) {
    throw new Refusal(
      `The supplier comes every ${given(interval)} days. Tick the weekdays on which it delivers.`,
      "delivery_days",
    );
  }
  return withNumbers(product, { delivery_interval: undefined });
}

/** The checked item, with its day-to-day options. */
export function dailyItemOf(product: Product): Item {
  const item = itemOf(product);
  return checkItem({ ...item, options: readOptions(product.daily, item.options) });
}
