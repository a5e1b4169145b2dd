import { cashFlowsOf, longestCycleOf } from "./cash-flows";
import { CellError, solve } from "./functions";

// The best order by trying them all. It assumes nothing of how many peaks profit has.

const ROUNDING = 1e-10;
const PEAKS_CLIMBED = 8;
/** Of the revenue at the fresh rate, plus the profit itself. */
const TOLERANCE = 1e-8;

/**
 * The longest cycle at a unit cost. Where U earns 0 but for rounding, whether it is a margin limit
 * is a toss-up, so `doubt` says which way to lean.
 */
function limitOnCycle(item, flows, cost, doubt) {
  const isMarginLimit = flows.profitAtMarginGone(cost) <= doubt * 1e-9 * item.price * item.rate;
  return isMarginLimit ? longestCycleOf(item, cost) : flows.life;
}

function sellOutTimes({ life, totalsAt }, quantities) {
  return quantities.map((quantity) => {
    let [low, high] = [0, life];
    for (let step = 0; step < 55; step++) {
      const middle = (low + high) / 2;
      if (totalsAt(middle).needed <= quantity) low = middle;
      else high = middle;
    }
    return low;
  });
}

/** The highest profit of any order that meets the terms; −∞ if none does. */
export function bestProfitOf(item, flows = cashFlowsOf(item)) {
  const { case_pack, delivery_interval, min_order = 0 } = item;
  const most = (item.max_order || Infinity) * (1 + ROUNDING);
  const starts = [0, ...(item.price_breaks || []).map(([from]) => from)];
  const costs = starts.map(flows.unitCostOf);
  const limits = new Map(costs.map((cost) => [cost, limitOnCycle(item, flows, cost, 1)]));
  const inCases = (units) =>
    case_pack ? case_pack * Math.ceil((units / case_pack) * (1 - ROUNDING / 10)) : units;

  function profitAt(cycle) {
    const totals = flows.totalsAt(cycle);
    let best = -Infinity;
    for (const start of starts) {
      const quantity = inCases(Math.max(start, min_order, totals.needed));
      const cost = flows.unitCostOf(quantity);
      if (quantity > most || cycle > limits.get(cost) * (1 + ROUNDING / 10)) continue;
      best = Math.max(best, flows.profitOf(cycle, quantity, cost, totals));
    }
    return best;
  }

  if (delivery_interval) {
    const length = Math.floor((flows.life / delivery_interval) * (1 + ROUNDING / 10));
    const days = Array.from({ length }, (_, index) => (index + 1) * delivery_interval);
    return Math.max(...days.map((day) => profitAt(Math.min(day, flows.life))));
  }

  const count = case_pack ? Math.min(400, flows.totalsAt(flows.life).needed / case_pack) : 0;
  const cases = Array.from({ length: count }, (_, index) => (index + 1) * case_pack);
  const cliffs = sellOutTimes(flows, [...cases, ...starts, min_order, item.max_order ?? 0]);
  const cycles = [...new Set([...flows.edges, ...cliffs, ...limits.values()])]
    .filter((cycle) => cycle > 1e-7 * flows.life)
    .sort((a, b) => a - b);
  const profits = cycles.map(profitAt);
  const peaks = profits
    .map((profit, at) => ({ profit, at }))
    .filter(({ profit, at }) => !(profits[at - 1] > profit || profits[at + 1] > profit))
    .sort((a, b) => b.profit - a.profit)
    .slice(0, PEAKS_CLIMBED);
  const climbed = peaks.flatMap(({ at }) =>
    [at - 1, at + 1].map((next) => climb(profitAt, cycles[at], cycles[next] ?? cycles[at])),
  );
  return Math.max(...profits, ...climbed);
}

function climb(heightAt, one, other) {
  let best = -Infinity;
  for (let step = 0; step < 30; step++) {
    const [near, far] = [0.45, 0.55].map((share) => one + share * (other - one));
    const [atNear, atFar] = [heightAt(near), heightAt(far)];
    best = Math.max(best, atNear, atFar);
    if (atNear < atFar) one = near;
    else other = far;
  }
  return best;
}

function meetsTerms(item, flows, { cycle, quantity }) {
  const isWhole = (count) => Math.abs(count - Math.round(count)) < 1e-9 * count;
  return (
    (!item.case_pack || isWhole(quantity / item.case_pack)) &&
    (!item.delivery_interval || isWhole(cycle / item.delivery_interval)) &&
    quantity >= Math.max(item.min_order ?? 0, flows.totalsAt(cycle).needed) * (1 - 1e-9) &&
    quantity <= (item.max_order || Infinity) * (1 + 1e-9) &&
    cycle <= limitOnCycle(item, flows, flows.unitCostOf(quantity), -1) * (1 + 1e-9)
  );
}

/** Throws unless SOLVE's order is allowed, earns what it says, and is beaten by none. Tells what kind of answer it was. */
export async function expectBestOrder(item) {
  const flows = cashFlowsOf(item);
  const best = bestProfitOf(item, flows);
  const plan = await solve(item);
  const slack = TOLERANCE * (item.price * item.rate + (best > -Infinity ? Math.abs(best) : 0));
  function check(holds, fault) {
    if (!holds) throw new Error(`${fault}: ${JSON.stringify({ plan, best })}`);
  }

  if (plan instanceof CellError && plan.code === "#N/A") {
    check(best === -Infinity, "An order was missed");
    return "no order";
  }
  if (plan instanceof CellError) {
    check(/^order_cost \(0\) has no best cycle/.test(plan.message), "It was refused");
    check(best <= profitOfShortestCycles(item, flows) + 10 * slack, "A best cycle was missed");
    return "no best cycle";
  }
  check(meetsTerms(item, flows, plan), "The order breaks the terms");
  const earned = flows.profitOf(plan.cycle, plan.quantity);
  check(Math.abs(earned - plan.profit) <= slack + TOLERANCE * Math.abs(earned), "Wrong profit");
  check(best <= plan.profit + slack, "A better order was missed");
  const isPastU = plan.cycle > longestCycleOf(item, flows.unitCostOf(plan.quantity)) * (1 + 1e-9);
  return `${plan.profit < 0 ? "loss" : "profit"}${isPastU ? " past U" : ""}`;
}

/** What ever shorter cycles approach, with no order cost, and any surplus returned at cost. */
function profitOfShortestCycles(item, flows) {
  const { price, case_pack, min_order = 0, salvage = 0, decay = 0, holding_rate = 0 } = item;
  const starts = [0, ...(item.price_breaks || []).map(([from]) => from)];
  const profits = starts.map((start) => {
    const least = Math.max(start, min_order, case_pack ?? 0);
    const quantity = case_pack ? case_pack * Math.ceil((least / case_pack) * (1 - 1e-11)) : least;
    const cost = flows.unitCostOf(quantity);
    if (quantity > 0 && cost > salvage) return -Infinity;
    const upkeep = item.holding + holding_rate * cost + decay * salvage;
    return (price - cost) * flows.freshRate - upkeep * quantity;
  });
  return Math.max(...profits);
}
