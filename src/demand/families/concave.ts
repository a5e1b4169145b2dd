import { ABOVE_ZERO } from "../../numerics/bounds";
import { defineFamily } from "./family";

/** Eq. 30, after Avinadav, Herbon and Spiegel (2013). */
export const concave = defineFamily({
  name: "concave",
  label: "Concave",
  description: "Holds up well, then drops sharply near expiry, like cheese or packed bread.",
  formula: "rate*(1-(t/shelf_life)^shape)",
  shape: {
    help: "How long demand holds up: 1 is a straight line to zero, and more is longer.",
    bounds: ABOVE_ZERO,
    timePower: 0,
    typical: () => 3,
    steepest: () => 10,
  },

  rateAt: (age, { rate, shape, shelf_life }) =>
    rate * (0 - Math.expm1(shape * Math.log(age / shelf_life))),

  tally(cycle, { rate, shape, shelf_life }, sales) {
    const exponent = shape * Math.log(cycle / shelf_life);
    const lost = Math.exp(exponent);
    const kept = lost < 0.99 ? 1 - lost : 0 - Math.expm1(exponent);
    sales.rate = rate * kept;
    sales.slope = cycle > 0 ? (-rate * shape * lost) / cycle : 0;
    sales.sold = (rate * cycle * (shape + kept)) / (shape + 1);
    sales.freshnessGain = (rate * cycle * shape * lost) / (shape + 1);
    sales.held = (rate * cycle * cycle * (shape / 2 + kept)) / (shape + 2);
  },

  sheet: {
    // At age 0 the logarithm has no value, and any term this large means that nothing is lost.
    term: ({ used, shape }) => `IF(${used}>0,-${shape}*LN(${used}),700)`,
    rate: ({ term: x }) => `IF(${x}<0.001,${x}*(1-${x}*(1/2-${x}*(1/6-${x}/24))),1-EXP(-${x}))`,
    freshnessGain: ({ used, shape, term }) => `${used}*${shape}*EXP(-${term})/(${shape}+1)`,
    held: ({ used, shape, rate }) => `${used}^2*(${shape}/2+${rate})/(${shape}+2)`,
  },
});
