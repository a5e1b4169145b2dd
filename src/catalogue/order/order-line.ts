import { NoAnswer } from "../../refusal";
import { figuresOf, parLevels, productOf } from "../../daily";
import type { Item } from "../../model/item";
import { WEEKDAYS } from "../../model/weekdays";
import type { Pacer } from "../../numerics/pacer";
import { figure, given } from "../../wording";
import { totalOf } from "./lots";
import { daysToNextOrder, type Morning, orderFor } from "./morning";
import { later, type Today } from "./today";

/** This morning's order of one product. The fields bear the labels that ORDER_SHEET shows. */
export interface Advice {
  readonly order: number;
  /** These two only with a case pack. */
  readonly cases?: number;
  readonly case_pack?: number;
  /** At the price break that the order reaches. */
  readonly cost: number;
  readonly value: number;
  /** Only on a day of ordering. */
  readonly arrives?: Today;
  readonly par?: number;
  /** In the long run, by the rule that gave the order. */
  readonly fill_rate: number;
  readonly waste_share: number;
  /** Less what has expired. */
  readonly on_hand: number;
  readonly on_order: number;
  readonly note: string;
}

export interface OrderLine extends Advice {
  readonly kind: "ordered";
  readonly product: string | number;
  readonly code: string;
  readonly supplier: string;
}

/** An order stands even where no par levels meet the service level. */
function noLevels(error: unknown): readonly undefined[] {
  if (error instanceof NoAnswer) return [];
  throw error;
}

export async function adviceOn(item: Item, morning: Morning, pacer?: Pacer): Promise<Advice> {
  const { today, stock } = morning;
  const { life, leadTime, ordersOn } = productOf(item);
  const { case_pack, price_breaks } = item.options;
  const order = await orderFor(item, morning, pacer);
  const levels = await parLevels(item, pacer).catch(noLevels);
  const { profit, fill_rate, waste_share, deliveries } = await figuresOf(item, "best", pacer);
  const reached = price_breaks.filter(({ from }) => order > 0 && from <= order).pop();
  const cost = reached?.cost ?? item.cost;
  const canOrder = ordersOn[today.weekday];
  const nextDay = WEEKDAYS[later(today, daysToNextOrder(item, today.weekday)).weekday];
  const expired = totalOf({ lots: stock.lots.filter(({ days }) => days < 1), undated: 0 });
  const notes = [
    !canOrder && `No order today: the next is on ${nextDay}.`,
    reached && `Reaches the price break from ${given(reached.from)} units.`,
    deliveries === 0 && "No order pays on these terms.",
    deliveries > 0 && profit < 0 && `Loses ${figure(-profit)} a day.`,
    expired > 0 && `Expired and not counted: ${given(expired)}.`,
    stock.lots.some(({ days }) => days > life) &&
      "Stock dated past the shelf life counts as fresh.",
  ];
  return {
    order,
    ...(case_pack > 0 && { cases: Math.round(order / case_pack), case_pack }),
    cost,
    // Without the noise of binary fractions, which a CSV file would show.
    value: Number(given(order * cost)),
    arrives: canOrder ? later(today, leadTime) : undefined,
    par: levels[today.weekday]?.par,
    fill_rate,
    waste_share,
    on_hand: totalOf(stock) - expired,
    on_order: totalOf(morning.onOrder),
    note: notes.filter(Boolean).join(" "),
  };
}
