// What the quick tests ask of a few products, and the deep run of many.

import { figuresOf } from "../../../src/daily";
import { expectNear } from "../../support/expectations";
import { optimumOf, valueByChain } from "./chain";
import { ampleStockOf } from "./products";
import { publishedCost } from "./reference";
import { bestRuleOf, itemOf, parRuleOf } from "./rules";
import { valueBySimulation } from "./simulator";
import { worldOf } from "./world";

const RULES = { best: bestRuleOf, par: parRuleOf };
/** In standard errors. A sound estimate is further off once in 15,000 times. */
const FAR = 4;

const turnoverOf = ({ price, rate, shortage_cost = 0 }) => (price + shortage_cost) * rate;

/** A rule's figures by the plain chain, which those reported must agree with. */
export async function chained(product, name = "best") {
  // A par sheet may differ by weekday where nothing else does.
  const world = { ...worldOf(product), ...(name === "par" && { period: 7 }) };
  const truth = await valueByChain(world, await RULES[name](product));
  const reported = await figuresOf(itemOf(product), name);
  const slack = reported.isExact ? 1e-5 : 0.02;
  expectNear(
    reported.profit,
    truth.profit,
    1,
    (FAR / 2) * reported.error + 1e-5 * turnoverOf(product),
  );
  expectNear(reported.fill_rate, truth.fill_rate, slack, 1);
  expectNear(reported.waste_share, truth.waste_share, 10 * slack, 1);
  expectNear(reported.deliveries, truth.deliveries, slack, 7);
  return truth;
}

/** A rule's figures by the plain simulator, which also holds every order to the terms. */
export async function simulated(product, name, days) {
  const truth = await valueBySimulation(worldOf(product), await RULES[name](product), days);
  const reported = await figuresOf(itemOf(product), name);
  const error = Math.hypot(truth.error, reported.error / 2);
  expectNear(reported.profit, truth.profit, 1, FAR * error + 1e-4 * turnoverOf(product));
  return truth;
}

export async function expectExactProfit({ product, profit }) {
  expect((await chained(product)).profit).toBeGreaterThanOrEqual(0.999 * profit);
}

export async function expectPublishedOptimum({ product, optimum }) {
  expectNear(publishedCost(await chained(product)), optimum, 0.002);
}

/** How much more `best` costs than the published learned rule, as a share. */
export async function excessOverLearned({ product, learned }, days) {
  return publishedCost(await simulated(product, "best", days)) / learned - 1;
}

export async function expectZipkinsCost({ product, optimum, costOf }, days) {
  expectNear(costOf(await simulated(product, "best", days)), optimum, 0.02);
}

export async function expectOptimal(product) {
  const { optimum } = await optimumOf(worldOf(product), ampleStockOf(product));
  const { profit } = await chained(product);
  expect(profit).toBeGreaterThan(optimum - 0.001 * Math.abs(optimum) - 1e-5 * turnoverOf(product));
}

/** Whether `rival` earns more than the best rule, beyond their stated errors. */
export async function beatsBest(product, rival) {
  const best = await figuresOf(itemOf(product), "best");
  const other = await figuresOf(itemOf(product), rival);
  return other.profit - best.profit > best.error + other.error + 1e-5 * turnoverOf(product);
}

export async function expectBestNoWorse(product) {
  expect([await beatsBest(product, "par"), await beatsBest(product, "steady")]).toEqual([
    false,
    false,
  ]);
}

export async function expectLevelMet(product, days) {
  for (const rule of ["best", "par"] as const) {
    const { fill_rate } = await simulated(product, rule, days);
    expect(1 - fill_rate).toBeLessThan(1.1 * (1 - product.service_level));
    const reported = await figuresOf(itemOf(product), rule);
    expect(1 - reported.fill_rate).toBeLessThan(1.02 * (1 - product.service_level));
  }
}
