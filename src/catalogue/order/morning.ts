import { type Lot, orderToday, productOf } from "../../daily";
import type { Item } from "../../model/item";
import { DAYS_A_WEEK, WEEKDAYS } from "../../model/weekdays";
import type { Pacer } from "../../numerics/pacer";
import { Refusal } from "../../refusal";
import { dayCount } from "../sales/warnings";
import type { Holding } from "./lots";
import type { Today } from "./today";

/** What the buyer knows of one product before ordering. */
export interface Morning {
  readonly today: Today;
  readonly stock: Holding;
  readonly onOrder: Holding;
}

/** The days from `weekday` to the next on which an order can be placed: 7 at most. */
export function daysToNextOrder(item: Item, weekday: number): number {
  const { ordersOn } = productOf(item);
  return 1 + WEEKDAYS.findIndex((_, wait) => ordersOn[(weekday + 1 + wait) % DAYS_A_WEEK]);
}

/** The units to order by the best rule. */
export function orderFor(item: Item, morning: Morning, pacer?: Pacer): Promise<number> {
  const { life, leadTime } = productOf(item);
  const { today, stock, onOrder } = morning;
  return orderToday(
    item,
    { weekday: today.weekday, stock: lotsOf(stock, life), onOrder: lotsOf(onOrder, leadTime) },
    pacer,
  );
}

/** Typed in for one product, such lots are slips: their two columns may be the wrong way round. */
export function checkLots(item: Item, { today, stock, onOrder }: Morning): void {
  const { life, leadTime } = productOf(item);
  const overlong = stock.lots.find(({ days }) => days > life);
  if (overlong) {
    throw new Refusal(
      `stock has a lot with ${overlong.days} days left, but a unit arrives with only ${life}. ` +
        "Check the lot and shelf_life. A unit is sold up to and including its expiry date.",
      "stock",
    );
  }
  const horizon = leadTime + daysToNextOrder(item, today.weekday);
  const late = onOrder.lots.find(({ days }) => days >= horizon);
  if (late) {
    throw new Refusal(
      `on_order has a lot that is ${dayCount(late.days)} away, but today's order would take ` +
        `only ${leadTime}. Check lead_time, or leave the lot out.`,
      "on_order",
    );
  }
}

/** A bare total stays one. Beside lots, the units without a date are given `days`. */
function lotsOf({ lots, undated }: Holding, days: number): number | Lot[] {
  return lots.length > 0 ? [...lots, { days, units: undated }] : undated;
}
