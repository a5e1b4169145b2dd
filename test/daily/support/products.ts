import { uniforms } from "./simulator";

const RANGES = {
  /** Few enough stocks for a plain Markov chain. */
  small: { rates: [0.3, 3], lives: [1, 2, 3], leadTimes: [0, 1, 2] },
  usual: { rates: [1, 150], lives: [1, 2, 3, 4, 5, 7, 10, 14, 30], leadTimes: [0, 1, 1, 2, 3] },
  extreme: {
    rates: [1 / 7, 5000],
    lives: [1, 2, 3, 5, 7, 14, 30, 120, 365],
    leadTimes: [0, 1, 2, 7, 14, 28],
  },
};
const WEEKS = [[[9, 10, 10, 10, 13, 18, 16]], [[1, 1, 1, 1, 1.5, 2, 0]]];
const DELIVERY_DAYS = ["Mon Wed Fri", "Tue Thu Sat", "Mon Tue Wed Thu Fri", "Mon Thu", "Tue"];

/** An illustrative product, with some of every kind of option but a service level. */
export function productFor(seed, kind: keyof typeof RANGES) {
  const { rates, lives, leadTimes } = RANGES[kind];
  const uniform = uniforms(seed);
  const pick = (choices) => choices[Math.floor(uniform() * choices.length)];
  const sometimes = (chance, options) => (uniform() < chance ? options : {});
  const rate = Number((rates[0] * (rates[1] / rates[0]) ** uniform()).toPrecision(3));
  const shelf_life = pick(lives);
  const cost = pick([0.25, 1, 2.5, 8]);
  const margin = cost * pick([0.3, 0.6, 1, 1.5, 3]);
  const [demand, shape] = pick([
    ["constant"],
    ["constant"],
    ["linear", 0.5],
    ["polynomial", 1],
    ["concave", 3],
    ["exponential", 0.5 / shelf_life],
  ]);
  const pack = pick([1, 1, 2, 6, 12, 24].filter((units) => units < 1 + rate * shelf_life));
  const large = Math.max(2, Math.round(rate * Math.min(shelf_life, 10)));
  const variance = rate * pick([0.5, 1, 1.5]) + (rate * pick([0, 0.15, 0.3, 0.5])) ** 2;
  return {
    ...{ price: cost + margin, cost, holding: cost * pick([0, 0.001, 0.005, 0.02]) },
    ...{
      order_cost: pick([0, 0, 0.05, 0.2, 0.6]) * margin * rate,
      shelf_life,
      demand,
      rate,
      shape,
    },
    ...{ lead_time: pick(leadTimes), case_pack: pack },
    ...sometimes(0.7, { sales_sd: Math.sqrt(variance) }),
    ...sometimes(0.6, { weekday_pattern: pick(WEEKS) }),
    ...sometimes(0.45, { delivery_days: pick(DELIVERY_DAYS) }),
    ...sometimes(0.4, { freshest_first: pick([0.3, 0.5, 1]) }),
    ...sometimes(0.15, { min_order: Math.ceil(0.4 * large) }),
    ...sometimes(0.1, { max_order: large + 2 * pack }),
    ...sometimes(0.15, {
      price_breaks: [
        [Math.ceil(large / 2) + 1, 0.93 * cost],
        [large + 2, 0.85 * cost],
      ],
    }),
    ...sometimes(0.2, { decay: pick([0.01, 0.05]) }),
    ...sometimes(0.2, { salvage: cost * pick([-0.2, 0.4]) }),
    ...sometimes(0.2, { shortage_cost: cost }),
  };
}

export const productsFor = (count, kind) =>
  Array.from({ length: count }, (_, seed) => productFor(seed + 1, kind));

/** Far more than could be sold, with a case and a price break on top. */
export function ampleStockOf({ rate, shelf_life, lead_time, case_pack, price_breaks }) {
  const sold = rate * (shelf_life + lead_time);
  return Math.ceil(sold + 3 * Math.sqrt(sold) + 1 + case_pack + (price_breaks?.[1][0] ?? 0) / 2);
}

/** Those whose stocks up to an ample one are few enough for plain value iteration. */
export function listableProducts(count) {
  const isListable = (product) =>
    ampleStockOf(product) ** (product.shelf_life + product.lead_time) < 40_000;
  return productsFor(3 * count, "small")
    .filter(isListable)
    .slice(0, count);
}
