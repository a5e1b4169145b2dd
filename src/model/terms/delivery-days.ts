import { multiple, SLACK, wholeBelow } from "../../numerics/rounding";
import { type Order, orderOf } from "../order";
import { sellOutTime } from "./any-time";
import { bestBetween } from "./branch-and-bound";
import type { Quantities } from "./tiers";

/** The best order whose cycle is a whole number of delivery intervals, given the free optimum. */
export function bestOnDeliveryDays(free: Order, quantities: Quantities): Order | undefined {
  const { economics } = free;
  const interval = economics.item.options.delivery_interval;
  const most = wholeBelow(sellOutTime(economics, quantities.most * (1 + SLACK)) / interval);
  if (most < 1) return undefined;

  function orderEvery(count: number): Order {
    const cycle = Math.min(economics.longestCycle, multiple(count, interval));
    const sales = economics.curve.over(cycle);
    const quantity = quantities.covering(economics.needed(sales)) ?? quantities.most;
    return orderOf(economics, cycle, quantity, sales);
  }

  function split(left: Order, right: Order): Order | undefined {
    const first = Math.round(left.cycle / interval);
    const last = Math.round(right.cycle / interval);
    const middle = Math.floor((first + last) / 2);
    return middle > first && middle < last ? orderEvery(middle) : undefined;
  }

  const beforeFree = Math.floor(free.cycle / interval);
  const counts = [1, beforeFree, beforeFree + 1, most].map((count) =>
    Math.max(1, Math.min(most, count)),
  );
  return bestBetween([...new Set(counts)].map(orderEvery), split);
}
