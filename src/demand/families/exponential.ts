import { ZERO_OR_MORE } from "../../numerics/bounds";
import { defineFamily } from "./family";
import { gammaTerm } from "./sheet-formulas";

/** The demand of the paper's Examples 1 to 4. */
export const exponential = defineFamily({
  name: "exponential",
  label: "Exponential",
  description: "Loses the same share of what is left as it ages, like salad or cut flowers.",
  formula: "rate*EXP(-shape*t)",
  shape: {
    help: "How fast demand falls: 0.01 is about 1% per unit of time.",
    bounds: ZERO_OR_MORE,
    timePower: -1,
    typical: (shelfLife) => 1 / shelfLife,
    steepest: (shelfLife) => 5 / shelfLife,
  },

  rateAt: (age, { rate, shape }) => rate * Math.exp(-shape * age),

  tally(cycle, { rate, shape }, sales) {
    const fall = shape * cycle;
    const share = Math.exp(-fall);
    const held = rate * cycle * cycle * firstMoment(fall, share);
    sales.rate = rate * share;
    sales.slope = -shape * rate * share;
    sales.sold = shape * held + cycle * rate * share;
    sales.freshnessGain = shape * held;
    sales.held = held;
  },

  sheet: {
    term: ({ used, shape, shelfLife }) => `${shape}*${shelfLife}*${used}`,
    rate: ({ term }) => `EXP(-${term})`,
    freshnessGain: ({ used, term }) => `IF(${term}>0,${gammaTerm(term)}*${used}/${term},0)`,
    held: ({ used, term, freshnessGain }) =>
      `${used}*IF(${term}>1E-20,${freshnessGain}/${term},${used}/2)`,
  },
});

/** The integral of s·e^(−x·s) from 0 to 1, given e^(−x). Near 0 the closed form cancels. */
function firstMoment(x: number, exponential: number): number {
  if (x > 0.03) return (1 - exponential * (1 + x)) / (x * x);
  return (
    1 / 2 - x * (1 / 3 - x * (1 / 8 - x * (1 / 30 - x * (1 / 144 - x * (1 / 840 - x / 5760)))))
  );
}
