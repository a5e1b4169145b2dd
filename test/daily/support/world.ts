// The day-to-day model once more, as plainly as it can be written. It shares no code with src/.
//
// A stock is an array of units by the nights until their last day: first the shelf, then the orders
// under way. The last place takes this morning's order.

const CURVES = {
  constant: () => 1,
  linear: (t, life, shape) => 1 - (shape * t) / life,
  polynomial: (t, life, shape) => (1 - t / life) ** shape,
  concave: (t, life, shape) => 1 - (t / life) ** shape,
  exponential: (t, _life, shape) => Math.exp(-shape * t),
};
const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** `product` has the arguments and the options side by side. */
export function worldOf(product) {
  const { rate, shelf_life, age_at_receipt = 0, sales_sd, freshest_first = 0 } = product;
  const life = Math.floor(shelf_life - age_at_receipt);
  const lead = Math.ceil(product.lead_time ?? 0);
  const weights = product.weekday_pattern?.flat() ?? DAYS.map(() => 1);
  const means = weights.map((weight) => (7 * rate * weight) / sum(weights));
  const spread = sales_sd ? sales_sd ** 2 / rate : 1;
  const curve = (t) => CURVES[product.demand](age_at_receipt + t, shelf_life, product.shape);
  const { case_pack = 1, min_order = 0, max_order = Infinity, price_breaks = [] } = product;
  const unitCost = (units) => price_breaks.findLast(([from]) => units >= from)?.[1] ?? product.cost;
  return {
    salvage: 0,
    shortage_cost: 0,
    ...product,
    life,
    lead,
    period: product.weekday_pattern || product.delivery_days ? 7 : 1,
    spoils: 1 - Math.exp(-(product.decay ?? 0)),
    /** By place on the shelf. */
    buys: Array.from({ length: life }, (_, place) => integral(curve, life - 1 - place)),
    /** By weekday: the chances of each number who take the oldest, and who take the freshest. */
    crowds: means.map((mean) =>
      [1 - freshest_first, freshest_first].map((share) => fit(mean * share, mean * share * spread)),
    ),
    canOrder: DAYS.map((_, day) => product.delivery_days?.includes(DAYS[(day + lead) % 7]) ?? true),
    allows: (units) =>
      units === 0 || (units % case_pack === 0 && units >= min_order && units <= max_order),
    bill: (units) => (units > 0 ? product.order_cost + units * unitCost(units) : 0),
  };
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);

function integral(curve, from, steps = 4000) {
  let total = 0;
  for (let step = 0; step < steps; step++) total += curve(from + (step + 0.5) / steps);
  return total / steps;
}

/** The chances of 0, 1, 2… by the two-moment fit of Adan, van Eenige and Resing. */
export function fit(mean, variance) {
  if (mean === 0) return [1];
  const [whole, part] = [Math.floor(mean), mean % 1];
  if (variance <= part * (1 - part) + 1e-6) return [...Array(whole).fill(0), 1 - part, part];
  const a = variance / mean ** 2 - 1 / mean;
  const k = Math.floor(1 / Math.abs(a));
  if (Math.abs(a) < 1e-12) return series(-mean, (i) => mean / i);
  if (a >= 1) {
    const [b, c] = [1, -1].map((sign) => 1 + a + sign * Math.sqrt(a * a - 1));
    const geometric = (scale) => negativeBinomial(1, (mean * scale) / (2 + mean * scale));
    return mixture(1 / b, geometric(b), geometric(c));
  }
  if (a > 0) {
    const w = ((1 + k) * a - Math.sqrt(Math.max(0, (1 + k) * (1 - a * k)))) / (1 + a);
    const p = mean / (k + 1 - w + mean);
    return mixture(w, negativeBinomial(k, p), negativeBinomial(k + 1, p));
  }
  const w = (1 + a * (1 + k) + Math.sqrt(Math.max(0, -a * k * (1 + k) - k))) / (1 + a);
  const p = mean / (k + 1 - w);
  return mixture(w, binomial(k, p), binomial(k + 1, p));
}

export const binomial = (n, p) =>
  series(n * Math.log1p(-p), (i) => (Math.max(0, n - i + 1) / i) * (p / (1 - p)));

const negativeBinomial = (r, p) => series(r * Math.log1p(-p), (i) => (p * (i + r - 1)) / i);

/** From the logarithm of the first chance, and the ratio of each to the one before. */
function series(logarithm, ratio) {
  const chances = [];
  for (let total = 0; total < 1 - 1e-10 && logarithm > -Infinity;) {
    chances.push(Math.exp(logarithm));
    total += chances.at(-1);
    logarithm += Math.log(ratio(chances.length));
  }
  return chances;
}

function mixture(weight, one, other) {
  return Array.from(
    { length: Math.max(one.length, other.length) },
    (_, count) => weight * (one[count] ?? 0) + (1 - weight) * (other[count] ?? 0),
  );
}
