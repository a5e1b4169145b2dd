import { figuresOf, orderToday, productOf, RULE_NAMES } from "../../src/daily";
import { chainWithin } from "../../src/daily/exact/bounds";
import { MOST_BYTES, rememberedBytes, studyOf } from "../../src/daily/memory";
import { Pacer } from "../../src/numerics/pacer";
import { NoAnswer } from "../../src/refusal";
import { expectBestNoWorse, simulated } from "./support/checks";
import { itemOf } from "./support/rules";

const MILK = { price: 2, cost: 1, holding: 0.002, order_cost: 1, shelf_life: 7, rate: 30 };
const milk = (changes) => ({ ...MILK, demand: "constant", ...changes });
const MONDAY = { weekday: 0, stock: 0, onOrder: 0 };

test.each([
  [
    "a cheese that sells one a week",
    { price: 9, rate: 1 / 7, shelf_life: 60, lead_time: 7 },
    30_000,
  ],
  ["5,000 rolls a day", { rate: 5000, sales_sd: 800, shelf_life: 2, lead_time: 1 }, 1000],
  ["a life of a year", { shelf_life: 365, order_cost: 40, lead_time: 28, case_pack: 24 }, 6000],
])("%s is served", async (_, changes, days) => {
  const { fill_rate } = await simulated(milk(changes), "best", days);
  expect(fill_rate).toBeGreaterThan(0.9);
  await expectBestNoWorse(milk(changes));
});

test("a product that no order pays for is never ordered", async () => {
  const item = itemOf(milk({ order_cost: 500 }));
  expect(await orderToday(item, MONDAY)).toBe(0);
  expect(await figuresOf(item, "best")).toMatchObject({ profit: 0, fill_rate: 0, deliveries: 0 });
});

test.each([
  [{ shelf_life: 0.9 }, /^shelf_life \(0\.9\) must be from 1 to 1,100 days/],
  [{ shelf_life: 1101 }, /^shelf_life/],
  [{ age_at_receipt: 6.5 }, /less age_at_receipt \(6\.5\)/],
  [{ lead_time: 61 }, /^lead_time \(61\) must be at most 60/],
  [{ rate: 0.0009 }, /^rate/],
  [{ rate: 100_001 }, /^rate/],
  [{ sales_sd: 1000 }, /^sales_sd \(1,?000\) must be at most/],
  [{ case_pack: 0.37 }, /^case_pack \(0\.37\) must be a whole number/],
  [{ min_order: 2e7 }, /^min_order/],
])("%j is refused before any work", (changes, message) => {
  expect(() => productOf(itemOf(milk(changes)))).toThrow(message);
});

test.each([
  [{ max_order: 20, service_level: 0.9 }, /max_order is too small.* 0\.66\d/],
  [{ shelf_life: 3, delivery_days: "Mon", service_level: 0.9 }, /expires between.* 0\.42\d/],
  [{ service_level: 1 }, /more shoppers than any stock/],
])("%j says what can be reached", async (changes, message) => {
  const refusal = await orderToday(itemOf(milk(changes)), MONDAY).catch((error) => error);
  expect(refusal).toBeInstanceOf(NoAnswer);
  expect(refusal.message).toMatch(message);
});

test("an answer does not depend on what was asked before, or on work that was dropped", async () => {
  const product = milk({ sales_sd: 12, shelf_life: 4, lead_time: 2, freshest_first: 0.3 });
  // An option that changes nothing keeps the two apart in the memory.
  const [one, other] = [product, { ...product, delivery_interval: 1 }].map(itemOf);
  const stale = new AbortController();
  const impatient = Object.assign(new Pacer(stale.signal), {
    steps: 0,
    isDue: () => ++impatient.steps > 200,
  });
  stale.abort(new Error("stale"));
  await expect(figuresOf(other, "best", impatient)).rejects.toThrow("stale");
  expect(studyOf(other).best).toBeUndefined();

  for (const rule of [...RULE_NAMES].reverse()) await figuresOf(other, rule);
  for (const rule of RULE_NAMES) {
    expect(await figuresOf(one, rule)).toEqual(await figuresOf(other, rule));
  }
});

test("listing many stocks can rest after every few thousand", () => {
  const product = productOf(itemOf(milk({ rate: 4, shelf_life: 4, lead_time: 1 })));
  const listing = chainWithin(product, { orders: [10], positions: [25] });
  let [step, rests] = [listing.next(), 0];
  for (; !step.done; rests++) step = listing.next();
  expect(step.value.days[0].states).toBeGreaterThan(50_000);
  expect(step.value.days[0].states / rests).toBeLessThan(10_000);
});

test("the memory keeps what is in use, and no more than its bound", () => {
  const [used, unused] = [11, 12].map((rate) => itemOf(milk({ rate })));
  const [kept, dropped] = [used, unused].map(studyOf);
  for (let rate = 13; rate < 600; rate++) {
    studyOf(itemOf(milk({ rate, shelf_life: 1000 })));
    expect(studyOf(used)).toBe(kept);
  }
  expect(studyOf(unused)).not.toBe(dropped);
  expect(rememberedBytes()).toBeLessThanOrEqual(MOST_BYTES);
});
