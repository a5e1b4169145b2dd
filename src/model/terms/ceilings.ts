import { longestCycleOnTerms } from "../optimum";
import { cycleProfit, type Order } from "../order";

// Proofs that a stretch of cycles holds nothing better. They ask of demand only that it never rises.

/** The most by which a whole cycle between two orders can earn more than `profit` per time would. */
export function ceilingBetween(left: Order, right: Order, profit: number): number {
  const width = right.cycle - left.cycle;
  const parAtLeft = profit * left.cycle;
  const parAtRight = profit * right.cycle;

  // An order never earns more than its cycle would without a surplus. That grows at the rate
  // f = u·d. Both factors fall, but once u is negative, less demand is the better.
  const firstMargin = left.economics.unitMargin(left.cycle);
  const lastMargin = right.economics.unitMargin(right.cycle);
  const free = highestPoint(
    wholeCycle(left, 0) - parAtLeft,
    wholeCycle(right, 0) - parAtRight,
    marginRate(firstMargin, firstMargin > 0 ? left : right) - profit,
    marginRate(lastMargin, lastMargin > 0 ? right : left) - profit,
    width,
  );
  if (free <= 0 || left.quantity !== right.quantity) return free;

  const firstUpkeep = upkeepRate(left);
  const lastUpkeep = upkeepRate(right);
  const fixed = highestPoint(
    wholeCycle(left, left.surplus) - parAtLeft,
    wholeCycle(right, right.surplus) - parAtRight,
    takingsRate(left) - Math.min(firstUpkeep, lastUpkeep) - profit,
    takingsRate(right) - Math.max(firstUpkeep, lastUpkeep) - profit,
    width,
  );
  return Math.min(free, fixed);
}

/** The most that any shorter cycle can earn per time, for an order at or before the free optimum. */
export function ceilingBefore(order: Order): number {
  return wholeCycle(order, 0) / order.cycle;
}

/**
 * The most that any longer cycle can earn per time, for an order at or past the free optimum.
 * From there a free profit only falls. A loss only grows, but may be spread over a longer time.
 */
export function ceilingBeyond(order: Order): number {
  const earned = wholeCycle(order, 0);
  return earned / (earned > 0 ? order.cycle : longestCycleOnTerms(order.economics));
}

/** How high a curve can get between its two ends, given the bounds on its slope. */
function highestPoint(
  atLeft: number,
  atRight: number,
  steepest: number,
  flattest: number,
  width: number,
): number {
  if (steepest <= 0) return atLeft;
  if (flattest >= 0) return atRight;
  const toPeak = (atRight - atLeft - flattest * width) / (steepest - flattest);
  // The right end says nothing if its figures have overflowed.
  return atLeft + steepest * (Number.isFinite(toPeak) ? toPeak : width);
}

function wholeCycle({ economics, cycle, sales }: Order, surplus: number): number {
  return cycleProfit(economics, cycle, sales, surplus);
}

/** Where nothing sells it is 0, even if spoilage has taken the unit margin beyond all bounds. */
function marginRate(unitMargin: number, { sales }: Order): number {
  return sales.rate === 0 ? 0 : unitMargin * sales.rate;
}

// For a fixed quantity, a longer cycle adds takings less upkeep. Each moves only one way with time.

/** Sales that would otherwise have been cleared. */
export function takingsRate({ economics: { item }, sales }: Order): number {
  return (item.price - item.options.salvage) * sales.rate;
}

/** The cost of keeping what is still in stock. */
export function upkeepRate({ economics, cycle, surplus }: Order): number {
  const { decay, surplusUpkeep } = economics;
  return surplusUpkeep * surplus * (decay === 0 ? 1 : Math.exp(-decay * cycle));
}
