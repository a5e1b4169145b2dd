// The model from first principles, for brute force. It shares no code with src/: demand is written
// out again, added up by Gauss's rule over small cells, and turned into cash.

const ROUNDING = 1e-10;
const CELLS = 300;
const GAUSS = [
  [0.5, 64 / 225],
  ...[-1, 1].flatMap((sign) => {
    const offset = Math.sqrt(5 + sign * 2 * Math.sqrt(10 / 7)) / 6;
    const weight = (322 - sign * 13 * Math.sqrt(70)) / 1800;
    return [-offset, offset].map((move) => [0.5 + move, weight]);
  }),
];

/** As shares of the fresh rate, with `x` the share of the life gone, and the shares at which they turn. */
export const FORMULA_DEMANDS = {
  "rate/(1+5*shape*t/shelf_life)": { share: (x, shape) => 1 / (1 + 5 * shape * x) },
  "rate*IF(t<=shelf_life/3, 1, shape)": {
    share: (x, shape) => (x <= 1 / 3 ? 1 : shape),
    turns: () => [1 / 3],
  },
  "rate*MAX(0, 1-(1+shape)*t/shelf_life)": {
    share: (x, shape) => Math.max(0, 1 - (1 + shape) * x),
    turns: (shape) => [1 / (1 + shape)],
  },
  "rate*IF(AND(t>shelf_life/4, t<=shelf_life/2), shape, NOT(t>shelf_life/2))": {
    share: (x, shape) => (x <= 1 / 4 ? 1 : x <= 1 / 2 ? shape : 0),
    turns: () => [1 / 4, 1 / 2],
  },
  "rate*(1+COS(PI()*t/shelf_life))/2": { share: (x) => Math.cos((Math.PI * x) / 2) ** 2 },
};

const NAMED_DEMANDS = {
  constant: { share: () => 1 },
  linear: { share: (x, shape) => 1 - shape * x },
  polynomial: { share: (x, shape) => Math.max(0, 1 - x) ** shape },
  concave: { share: (x, shape) => 1 - x ** shape },
  exponential: { share: (x, shape, life) => Math.exp(-shape * life * x) },
  ...FORMULA_DEMANDS,
};

function demandOf({ demand, rate, shape, shelf_life: life }) {
  if (!Array.isArray(demand)) {
    const { share, turns = () => [] } = NAMED_DEMANDS[demand];
    const rateAt = (age) => rate * share(age / life, shape, life);
    return { rateAt, turns: turns(shape).map((x) => x * life) };
  }
  const scale = rate ? rate / demand[0][1] : 1;
  function rateAt(age) {
    const next = demand.findIndex(([pointAge]) => pointAge >= age);
    if (next <= 0) return scale * demand.at(next)[1];
    const [[from, high], [to, low]] = [demand[next - 1], demand[next]];
    return scale * (high + ((low - high) * (age - from)) / (to - from));
  }
  return { rateAt, turns: demand.map(([age]) => age) };
}

/** U: when the stock expires, or keeping a unit has used up its margin. */
export function longestCycleOf(item, cost) {
  const { price, decay = 0, age_at_receipt = 0, holding_rate = 0 } = item;
  const holding = item.holding + holding_rate * cost;
  const marginGone = decay
    ? Math.log((price * decay + holding) / (cost * decay + holding)) / decay
    : (price - cost) / holding;
  return Math.min(item.shelf_life - age_at_receipt, marginGone);
}

export function cashFlowsOf(item) {
  const { price, order_cost, decay = 0, age_at_receipt: age = 0, salvage = 0 } = item;
  const life = item.shelf_life - age;
  const { rateAt, turns } = demandOf(item);
  const grown = (rate, time) => (rate ? Math.expm1(rate * time) / rate : time);

  // A curve can be vertical at either end, so the cells shrink towards both.
  const slivers = Array.from({ length: 60 }, (_, index) => life * 0.03 * 0.7 ** index);
  const edges = [
    ...Array.from({ length: CELLS + 1 }, (_, index) => life * (index / CELLS)),
    ...slivers.flatMap((sliver) => [sliver, life - sliver]),
    ...turns.map((turn) => turn - age).filter((time) => time > 0 && time < life),
  ].sort((a, b) => a - b);

  /** `kept` is the stock on hand, summed over time, of the units that are sold. */
  function extended({ sold, needed, kept }, from, to) {
    for (const [node, weight] of GAUSS) {
      const time = from + (to - from) * node;
      const units = rateAt(age + time) * weight * (to - from);
      sold += units;
      needed += units * Math.exp(decay * time);
      kept += units * grown(decay, time);
    }
    return { sold, needed, kept };
  }
  const totals = [{ sold: 0, needed: 0, kept: 0 }];
  edges.slice(1).forEach((to, cell) => totals.push(extended(totals[cell], edges[cell], to)));

  function totalsAt(cycle) {
    let [cell, last] = [0, edges.length - 1];
    while (cell < last) {
      const middle = Math.ceil((cell + last) / 2);
      if (edges[middle] <= cycle) cell = middle;
      else last = middle - 1;
    }
    return edges[cell] === cycle ? totals[cell] : extended(totals[cell], edges[cell], cycle);
  }

  function unitCostOf(quantity) {
    const breaks = item.price_breaks || [];
    return breaks.findLast(([from]) => quantity >= from * (1 - ROUNDING))?.[1] ?? item.cost;
  }

  function profitOf(cycle, quantity, cost = unitCostOf(quantity), at = totalsAt(cycle)) {
    const holding = item.holding + (item.holding_rate ?? 0) * cost;
    const extra = Math.max(0, quantity - at.needed);
    const stockTime = at.kept + extra * grown(-decay, cycle);
    const cleared = extra * Math.exp(-decay * cycle);
    const bought = cost * (at.needed + extra) + order_cost;
    return (price * at.sold + salvage * cleared - bought - holding * stockTime) / cycle;
  }

  /** What the cycle U earns without terms, at the costs where U is not the life left. */
  function profitAtMarginGone(cost) {
    const cycle = longestCycleOf(item, cost);
    if (cycle >= life * (1 - ROUNDING)) return Infinity;
    return profitOf(cycle, totalsAt(cycle).needed, cost);
  }

  const freshRate = rateAt(age * (1 + 1e-14));
  return { life, freshRate, edges, totalsAt, unitCostOf, profitOf, profitAtMarginGone };
}
