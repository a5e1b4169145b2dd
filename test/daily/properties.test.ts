import { figuresOf, orderToday, parLevels, replay, RULE_NAMES } from "../../src/daily";
import { expectNear } from "../support/expectations";
import { chained, expectBestNoWorse, expectLevelMet, simulated } from "./support/checks";
import { productsFor } from "./support/products";
import { itemOf } from "./support/rules";
import { uniforms } from "./support/simulator";
import { fit, sum, worldOf } from "./support/world";

const PLAIN = { price: 3, cost: 1, holding: 0, order_cost: 0, demand: "constant" };

describe.each(productsFor(8, "usual"))("product %#", (product) => {
  test("buys only what is sold, wasted or in stock, and on the supplier's terms", async () => {
    const world = worldOf(product);
    const uniform = uniforms(1);
    const shoppers = Array.from({ length: 100 }, () => Math.floor(2.5 * product.rate * uniform()));
    for (const rule of RULE_NAMES) {
      const { openingStock, days } = await replay(itemOf(product), rule, { weekday: 2, shoppers });
      days.forEach(({ ordered, delivered, sold, wasted, lost, stock }, day) => {
        expect((days[day - 1]?.stock ?? openingStock) + delivered).toBe(sold + wasted + stock);
        expect(sold + lost).toBeLessThanOrEqual(shoppers[day]);
        expect(world.allows(ordered) && (ordered === 0 || world.canOrder[(2 + day) % 7])).toBe(
          true,
        );
        if (day >= world.lead) expect(delivered).toBe(days[day - world.lead].ordered);
      });
    }
  });

  test("earns by best no less than by the other rules", () => expectBestNoWorse(product));

  test("earns in a plain simulator what is reported", async () => {
    for (const rule of ["best", "par"]) await simulated(product, rule, 4000);
  });
});

test.each(productsFor(6, "small"))(
  "par's figures for product %# are its chain's",
  async (product) => {
    await chained(product, "par");
  },
);

test.each([
  { rate: 0.5 },
  { rate: 20, sales_sd: 9, salvage: 0.4, lead_time: 1 },
  { rate: 60, sales_sd: 4, shortage_cost: 2, lead_time: 3 },
  { rate: 5000, sales_sd: 900 },
])("a life of one day is the newsvendor: %j", async (options) => {
  const product = { ...PLAIN, shelf_life: 1, ...options };
  const { price, cost, rate, sales_sd = Math.sqrt(rate), salvage = 0, shortage_cost = 0 } = product;
  const chances = fit(rate, sales_sd ** 2);
  const profitOf = (units) =>
    sum(
      chances.map((chance, shoppers) => {
        const sold = Math.min(units, shoppers);
        const money = price * sold + salvage * (units - sold) - shortage_cost * (shoppers - sold);
        return chance * (money - cost * units);
      }),
    );
  const fractile = (price + shortage_cost - cost) / (price + shortage_cost - salvage);
  let upTo = 0;
  const ideal = profitOf(chances.findIndex((chance) => (upTo += chance) >= fractile));

  const item = itemOf(product);
  const order = await orderToday(item, { weekday: 0, stock: 0, onOrder: 0 });
  expectNear(profitOf(order), ideal, 5e-4);
  const { profit, error } = await figuresOf(item, "best");
  expectNear(profit, ideal, 1, 2 * error + 5e-4 * ideal);
});

test.each([
  ["linear", 0.5, (t) => t - (0.5 * t * t) / 14],
  ["polynomial", 2, (t) => (7 / 3) * (1 - (1 - t / 7) ** 3)],
  ["exponential", 0.2, (t) => (1 - Math.exp(-0.2 * t)) / 0.2],
])("with steady shoppers and one age, sales follow the %s λ", async (demand, shape, soldBy) => {
  // One delivery a week, which is more than is sold and expires before the next.
  const terms = { shelf_life: 7, delivery_days: "Mon", min_order: 7000 };
  const item = itemOf({ ...PLAIN, ...terms, demand, shape, rate: 1000, sales_sd: 1e-6 });
  const weeks = 400;
  const { days } = await replay(item, "steady", {
    weekday: 0,
    shoppers: Array(7 * weeks).fill(1000),
  });
  for (let age = 0; age < 7; age++) {
    const sold = sum(days.filter((_, day) => day % 7 === age).map((day) => day.sold)) / weeks;
    expectNear(sold, 1000 * (soldBy(age + 1) - soldBy(age)), 0.003, 1000);
  }
});

test("the stated interval covers the truth about 95 times in 100", async () => {
  // The steady rule is always simulated, and for one day's life its profit is a plain sum.
  let covered = 0;
  const rates = Array.from({ length: 200 }, (_, at) => 6 + at / 4);
  for (const rate of rates) {
    const terms = { min_order: Math.round(rate), max_order: Math.round(rate) };
    const sold = fit(rate, rate).map((chance, count) => chance * Math.min(count, terms.min_order));
    const item = itemOf({ ...PLAIN, shelf_life: 1, rate, ...terms });
    const { profit, error } = await figuresOf(item, "steady");
    if (Math.abs(profit - (3 * sum(sold) - terms.min_order)) <= error) covered++;
  }
  expect(covered).toBeGreaterThanOrEqual(182);
  expect(covered).toBeLessThanOrEqual(198);
});

test.each([
  { rate: 3, shelf_life: 2, lead_time: 1, service_level: 0.98 },
  { rate: 40, shelf_life: 3, sales_sd: 16, freshest_first: 0.5, service_level: 0.99 },
])("a service level is met: %j", (options) => expectLevelMet({ ...PLAIN, ...options }, 40_000));

describe("faults that once were", () => {
  test("a large price break is taken, if it pays to let each order run out", () =>
    expectBestNoWorse({
      ...{ ...PLAIN, price: 1.3, order_cost: 7, shelf_life: 7, rate: 469, sales_sd: 235 },
      lead_time: 7,
      price_breaks: [
        [1643, 0.93],
        [3285, 0.85],
      ],
    }));

  test("a service level is not met at a higher cost by best than by par", () =>
    expectBestNoWorse({
      ...{ price: 4.8, cost: 2.4, holding: 0, order_cost: 1.66, shelf_life: 2, rate: 4.61 },
      ...{ demand: "polynomial", shape: 1, lead_time: 1, decay: 0.01, service_level: 0.9 },
    }));

  test("where par is as good as any rule, stock that expires tonight is still replaced", async () => {
    const week = { delivery_days: "Tue Thu Sat", lead_time: 1, sales_sd: 7 };
    const item = itemOf({ ...PLAIN, holding: 0.005, shelf_life: 30, rate: 50, ...week });
    const order = (days) =>
      orderToday(item, { weekday: 0, stock: [{ days, units: 400 }], onOrder: 0 });
    expect(await order(30)).toBe(0);
    expect(await order(1)).toBeGreaterThan(100);
  });

  test("an order that is needed is not dropped beside more stock than the solver allowed for", async () => {
    const item = itemOf({
      ...{ price: 9.6, cost: 2.4, holding: 0.012, order_cost: 355, shelf_life: 5, case_pack: 6 },
      ...{ demand: "exponential", rate: 98.5, shape: 0.1, sales_sd: 30.4, salvage: -0.48 },
      ...{ lead_time: 2, weekday_pattern: [[1, 1, 1, 1, 1.5, 2, 0]], delivery_days: "Mon Thu" },
    });
    // Monday's delivery expires on Friday, so Saturday's shoppers depend on Tuesday's order.
    for (let stock = 300; stock <= 600; stock += 25) {
      expect(await orderToday(item, { weekday: 1, stock, onOrder: 0 })).toBeGreaterThan(100);
    }
  });

  test("par levels for bread that is ordered the day before do not bring it every other day", async () => {
    const bread = { ...PLAIN, shelf_life: 1, rate: 20, lead_time: 1 };
    expect((await simulated(bread, "par", 7000)).deliveries).toBeGreaterThanOrEqual(6);
  });

  test("par levels that miss the service level are refused", async () => {
    const item = itemOf({ ...PLAIN, shelf_life: 1, rate: 20, lead_time: 1, service_level: 0.99 });
    await expect(parLevels(item)).rejects.toThrow(/no par levels .* can be reached/);
    expect((await figuresOf(item, "best")).fill_rate).toBeGreaterThanOrEqual(0.99);
  });
});
