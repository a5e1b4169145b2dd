import { defineFamily } from "./family";

export const linear = defineFamily({
  name: "linear",
  label: "Linear",
  description: "Loses the same number of shoppers as each day passes, like yoghurt or eggs.",
  formula: "rate*(1-shape*t/shelf_life)",
  shape: {
    help: "The share of demand that is lost by expiry.",
    bounds: { low: 0, high: 1, aboveLow: false },
    timePower: 0,
    typical: () => 0.5,
    steepest: () => 1,
  },

  rateAt: (age, { rate, shape, shelf_life }) => rate * (1 - shape * (age / shelf_life)),

  tally(cycle, { rate, shape, shelf_life }, sales) {
    const lost = shape * (cycle / shelf_life);
    sales.rate = rate * (1 - lost);
    sales.slope = (-rate * shape) / shelf_life;
    sales.sold = rate * cycle * (1 - lost / 2);
    sales.freshnessGain = (rate * cycle * lost) / 2;
    sales.held = rate * cycle * cycle * (1 / 2 - lost / 3);
  },

  sheet: {
    rate: ({ used, shape }) => `1-${shape}*${used}`,
    freshnessGain: ({ used, shape }) => `${shape}*${used}^2/2`,
    held: ({ used, shape }) => `${used}^2*(1/2-${shape}*${used}/3)`,
  },
});
