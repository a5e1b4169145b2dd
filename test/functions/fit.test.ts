import fc from "fast-check";
import { expectNear, expectRefusal } from "../support/expectations";
import { ask, call, cellsOf, column, recordsOf } from "../support/functions";
import { between, EXAMPLE, familyDemands, forAll, spreadOver } from "../support/products";

const LIFE = 10;
const AGES = [0, 1, 1, 2, 3, 4, 5, 5, 6, 7, 8, 9];
const SHARES = {
  constant: () => 1,
  linear: (age, shape) => 1 - (shape * age) / LIFE,
  polynomial: (age, shape) => (1 - age / LIFE) ** shape,
  concave: (age, shape) => 1 - (age / LIFE) ** shape,
  exponential: (age, shape) => Math.exp(-shape * age),
};

const fitOf = async (ages, sales, family) =>
  recordsOf(await cellsOf("FIT", column(ages), column(sales), LIFE, family));
const sum = (values) => values.reduce((total, value) => total + value, 0);

function errorOf(sales, demand, shape, rate) {
  const shares = AGES.map((age) => SHARES[demand](age, shape));
  const bestRate =
    sum(shares.map((share, at) => share * sales[at])) / sum(shares.map((share) => share ** 2));
  const squares = shares.map((share, at) => (sales[at] - (rate ?? bestRate) * share) ** 2);
  return Math.sqrt(sum(squares) / AGES.length);
}

const curves = fc.tuple(familyDemands(LIFE), spreadOver(0.01, 1e6));

test("recovers the family and parameters of exact data", () =>
  forAll(curves, 100, async ([{ demand, shape }, rate]) => {
    const sales = AGES.map((age) => rate * SHARES[demand](age, shape));
    const fits = await fitOf(AGES, sales);
    const fit = fits.find((candidate) => candidate.demand === demand);
    expectNear(fit.rate, rate, 1e-6);
    expectNear(fit.shape || 0, shape, 1e-6);
    expect(fits[0].rmse).toBeLessThan(1e-9 * rate);
  }));

test("does no worse on noisy data than a dense search", () => {
  const noise = fc.array(between(0.3, 1.7), { minLength: AGES.length, maxLength: AGES.length });
  return forAll(fc.tuple(curves, noise), 30, async ([[curve, rate], factors]) => {
    const sales = AGES.map(
      (age, at) => rate * SHARES[curve.demand](age, curve.shape) * factors[at],
    );
    const fits = await fitOf(AGES, sales);
    for (const { demand, shape, rate: fitted, rmse } of fits) {
      const shapes = Array.from({ length: 1001 }, (_, step) =>
        demand === "linear" ? step / 1000 : 1e-4 * 1e6 ** (step / 1000),
      );
      const rival = Math.min(...shapes.map((each) => errorOf(sales, demand, each) || Infinity));
      expectNear(rmse, errorOf(sales, demand, shape, fitted), 1e-7);
      expect(rmse).toBeLessThanOrEqual(rival * (1 + 1e-10));
    }
    expect(fits.map(({ aicc }) => aicc)).toEqual(
      fits.map(({ aicc }) => aicc).sort((a, b) => a - b),
    );
  });
});

test("AICc counts the rate and the shape as parameters", async () => {
  const [fit] = await fitOf([0, 1, 2, 3, 4], [10, 12, 8, 11, 9], "constant");
  expect(fit).toMatchObject({ demand: "constant", rate: 10, shape: "" });
  expectNear(fit.aicc, 5 * Math.log(2) + 2 + 4 / 3, 1e-12);
});

test("sales that rise with age get the constant fit", async () => {
  const [best] = await fitOf([0, 1, 2, 3, 4], [10, 20, 30, 40, 50]);
  expect(best).toMatchObject({ demand: "constant", rate: 30 });
});

test("a fresh rate far above every sale is ranked last, and says so", async () => {
  const cells = await cellsOf("FIT", column([1, 2, 3, 4, 1, 2]), column([2, 0, 0, 0, 1, 0]), 5);
  const fits = recordsOf(cells);
  expect(fits.map(({ rate }) => rate > 200)).toEqual([false, false, true, true, true]);
  expect(fits[0].note).toBe("");
  expect(fits[4].note).toMatch(/long extrapolation from age 1, to over 100 times.*Do not use/);
});

test("no sparse sales give a far-fetched best fit", () => {
  const days = fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.constantFrom(0, 0, 1, 5)), {
    minLength: 4,
  });
  return forAll(days, 40, async (drawn) => {
    const all = [[1, 2], [3, 0], ...drawn];
    const [best] = await fitOf(...[0, 1].map((side) => all.map((day) => day[side])));
    expect(best.rate).toBeLessThanOrEqual(100 * Math.max(...all.map(([, sales]) => sales)));
  });
});

test("sales of old stock alone give the fresh rate with a warning", async () => {
  const ages = [4, 5, 6, 7, 8];
  const [best] = await fitOf(
    ages,
    ages.map((age) => 100 * Math.exp(-0.4 * age)),
  );
  expectNear(best.rate, 100, 1e-6);
  expect(best.note).toMatch(/long extrapolation from age 4, to 5 times the largest sale/);
});

test("rows marked with text or an error, and trailing blanks, are left out", async () => {
  const ages = ["Age", 0, 1, 2, "2", 3, 4, 5, null, 0];
  const sales = ["Sold", 40, "closed", 30, "31", { code: "#N/A" }, 22, 17, "", 0];
  expect(await fitOf(ages, sales)).toEqual(await fitOf([0, 2, 2, 4, 5], [40, 30, 31, 22, 17]));
});

test("the table is the closest that never rises, and is accepted as demand", async () => {
  const [ages, sales] = [column([2, 0, 1, 1, 3]), column([20, 40, 46, 46, 26])];
  const table = await cellsOf("FIT", ages, sales, LIFE, "table");
  expect(table).toEqual([
    ["age", "rate"],
    [0, 44],
    [1, 44],
    [2, 23],
    [3, 23],
  ]);
  expectNear(await ask("ORDER_Q", { ...EXAMPLE, demand: table, rate: 0 }, 2), 77.5, 1e-12);
});

test.each([
  [[0, 1, 2], [9, 8, 7], /Too few points.*have 3.*at least 4/],
  [[2, 2, 2, 2], [9, 8, 7, 6], /ages are all 2/],
  [[0, 1, 2, 3], [0, 0, 0, 0], /sales are all 0/],
  [[0, 1, 2, 30], [9, 8, 7, 6], /ages holds 30.*shelf_life \(10\)/],
  [[0, 1, 2, 3], [9, -8, 7, 6], /sales \(-8\) must be 0 or more/],
  [[0, 1, 2, 3], [9, "", 7, 6], /Row 2 of sales is blank/],
  [[0, 1, 2, 3], [9, 8, 7], /ages \(4 × 1 cells\) and sales \(3 × 1 cells\)/],
])("refuses ages %j with sales %j", async (ages, sales, message) => {
  expectRefusal(await call("FIT", column(ages), column(sales), LIFE), message);
});
