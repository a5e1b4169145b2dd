import { ZERO_OR_MORE } from "../../numerics/bounds";
import { log1pMinusX } from "../../numerics/growth";
import { defineFamily } from "./family";
import { gammaTerm } from "./sheet-formulas";

/** Eq. 1, after Avinadav and Arponen (2009). */
export const polynomial = defineFamily({
  name: "polynomial",
  label: "Polynomial",
  description: "Fades to nothing by expiry as shoppers check the date, like milk or fresh meat.",
  formula: "rate*(1-t/shelf_life)^shape",
  shape: {
    help: "How early demand fades: 1 is a straight line to zero, and more is earlier.",
    bounds: ZERO_OR_MORE,
    timePower: 0,
    typical: () => 2,
    steepest: () => 6,
  },

  rateAt: (age, { rate, shape, shelf_life }) => rate * remaining(age / shelf_life, shape),

  tally(cycle, { rate, shape, shelf_life }, sales) {
    const used = cycle / shelf_life;
    const share = remaining(used, shape);
    const scale = (rate * shelf_life) / (shape + 1);
    const freshnessGain = scale * betaTerm(used, shape, share);
    sales.rate = rate * share;
    sales.slope = used < 1 ? (-rate * shape * share) / (shelf_life - cycle) : 0;
    sales.sold = freshnessGain + cycle * rate * share;
    sales.freshnessGain = freshnessGain;
    sales.held = (scale * shelf_life * betaTerm(used, shape + 1, share * (1 - used))) / (shape + 2);
  },

  sheet: {
    // −ln(1 − x) − x. With it, `betaTerm` is a sum of two parts that are never negative.
    term: ({ used: x }) =>
      `IF(${x}<0.01,${x}^2*(1/2+${x}*(1/3+${x}*(1/4+${x}*(1/5+${x}*(1/6+${x}/7))))),` +
      `IF(${x}<1,-LN(1-${x})-${x},0))`,
    rate: ({ used, shape, term }) =>
      `IF(${used}<1,EXP(-${shape}*(${used}+${term})),IF(${shape}>0,0,1))`,
    freshnessGain({ used, shape, term, rate }) {
      const beta = `${gammaTerm(`${shape}*(${used}+${term})`)}+${shape}*${term}*${rate}`;
      return `IF(${used}<1,${beta},1-${rate})/(${shape}+1)`;
    },
    held: ({ used, shape, rate, freshnessGain }) =>
      `(${freshnessGain}+${used}^2*${rate})/(${shape}+2)`,
  },
});

/** (1 − x)^n, accurate when x is tiny and n huge. */
function remaining(x: number, n: number): number {
  return n === 0 ? 1 : Math.exp(n * Math.log1p(-x));
}

/** 1 − (1 − x)^n·(1 + n·x), the heart of Eqs. 3 and 5, where `power` is (1 − x)^n. */
function betaTerm(x: number, n: number, power: number): number {
  const direct = 1 - power * (1 + n * x);
  if (direct > 1e-3 || n === 0) return direct;
  // In logarithms the first-order terms cancel on paper, and what is left has one sign.
  return -Math.expm1(n * log1pMinusX(-x) + log1pMinusX(n * x));
}
