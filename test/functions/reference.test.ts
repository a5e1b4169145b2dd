// The fixtures were computed independently: the paper's and the model's cases by 40-digit
// quadrature and bisection, the terms by brute force over cash flows, the prices by nested search.
import model from "../fixtures/model.json";
import paper from "../fixtures/paper.json";
import prices from "../fixtures/price.json";
import hardTerms from "../fixtures/terms-hard.json";
import terms from "../fixtures/terms.json";
import { expectNear, expectNoAnswer } from "../support/expectations";
import { ask, solve } from "../support/functions";

async function expectOptimum(item, expected, tolerance) {
  expectNear(await ask("OPTIMAL_T", item), expected.cycle, tolerance);
  expectNear(await ask("OPTIMAL_Q", item), expected.quantity, tolerance);
  expectNear(await ask("MAX_PROFIT", item), expected.profit, tolerance);
  expectNear(await ask("OMEGA", item), expected.omega, tolerance, expected.money_scale);
  expect(await ask("REGIME", item)).toBe(expected.regime);
}

function expectFigure(actual, { printed, exact, agrees }) {
  expectNear(actual, exact, 1e-9, Math.max(1, Math.abs(exact)));
  const lastDigit = 10 ** -(printed.split(".")[1]?.length ?? 0);
  if (agrees) expectNear(actual, Number(printed), 1, lastDigit);
}

describe.each(paper)("Tuan, Hung and Yang, Example $example", (example) => {
  const { item } = example;

  test("has the exact optimum", () => expectOptimum(item, example.expect, 1e-9));

  test("gives every printed figure", async () => {
    const plan = await solve(item);
    for (const [name, figure] of Object.entries(example.published)) {
      expectFigure(plan[name], figure);
    }
    for (const row of example.profit_at) expectFigure(await ask("PROFIT", item, row.cycle), row);
    for (const row of example.h_at) expectFigure(await ask("H_VALUE", item, row.cycle), row);
  });
});

test.each(model)("model case %#, $kind", ({ kind, item, expect: expected }) =>
  expectOptimum(item, expected, kind === "formula" ? 1e-7 : 1e-9),
);

test.each(terms)("supplier case %#", async ({ item, options, expect: expected }) => {
  const profit = await ask("MAX_PROFIT", { ...item, ...options });
  if (expected === "infeasible") expectNoAnswer(profit, /^No order meets the terms: /);
  else expectNear(profit, expected.profit, 1e-7);
});

test.each(hardTerms)("hard supplier case %#, $kind", async (reference) => {
  const { item, options, expect: expected, money_scale } = reference;
  expectNear(await ask("MAX_PROFIT", { ...item, ...options }), expected.profit, 1e-7, money_scale);
});

test.each(prices)("price case %#", async ({ item, elasticity, options, expect: expected }) => {
  const product = { ...item, ...options };
  const price = await ask("OPTIMAL_PRICE", product, elasticity);
  expectNear(price, expected.price, 1e-4);
  expectNear(await ask("PRICE_PROFIT", product, price, elasticity), expected.profit, 1e-7);
});

describe("stockpyl 1.0.2", () => {
  const item = { price: 1000, cost: 0.75, order_cost: 8, shelf_life: 1000, demand: 1300 };

  test("economic_order_quantity", async () => {
    const plan = await solve({ ...item, holding: 0.225 });
    expectNear(plan.quantity, 304.0467800264368, 1e-12);
    expectNear((1000 - 0.75) * 1300 - plan.profit, 68.41052550594829, 1e-9);
  });

  test("economic_order_quantity_with_all_units_discounts", async () => {
    const price_breaks = "0: 0.75; 400: 0.72; 800: 0.68";
    const plan = await solve({ ...item, holding: 0, holding_rate: 0.3, price_breaks });
    expect(plan.quantity).toBe(800);
    expectNear(1000 * 1300 - plan.profit, 978.6, 1e-9);
  });
});
