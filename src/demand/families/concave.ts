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
});
