import { shoppersBehind } from "../../catalogue/order/shoppers";
import { figuresOf, patternText } from "../../catalogue/sales/figures";
import { type DailySales, lastDayOf } from "../../catalogue/sales/left-out";
import { dayCount } from "../../catalogue/sales/warnings";
import { type Replay, replay } from "../../daily";
import { DAYS_A_WEEK } from "../../model/weekdays";
import type { Pacer } from "../../numerics/pacer";
import { NoAnswer, Refusal } from "../../refusal";
import type { Day } from "../../tables/dates/day";
import { itemOf, type Product, withNumbers } from "../product";
import { dailyItemOf } from "./daily-product";
import { type ByRule, forEachRule } from "./measures";

const LEAST_TO_LEARN = 2 * DAYS_A_WEEK;
const USUAL_WEEKS = 13;

/** How a history is parted. The days that are learnt from come right before those replayed. */
export interface Split {
  readonly learnt: number;
  readonly replayed: number;
}

export interface ReplayStudy {
  /** With the demand of the earlier days. */
  readonly product: Product;
  readonly firstLearnt: Day;
  readonly firstReplayed: Day;
  readonly lastReplayed: Day;
  /** Days whose sales do not tell how many shoppers came. */
  readonly untoldDays: number;
  readonly replays: ByRule<Replay>;
}

/** Whole weeks: the later half of a short history, or else a quarter of a year. */
export function usualReplayed({ units }: DailySales): number {
  const weeks = Math.floor(units.length / 2 / DAYS_A_WEEK);
  return DAYS_A_WEEK * Math.max(1, Math.min(USUAL_WEEKS, weeks));
}

/** Learns the product's demand from the earlier days, and tries each rule on the later ones. */
export async function studyReplay(
  terms: Product,
  sales: DailySales,
  split: Split,
  pacer?: Pacer,
): Promise<ReplayStudy> {
  checkSplit(sales, split);
  const start = sales.units.length - split.replayed;
  const firstReplayed = sales.firstDay + start;
  const product = withDemand(terms, sales, split.learnt, firstReplayed - 1);
  const isUntold = sales.leftOut
    .slice(start)
    .map((reason) => reason === "sold out" || reason === "unknown");
  const days = shoppersBehind(firstReplayed, [...sales.units.slice(start)], (at) => isUntold[at]);
  const item = dailyItemOf(product);
  return {
    product,
    firstLearnt: Math.max(sales.firstDay, firstReplayed - split.learnt),
    firstReplayed,
    lastReplayed: lastDayOf(sales),
    untoldDays: isUntold.filter(Boolean).length,
    replays: await forEachRule((rule) => replay(item, rule, days, pacer)),
  };
}

/** What to keep in mind when reading a replay, in sentences. */
export function caveatsOf({ untoldDays }: ReplayStudy): string[] {
  const untold = `On ${dayCount(untoldDays)} sold out or unknown, the weekday's usual shoppers stand in.`;
  return [
    "Sales stand in for shoppers, so those who found your shelf empty are not counted.",
    ...(untoldDays > 0 ? [untold] : []),
  ];
}

function checkSplit({ units, areSpread }: DailySales, { replayed }: Split): void {
  if (areSpread) throw new NoAnswer("A replay needs sales by the day, not by the week or month.");
  const most = units.length - LEAST_TO_LEARN;
  if (most < DAYS_A_WEEK) {
    throw new NoAnswer(
      `The history has ${dayCount(units.length)}. A replay needs three weeks: two to learn from, and one to replay.`,
    );
  }
  if (Number.isInteger(replayed) && replayed >= 1 && replayed <= most) return;
  throw new Refusal(
    `It must be whole days from 1 to ${most}, which leaves two weeks to learn from.`,
    "replayed",
  );
}

function withDemand(terms: Product, sales: DailySales, days: number, lastDay: Day): Product {
  const { rate, salesSd, weekdayPattern } = figuresOf(sales, { days, lastDay });
  if (!rate || !weekdayPattern) {
    throw new NoAnswer(
      "It has under two weeks of sales to learn from before the replay. Replay fewer days.",
    );
  }
  if (!itemOf(terms).demand.usesRate) {
    throw new Refusal('To learn from sales, the demand formula must use "rate".', "demand");
  }
  const daily = { ...terms.daily, sales_sd: salesSd, weekday_pattern: patternText(weekdayPattern) };
  return { ...withNumbers(terms, { rate }), daily };
}
