// A supplier's best schedule by enumeration, from cash flows. It shares no code with src/.
import fc from "fast-check";
import { cashFlowsOf } from "./cash-flows";
import { productsWithTerms, spreadOver } from "./products";

const ROUNDING = 1e-11;
const MOST_EVERY = 40;
const GRID = 300;
const PEAKS_CLIMBED = 6;

/** One to four products with any terms, and a visit that costs a little or nearly all they earn. */
export const lorries = fc
  .record({
    products: fc.array(productsWithTerms, { minLength: 1, maxLength: 4 }),
    burden: spreadOver(0.002, 0.6),
    interval: fc.constantFrom(0, 0, 0, 0.5, 1),
  })
  .map(({ products, burden, interval }) => {
    const items = products.map((item) => ({ ...item, delivery_interval: 0 }));
    const margin = sum(items.map(({ price, cost, rate }) => (price - cost) * rate));
    const life = Math.min(...items.map((item) => item.shelf_life - item.age_at_receipt));
    return { items, sharedCost: burden * margin * life, interval };
  });

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** A product's best order at any cycle, with a profit of −∞ where none meets its terms. */
export function ordersOf(item) {
  const flows = cashFlowsOf(item);
  const { case_pack, min_order = 0 } = item;
  const starts = [0, ...(item.price_breaks || []).map(([from]) => from)];
  const inCases = (units) =>
    case_pack ? case_pack * Math.max(1, Math.ceil((units / case_pack) * (1 - ROUNDING))) : units;

  function orderAt(wanted) {
    let best = { profit: -Infinity, value: 0 };
    if (wanted > flows.life * (1 + ROUNDING)) return best;
    const cycle = Math.min(wanted, flows.life);
    const totals = flows.totalsAt(cycle);
    for (const start of starts) {
      const quantity = inCases(Math.max(start, min_order, totals.needed));
      if (quantity > (item.max_order || Infinity) * (1 + ROUNDING)) continue;
      const cost = flows.unitCostOf(quantity);
      const profit = flows.profitOf(cycle, quantity, cost, totals);
      // Of two orders that tie but for rounding, the smaller.
      const rounding = (1e-13 * item.price * quantity) / cycle;
      if (profit > best.profit + rounding) best = { profit, value: quantity * cost };
    }
    return best;
  }

  function sellOutTime(quantity) {
    let [low, high] = [0, flows.life];
    for (let step = 0; step < 55; step++) {
      const middle = (low + high) / 2;
      if (flows.totalsAt(middle).needed <= quantity) low = middle;
      else high = middle;
    }
    return low;
  }

  const count = case_pack ? Math.min(12, flows.totalsAt(flows.life).needed / case_pack) : 0;
  const cases = Array.from({ length: count }, (_, index) => (index + 1) * case_pack);
  const limits = [...cases, ...starts, min_order, item.max_order].filter(Boolean);
  return { flows, orderAt, cliffs: [flows.life, ...limits.map(sellOutTime)] };
}

/** The best of a grid of rounds and of the cliffs, with the highest peaks climbed to their tops. */
export function enumerate({ items, sharedCost, interval }, mostEvery = MOST_EVERY, accepts = null) {
  const products = items.map(ordersOf);
  const longest = Math.min(...products.map(({ flows }) => flows.life));

  function profitAt(round) {
    if (accepts && !accepts(round)) return -Infinity;
    let total = -sharedCost / round;
    for (const { flows, orderAt } of products) {
      let best = -Infinity;
      const last = Math.min(mostEvery, (flows.life / round) * (1 + ROUNDING));
      for (let every = 1; every <= last; every++)
        best = Math.max(best, orderAt(every * round).profit);
      total += best;
    }
    return total;
  }

  if (interval) {
    const length = Math.floor((longest / interval) * (1 + ROUNDING));
    return Math.max(...Array.from({ length }, (_, index) => profitAt((index + 1) * interval)));
  }
  const grid = Array.from({ length: GRID + 1 }, (_, step) => longest * 0.01 ** (step / GRID));
  const cliffs = products.flatMap((product) =>
    product.cliffs.flatMap((cycle) => [1, 2, 3, 4, 5, 6].map((every) => cycle / every)),
  );
  const rounds = [...new Set([...grid, ...cliffs])]
    .filter((round) => round > 0 && round <= longest)
    .sort((a, b) => a - b);
  const profits = rounds.map(profitAt);
  const peaks = [...rounds.keys()]
    .filter((at) => !(profits[at - 1] > profits[at] || profits[at + 1] > profits[at]))
    .sort((a, b) => profits[b] - profits[a] || 0)
    .slice(0, PEAKS_CLIMBED);

  let best = Math.max(...profits);
  for (const at of peaks) {
    let [low, high] = [rounds[at - 1] ?? rounds[at], rounds[at + 1] ?? rounds[at]];
    for (let step = 0; step < 30; step++) {
      const [left, right] = [0.38, 0.62].map((share) => low + share * (high - low));
      const [atLeft, atRight] = [left, right].map(profitAt);
      best = Math.max(best, atLeft, atRight);
      if (atLeft >= atRight) high = right;
      else low = left;
    }
  }
  return best;
}
