import { parLevels } from "../../src/daily";
import { studyOf } from "../../src/daily/memory";
import { estimate } from "../../src/daily/shop/estimate";
import { drawFootfall } from "../../src/daily/shop/footfall";
import { perform } from "../../src/daily/task";
import { Pacer } from "../../src/numerics/pacer";
import { NoAnswer } from "../../src/refusal";
import { valueByChain } from "../daily/support/chain";
import {
  beatsBest,
  chained,
  expectLevelMet,
  expectOptimal,
  simulated,
} from "../daily/support/checks";
import { profitOfSheet, searchedPar } from "../daily/support/par-search";
import { listableProducts, productsFor } from "../daily/support/products";
import { itemOf, parRuleOf } from "../daily/support/rules";
import { worldOf } from "../daily/support/world";

/** Tries every product before it fails. Gives how many of them `check` did not pass over. */
async function forAll(products, check) {
  const faults = [];
  let count = 0;
  for (const product of products) {
    try {
      if ((await check(product)) !== "passed over") count++;
    } catch (error) {
      faults.push(`${error.message} for ${JSON.stringify(product)}`);
    }
  }
  expect(faults).toEqual([]);
  return count;
}

test("optimal: plain value iteration does no better on 1,000 small products", () =>
  forAll(listableProducts(1000), async (product) => {
    await expectOptimal(product);
    await chained(product, "par");
  }));

test.each(["usual", "extreme"])("ranked: par never beats best on 200 %s products", async (kind) => {
  const steadyWins = [];
  await forAll(productsFor(200, kind), async (product) => {
    expect(await beatsBest(product, "par")).toBe(false);
    if (await beatsBest(product, "steady")) steadyWins.push(product);
  });
  // A standing order keeps time, which a rule that sees only the weekday and the stock may not.
  console.log(`Steady beats best: ${JSON.stringify(steadyWins)}`);
  expect(steadyWins.length).toBeLessThanOrEqual(4);
});

test("simulated: the plain simulator finds what is reported for 100 products", () =>
  forAll(productsFor(100, "usual"), async (product) => {
    for (const rule of ["best", "par"]) await simulated(product, rule, 20_000);
  }));

test("served: a service level is met unless it is refused", async () => {
  const products = productsFor(80, "usual").map((product, at) => ({
    ...product,
    service_level: [0.9, 0.95, 0.98][at % 3],
  }));
  const count = await forAll(products, async (product) => {
    const levels = await parLevels(itemOf(product)).catch((error) => error);
    return levels instanceof NoAnswer ? "passed over" : expectLevelMet(product, 50_000);
  });
  expect(count).toBeGreaterThan(50);
});

test("covered: the stated interval holds the chain's profit about 95 times in 100", async () => {
  const hits = [];
  for (const product of listableProducts(500)) {
    // SIMULATE would value these exactly, so its estimator is called on its own.
    const study = studyOf(itemOf(product));
    const { rule } = await perform(study.findPar(), new Pacer());
    const days = await perform(drawFootfall(study.product, 20_000, "valuing"), new Pacer());
    const { profit, error, deliveries } = await perform(
      estimate(study.product, rule, days),
      new Pacer(),
    );
    if (deliveries === 0) continue;
    const truth = await valueByChain({ ...worldOf(product), period: 7 }, await parRuleOf(product));
    hits.push(Math.abs(profit - truth.profit) <= error);
  }
  const covered = hits.filter(Boolean).length;
  console.log(`Covered: ${covered} of ${hits.length}`);
  expect(Math.abs(covered / hits.length - 0.95)).toBeLessThan(0.03);
});

const KITCHEN = { price: 6, cost: 2.4, holding: 0.02, order_cost: 4, shelf_life: 3 };
const BAKERY = { price: 0.8, cost: 0.3, holding: 0.005, order_cost: 5, shelf_life: 2 };

test.each([
  { ...KITCHEN, rate: 4, sales_sd: 2.2 },
  { ...KITCHEN, rate: 10, sales_sd: 4 },
  { ...KITCHEN, rate: 30, sales_sd: 9 },
  { ...BAKERY, rate: 60, sales_sd: 14 },
])("searched: par is within 1%% of a thorough search for %j", async (terms) => {
  const week = { weekday_pattern: [[8, 9, 9, 10, 12, 16, 7]], lead_time: 1 };
  const product = { ...terms, ...week, demand: "constant" };
  const profitOf = profitOfSheet(product, 140_000, 99);
  const own = profitOf(await parLevels(itemOf(product)));
  expect(own).toBeGreaterThan(0.99 * profitOf(searchedPar(product)));
});
