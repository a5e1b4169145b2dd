import { Refusal } from "../../refusal";
import { cycleProfit, type Order } from "../order";

/** Gains below this share of a cycle's turnover are rounding. */
const TOLERANCE = 1e-14;
/** Where thousands of orders all but tie, any that comes this near to the best will do. */
const MANY_PROBES = 1000;
const TOLERANCE_AMONG_MANY = 1e-9;
const MOST_PROBES = 40_000;

/**
 * The best order between the `seeds`, which are sorted by cycle and have the free optimum among
 * them or between two that cannot be split. `split` gives an order between two, if there is one.
 *
 * Profit can have several peaks, so a stretch is dropped only when a ceiling proves that nothing
 * in it beats the best order so far.
 */
export function bestBetween(
  seeds: readonly Order[],
  split: (left: Order, right: Order) => Order | undefined,
): Order {
  let best = seeds[seeds.length - 1];
  for (const seed of seeds) if (seed.profit > best.profit) best = seed;
  let probes = 0;

  function search(left: Order, right: Order): void {
    const { item } = right.economics;
    const turnover = item.price * right.sales.sold + item.order_cost;
    const tolerance = probes < MANY_PROBES ? TOLERANCE : TOLERANCE_AMONG_MANY;
    if (!(ceiling(left, right, best.profit) > tolerance * turnover)) return;
    const middle = split(left, right);
    if (!(middle && middle.cycle > left.cycle && middle.cycle < right.cycle)) return;
    if (++probes > MOST_PROBES) throw tooManyOrders();
    if (middle.profit > best.profit) best = middle;

    const isLeftFirst = left.profit > right.profit;
    if (isLeftFirst) search(left, middle);
    search(middle, right);
    if (!isLeftFirst) search(left, middle);
  }

  for (let index = 1; index < seeds.length; index++) search(seeds[index - 1], seeds[index]);
  return best;
}

/** The most by which a cycle between two orders can earn more than `profit` per time would. */
function ceiling(left: Order, right: Order, profit: number): number {
  // Profit without the terms is never lower, and has no peak inside the stretch.
  const free = (Math.max(freeProfit(left), freeProfit(right)) - profit) * right.cycle;
  if (left.quantity !== right.quantity) return free;

  // With the quantity fixed, both ends and the bounds on the slope between them fence in a peak.
  const atLeft = wholeCycle(left) - profit * left.cycle;
  const atRight = wholeCycle(right) - profit * right.cycle;
  const upkeeps = [upkeepRate(left), upkeepRate(right)];
  const steepest = takingsRate(left) - Math.min(...upkeeps) - profit;
  const flattest = takingsRate(right) - Math.max(...upkeeps) - profit;
  if (steepest <= 0 || flattest >= 0) return Math.max(atLeft, atRight);
  const width = right.cycle - left.cycle;
  const toPeak = (atRight - atLeft - flattest * width) / (steepest - flattest);
  return Math.min(free, atLeft + steepest * toPeak);
}

function freeProfit({ economics, cycle, sales }: Order): number {
  return cycle > 0 ? cycleProfit(economics, cycle, sales, 0) / cycle : Infinity;
}

function wholeCycle({ economics, cycle, sales, surplus }: Order): number {
  return cycleProfit(economics, cycle, sales, surplus);
}

// For a fixed quantity, a longer cycle adds takings less upkeep. Each moves only one way with time.

/** Sales that would otherwise have been cleared. */
export function takingsRate({ economics: { item }, sales }: Order): number {
  return (item.price - item.options.salvage) * sales.rate;
}

/** The cost of keeping what is still in stock. */
export function upkeepRate({ economics, cycle, surplus }: Order): number {
  return economics.surplusUpkeep * surplus * Math.exp(-economics.decay * cycle);
}

function tooManyOrders(): Refusal {
  return new Refusal(
    "Too many orders earn almost the same to tell which is best. " +
      "Check order_cost and holding, or use a longer delivery_interval.",
    "delivery_interval",
  );
}
