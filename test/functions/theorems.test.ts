import fc from "fast-check";
import { longestCycleOf } from "../support/cash-flows";
import { expectNear } from "../support/expectations";
import { argumentsOf, ask, call, cellsOf, column, solve } from "../support/functions";
import {
  EXAMPLE,
  familyDemands,
  forAll,
  FORMULAS,
  products,
  productsWith,
  spreadOver,
} from "../support/products";

const familyProducts = productsWith(familyDemands);
const freshRevenue = ({ price, rate }) => price * rate;
const demandAt = ({ shelf_life, demand, rate, shape }, age) =>
  call("DEMAND", age, shelf_life, demand, rate, shape);

async function expectSamePlan(one, other, tolerance) {
  const [plan, twin] = [await solve(one), await solve(other)];
  expectNear(twin.cycle, plan.cycle, tolerance);
  expectNear(twin.quantity, plan.quantity, tolerance);
  expectNear(twin.profit, plan.profit, tolerance, freshRevenue(one));
  expect(twin.regime).toBe(plan.regime);
}

test("no cycle on a fine grid beats the optimum", () =>
  forAll(products, 200, async (item) => {
    const longest = longestCycleOf(item, item.cost);
    const cycles = Array.from({ length: 500 }, (_, index) => (longest * (index + 1)) / 500);
    const profits = (await cellsOf("PROFIT", column(cycles), ...argumentsOf(item))).flat();
    const best = await ask("MAX_PROFIT", item);
    expect(Math.max(...profits)).toBeLessThanOrEqual(best + 1e-11 * freshRevenue(item));
  }));

test("Theorem 1: the best cycle is U if Ω ≥ 0, and otherwise where H changes sign", () =>
  forAll(products, 300, async (item) => {
    const { cycle, omega, regime } = await solve(item);
    expect(regime === "interior").toBe(omega < 0);
    if (omega >= 0) return expectNear(cycle, longestCycleOf(item, item.cost), 1e-14);
    expect(await ask("H_VALUE", item, cycle * (1 - 1e-8))).toBeGreaterThan(0);
    expect(await ask("H_VALUE", item, cycle * (1 + 1e-8))).toBeLessThan(0);
  }));

test("Theorem 2: at the margin limit the best profit is −Ω/U, a loss", async () => {
  let cases = 0;
  await forAll(products, 400, async (item) => {
    const { cycle, omega, profit, regime, note } = await solve(item);
    if (regime !== "margin limit") return;
    cases++;
    expectNear(profit, -omega / cycle, 1e-10, freshRevenue(item));
    expect(note).toMatch(/Every cycle loses money/);
  });
  expect(cases).toBeGreaterThan(10);
});

test("at a smooth interior optimum, profit is the closing margin rate", () =>
  forAll(familyProducts, 200, async (item) => {
    const { cycle, profit, omega } = await solve(item);
    const closing = (item.price - item.cost - item.holding * cycle) * (await demandAt(item, cycle));
    expectNear(profit, closing - Math.max(0, omega) / cycle, 1e-9, freshRevenue(item));
  }));

test("changing the units of time, money and quantity only rescales the answer", () => {
  const factor = spreadOver(1e-4, 1e4);
  return forAll(fc.tuple(familyProducts, factor, factor, factor), 200, async (drawn) => {
    const [item, time, money, units] = drawn;
    const plan = await solve(item);
    const rescaled = await solve({
      price: (item.price * money) / units,
      cost: (item.cost * money) / units,
      holding: (item.holding * money) / units / time,
      order_cost: item.order_cost * money,
      shelf_life: item.shelf_life * time,
      demand: item.demand,
      rate: (item.rate * units) / time,
      shape: item.demand === "exponential" ? item.shape / time : item.shape,
    });
    expectNear(rescaled.cycle, plan.cycle * time, 1e-10);
    expectNear(rescaled.quantity, plan.quantity * units, 1e-10);
    expectNear((rescaled.profit * time) / money, plan.profit, 1e-10, freshRevenue(item));
  });
});

test("constant demand gives the classic EOQ, up to the longest cycle", () =>
  forAll(familyProducts, 200, async (item) => {
    const classic = Math.sqrt((2 * item.order_cost) / (item.holding * item.rate));
    const cycle = await ask("OPTIMAL_T", { ...item, demand: "constant" });
    expectNear(cycle, Math.min(classic, longestCycleOf(item, item.cost)), 1e-13);
  }));

test("a family and its formula agree", () =>
  forAll(familyProducts, 200, (item) =>
    expectSamePlan(item, { ...item, demand: FORMULAS[item.demand] }, 1e-8),
  ));

test("linear demand and its table agree", () =>
  forAll(familyProducts, 100, (drawn) => {
    const item = { ...drawn, demand: "linear", shape: drawn.shape % 1 };
    const table = [
      [0, item.rate],
      [item.shelf_life, item.rate * (1 - item.shape)],
    ];
    return expectSamePlan(item, { ...item, demand: table, rate: undefined }, 1e-10);
  }));

test.each([
  [
    "a table",
    [
      [0, 20],
      [5, 20],
      [5, 2],
    ],
  ],
  ["a formula with <", "IF(t<5, 20, 2)"],
  ["a formula with <=", "IF(t<=5, 20, 2)"],
])("the best cycle sits exactly on a step in %s", async (_form, demand) => {
  const item = { ...EXAMPLE, demand, rate: undefined };
  expect(await solve(item)).toMatchObject({ cycle: 5, regime: "interior" });
  expectNear(await ask("MAX_PROFIT", item), 7.5, 1e-12);
  expect(await demandAt(item, 5)).toBe(20);
});

test("a narrow step is not missed by the quadrature", async () => {
  const item = { ...EXAMPLE, demand: "IF(t<0.0001, 1000000, 20)" };
  expectNear(await ask("ORDER_Q", item, 10), 100 + 20 * 9.9999, 1e-10);
});

test("PROFIT goes on past the margin limit, up to the shelf life", async () => {
  const item = { ...EXAMPLE, demand: 20, rate: undefined };
  expectNear(await ask("PROFIT", item, 30), 20 - (0.05 * 20 * 30) / 2 - 50 / 30, 1e-13);
});

test("where margin and shelf life end together, rounding does not make it a margin limit", async () => {
  const item = { ...EXAMPLE, price: 1.2, cost: 0.8, shelf_life: 8, order_cost: 500 };
  expect(await solve(item)).toMatchObject({ cycle: 8, regime: "shelf-life limit" });
});
