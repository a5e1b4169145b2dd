import { defineFamily } from "./family";

/** The classic EOQ's demand. */
export const constant = defineFamily({
  name: "constant",
  label: "Constant",
  description: "Sells the same until it expires, like tinned or frozen food.",
  formula: "rate",

  rateAt: (_age, { rate }) => rate,

  tally(cycle, { rate }, sales) {
    sales.rate = rate;
    sales.slope = 0;
    sales.sold = rate * cycle;
    sales.freshnessGain = 0;
    sales.held = (rate * cycle * cycle) / 2;
  },

  sheet: {
    rate: () => "1",
    freshnessGain: () => "0",
    held: ({ used }) => `${used}^2/2`,
  },
});
