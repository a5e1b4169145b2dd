import { countsWith } from "../../src/numerics/counts";
import { Random } from "../../src/numerics/random";
import { Trials } from "../../src/numerics/trials";
import { expectNear } from "../support/expectations";
import { binomial, fit, sum } from "./support/world";

test.each([0.14, 1, 2.5, 40, 900])(
  "shoppers with a mean of %p follow the two-moment fit",
  (mean) => {
    for (const dispersion of [0, 0.3, 0.9, 1, 1.7, 6, 60]) {
      const { least, chances } = countsWith(mean, mean * dispersion);
      const gaps = fit(mean, mean * dispersion).map((chance, count) =>
        Math.abs(chance - (chances[count - least] ?? 0)),
      );
      expect(sum(gaps)).toBeLessThan(1e-7);
    }
  },
);

test.each([
  [0.05, 30, 30],
  [0.9, 12, 9],
  [0.4, 10, 3],
  [0.6, 200, 200],
  [0.6, 200, 118],
])(
  "at a chance of %p, %p shoppers buy from %p units as if one by one",
  (chance, shoppers, units) => {
    const [trials, random, draws] = [new Trials(chance), new Random(1), 50_000];
    const totals = { sold: 0, squares: 0, used: 0 };
    for (let draw = 0; draw < draws; draw++) {
      const sold = trials.successes(random, shoppers, units);
      totals.sold += sold / draws;
      totals.squares += sold ** 2 / draws;
      totals.used += trials.used / draws;
    }
    const chances = binomial(shoppers, chance);
    const moment = (power) =>
      sum(chances.map((each, sold) => each * Math.min(sold, units) ** power));
    const variance = moment(2) - moment(1) ** 2;
    const error = 4 * Math.sqrt(variance / draws);
    expectNear(totals.sold, moment(1), 1, error);
    expectNear(totals.squares - totals.sold ** 2, variance, 0.04);
    // Wald's identity.
    expectNear(totals.used, moment(1) / chance, 0.005);
  },
);
