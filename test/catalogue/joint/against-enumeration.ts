import { readItem } from "../../../src/cells/item";
import { planLorry } from "../../../src/model/joint/plan";
import { Rider } from "../../../src/model/joint/rider";
import { Pacer } from "../../../src/numerics/pacer";
import { attempt, NoAnswer, Refusal } from "../../../src/refusal";
import { enumerate, ordersOf, sum } from "../../support/lorries";

/** Of the takings at the fresh rates, plus the profit itself. */
const TOLERANCE = 1e-8;

/** Leaves out the products that no visit could bring, as the catalogue does. */
function boarded({ items, sharedCost, interval }) {
  const riders = items.map(({ price, cost, holding, order_cost, shelf_life, ...rest }) => {
    const { demand, rate, shape, ...options } = rest;
    const cells = { price, cost, holding, order_cost, shelf_life, demand, rate, shape, options };
    return attempt(() => new Rider(readItem(cells), interval));
  });
  const isAboard = (_, index) => !(riders[index] instanceof Refusal);
  const lorry = { riders: riders.filter(isAboard), sharedCost, interval, minValue: 0 };
  return {
    lorry,
    items: items.filter(isAboard),
    others: items.filter((...at) => !isAboard(...at)),
  };
}

/** Values the plan from cash flows, and returns the margin of error. */
function expectHonest(plan, items, { sharedCost, interval }) {
  const { round, lines, profit } = plan;
  const slack = TOLERANCE * (sum(items.map(({ price, rate }) => price * rate)) + Math.abs(profit));
  const profits = items.map((item, index) => {
    const { every, first, cycle, quantity } = lines[index];
    const { flows } = ordersOf(item);
    expect(first >= 1 && first <= every && Number.isInteger(every)).toBe(true);
    expect(cycle / (every * round)).toBeCloseTo(1, 9);
    expect(cycle).toBeLessThanOrEqual(flows.life * (1 + 1e-9));
    expect(quantity).toBeGreaterThanOrEqual(flows.totalsAt(cycle).needed * (1 - 1e-7));
    expect(quantity).toBeGreaterThanOrEqual(item.min_order * (1 - 1e-9));
    expect(quantity).toBeLessThanOrEqual((item.max_order || Infinity) * (1 + 1e-9));
    const cases = item.case_pack ? quantity / item.case_pack : 1;
    expect(cases).toBeCloseTo(Math.round(cases), 7);
    return flows.profitOf(cycle, quantity);
  });
  if (interval) expect(round / interval).toBeCloseTo(Math.round(round / interval), 9);
  expect(Math.abs(sum(profits) - sharedCost / round - profit)).toBeLessThan(10 * slack);
  expect(Math.abs(sum(lines.map((line) => line.profit)) - profit)).toBeLessThan(slack);
  return slack;
}

/** Says whether enumeration, which stops at so many visits to a cycle, came as high. */
export async function expectBestSchedule(drawn) {
  const { lorry, items, others } = boarded(drawn);
  for (const item of others) expect(enumerate({ ...drawn, items: [item] })).toBe(-Infinity);
  if (items.length === 0) return "empty";
  const plan = await planLorry(lorry, new Pacer());
  const slack = expectHonest(plan, items, drawn);
  const best = enumerate({ ...drawn, items });
  expect(plan.gap).toBe(0);
  expect(plan.profit).toBeGreaterThan(best - slack);
  return plan.profit < best + 100 * slack ? "matched" : "higher";
}

/** `share` sets the minimum, against what a visit of the free plan brings on average. */
export async function expectMinimumMet([drawn, share]) {
  const { lorry, items } = boarded(drawn);
  if (items.length === 0) return "empty";
  const free = await planLorry(lorry, new Pacer());
  const minValue = share * sum(free.lines.map(({ value, every }) => value / every));
  const riders = boarded(drawn).lorry.riders;
  const plan = await planLorry({ ...lorry, riders, minValue }, new Pacer()).catch((error) => error);

  const products = items.map(ordersOf);
  const isEnough = (round) =>
    sum(products.map(({ orderAt }) => orderAt(round).value)) >= minValue * (1 + 1e-7);
  const allOnEveryVisit = enumerate({ ...drawn, items }, 1, isEnough);
  if (plan instanceof Error) {
    expect(plan).toBeInstanceOf(NoAnswer);
    expect(allOnEveryVisit).toBe(-Infinity);
    return "out of reach";
  }

  const slack = expectHonest(plan, items, drawn);
  const loads = Array.from({ length: 2000 }, (_, visit) =>
    plan.lines.filter(({ every, first }) => visit % every === first - 1).map(({ value }) => value),
  );
  const leanest = Math.min(...loads.filter(({ length }) => length > 0).map(sum));
  expect(leanest).toBeGreaterThanOrEqual(minValue * (1 - 1e-9));
  expect(plan.profit).toBeGreaterThan(allOnEveryVisit - slack);
  expect(Math.abs(plan.profit + plan.costOfMinimum - free.profit)).toBeLessThan(slack);
  return plan.costOfMinimum > slack ? "binds" : "free";
}
