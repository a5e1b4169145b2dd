import { defineFamily } from "./family";

/** The classic EOQ's demand. */
export const constant = defineFamily({
  name: "constant",
  label: "Constant",
  description: "Sells the same until it expires, like tinned or frozen food.",
  formula: "rate",

  rateAt: (_age, { rate }) => rate,

  sales: (cycle, { rate }) => ({
    rate,
    slope: 0,
    sold: rate * cycle,
    freshnessGain: 0,
    held: (rate * cycle * cycle) / 2,
  }),
});
