import fc from "fast-check";
import { expectBestOrder } from "../support/brute-force";
import { longestCycleOf } from "../support/cash-flows";
import { expectNear, expectNoAnswer, expectRefusal } from "../support/expectations";
import { ask, CellError, solve } from "../support/functions";
import {
  EXAMPLE,
  forAll,
  products,
  productsWithOrderCost,
  productsWithTerms,
} from "../support/products";

const LIMITS = ["case_pack", "min_order", "max_order", "delivery_interval"];
const STOCK_OPTIONS = ["age_at_receipt", "decay", "holding_rate", "salvage", "lead_time"];

const freshRevenue = ({ price, rate }) => price * rate;

async function profitOf(item) {
  const profit = await ask("MAX_PROFIT", item);
  if (!(profit instanceof CellError)) return profit;
  expectNoAnswer(profit, /^No order meets the terms/);
  return -Infinity;
}

describe("for any mix of options", () => {
  test("the answer meets its terms, earns what the cash flows say, and is beaten by none", () =>
    forAll(productsWithTerms, 800, async (item) => void (await expectBestOrder(item))));

  test("a constraint never raises profit, and a price break never lowers it", () =>
    forAll(productsWithOrderCost, 200, async (item) => {
      const rounding = 1e-10 * freshRevenue(item);
      const profit = await profitOf(item);
      for (const name of LIMITS) {
        expect(profit).toBeLessThanOrEqual((await profitOf({ ...item, [name]: 0 })) + rounding);
      }
      expect(await profitOf({ ...item, price_breaks: 0 })).toBeLessThanOrEqual(profit + rounding);
    }));

  test("Ω and the regime describe the free problem at the list cost", () =>
    forAll(productsWithOrderCost, 100, async (item) => {
      const off = Object.fromEntries([...LIMITS, "price_breaks"].map((name) => [name, 0]));
      const free = await solve({ ...item, ...off });
      expect(await ask("OMEGA", item)).toBe(free.omega);
      expect(await ask("REGIME", item)).toBe(free.regime);
      if (free.omega >= 0) expectNear(free.cycle, longestCycleOf(item, item.cost), 1e-10);
    }));
});

test("an option set to 0 or left blank changes nothing", () => {
  const names = fc.subarray([...LIMITS, ...STOCK_OPTIONS, "price_breaks", "price_response"]);
  return forAll(fc.tuple(products, names, fc.constantFrom(0, "", null)), 100, async (drawn) => {
    const [item, chosen, off] = drawn;
    const options = Object.fromEntries(chosen.map((name) => [name, off]));
    expect(await solve({ ...item, ...options })).toEqual(await solve(item));
  });
});

describe("orders", () => {
  const steady = { ...EXAMPLE, demand: "constant" };

  test("a case of 1 among billions is found without counting up to it", async () => {
    const item = { ...EXAMPLE, rate: 2e9, order_cost: 5e9 };
    const free = await ask("OPTIMAL_Q", item);
    const quantity = await ask("OPTIMAL_Q", { ...item, case_pack: 1 });
    expect([Math.floor(free), Math.ceil(free)]).toContain(quantity);
  });

  test("it can pay to reorder before a forced quantity sells out", async () => {
    const plan = await solve({
      ...EXAMPLE,
      shape: 0.2,
      min_order: 95,
      salvage: 0.9,
      order_cost: 5,
    });
    expect(plan.quantity).toBe(95);
    expect(plan.waste).toBeGreaterThan(20);
  });

  test("it can pay to buy up to a break and waste some", async () => {
    const plan = await solve({ ...steady, shelf_life: 5, price_breaks: "110: 0.7" });
    expect(plan).toMatchObject({ cycle: 5, quantity: 110, waste: 10 });
    expect(plan.note).toMatch(/price_breaks tier from 110 units \(0.7 each\)/);
  });

  test("where a break's extra units are free, the smaller order is taken every time", async () => {
    // 80 units at 1 cost what 100 do at 0.8.
    for (let step = 0; step < 20; step++) {
      const item = { ...steady, holding: 0, shelf_life: 7, rate: 11.3 + step / 1000 };
      const terms = { case_pack: 20, price_breaks: "100: 0.8", order_cost: 50 };
      expect(await ask("OPTIMAL_Q", { ...item, ...terms, delivery_interval: 7 })).toBe(80);
    }
  });

  test("a long price list gives the best of its tiers", () =>
    forAll(productsWithOrderCost, 25, async (item) => {
      const step = (item.rate * item.shelf_life) / 40;
      const cost = item.cost || 1;
      const price_breaks = Array.from({ length: 30 }, (_, at) => [
        step * (at + 1),
        cost * 0.99 ** (at + 1),
      ]);
      await expectBestOrder({ ...item, cost, salvage: 0.7 * cost, price_breaks });
    }));

  test("24.000000000004 units is two cases of 12", async () => {
    expect(await ask("ORDER_Q", { ...steady, rate: 24.000000000004, case_pack: 12 }, 1)).toBe(24);
  });

  test("30 steps of 0.1 fit in 3", async () => {
    expect(await ask("OPTIMAL_T", { ...steady, shelf_life: 3, delivery_interval: 0.1 })).toBe(3);
  });

  test.each([
    [2, 40],
    [10, 200],
    [23, 460],
  ])("a lead time of %d gives a reorder point of %d", async (lead_time, expected) => {
    expectNear((await solve({ ...steady, lead_time })).reorder_point, expected, 1e-12);
  });

  test("an order cost of 0 is solved once a term bounds the cycle", async () => {
    const item = { ...steady, order_cost: 0 };
    expectRefusal(await solve(item), /add a case_pack, min_order or delivery_interval/);
    expect(await solve({ ...item, case_pack: 10 })).toMatchObject({ cycle: 0.5, quantity: 10 });
    expect(await solve({ ...item, min_order: 30 })).toMatchObject({ cycle: 1.5, quantity: 30 });
    expect(await solve({ ...item, delivery_interval: 2 })).toMatchObject({
      cycle: 2,
      quantity: 40,
    });
  });

  test("the note names the binding term and what it costs", async () => {
    // Free: 200 units every 10 days earn 10. Forced: 400 every 20 days earn 7.5.
    const { note } = await solve({ ...steady, min_order: 400, max_order: 900 });
    expect(note).toBe("min_order (400) binds and costs 2.5 of profit per unit of time.");
  });
});

describe("the best order", () => {
  const flatFor = (days, rate) => [
    [0, rate],
    [days, rate],
    [days, 0],
  ];

  test("may leave some of a large case unsold on steep demand", async () => {
    const item = { price: 5.92, cost: 1.5, holding: 0, order_cost: 30, shelf_life: 14 };
    const plan = await solve({ ...item, demand: "exponential", rate: 5, shape: 0.3, case_pack: 8 });
    expectNear(plan.profit, 4.72776, 1e-6);
    expectNear(plan.cycle, 6.1144, 1e-5);
  });

  test.each([33.3333333333333, 33.3333333333334])(
    "ends with a demand of %d for 3 days, which is 10 cases but for rounding",
    async (rate) => {
      const item = { ...EXAMPLE, holding: 0.01, order_cost: 10, shelf_life: 21, case_pack: 10 };
      const plan = await solve({ ...item, demand: flatFor(3, rate), rate });
      expect(plan).toMatchObject({ cycle: 3, quantity: 100, waste: 0 });
      expectNear(plan.profit, 29.5, 1e-12);
    },
  );

  test("exists with free deliveries if a price break beats ever shorter cycles", async () => {
    const item = { ...EXAMPLE, order_cost: 0, price_breaks: "100: 0.8" };
    const plan = await solve(item);
    expect(plan).toMatchObject({ quantity: 100, regime: await ask("REGIME", item) });
    expectNear(plan.cycle, 5.12933, 1e-6);
    expectNear(plan.profit, 20.91624, 1e-6);
    for (const id of ["MAX_PROFIT", "REGIME"]) {
      expectRefusal(await ask(id, { ...item, price_breaks: "100: 0.99" }), /shorter is always/);
    }
  });

  test("does not exist with free deliveries and stock that is returned at cost", async () => {
    const item = { ...EXAMPLE, order_cost: 0, salvage: 1, min_order: 180, shape: 0.5 };
    expectRefusal(await solve(item), /while salvage repays the whole cost/);
  });

  const ageing = { ...EXAMPLE, holding: 0.15, order_cost: 20, shelf_life: 14, demand: "constant" };

  test.each([
    [{ min_order: 180 }, 9, 77 / 18],
    [{ delivery_interval: 7 }, 7, 93 / 14],
  ])("may pass U under %j", async (terms, cycle, profit) => {
    const plan = await solve({ ...ageing, ...terms });
    expect(plan).toMatchObject({ cycle, waste: 0 });
    expectNear(plan.profit, profit, 1e-12);
    expect(plan.note).not.toMatch(/loses money/);
  });

  test("does not pass U at the margin limit, which each price break judges at its own cost", async () => {
    const item = { ...ageing, order_cost: 70, min_order: 180 };
    expectNear((await solve(item)).cycle, 1 / 0.15, 1e-12);
    expectNear((await solve({ ...item, price_breaks: "180: 0.9" })).cycle, 9, 1e-12);
  });

  test("may be the last of many cases, where a longer cycle spreads a loss", () =>
    expectBestOrder({
      ...EXAMPLE,
      holding: 0.3,
      order_cost: 5,
      shape: 0.1,
      min_order: 165,
      case_pack: 1,
    }));

  test.each([0.5, 30])("is found when decay %d would overflow within the life", async (decay) => {
    const item = { ...EXAMPLE, order_cost: 0.01, shelf_life: 1e6, min_order: 1000, decay };
    const shortLived = await ask("MAX_PROFIT", { ...item, shelf_life: 15 });
    expectNear(await ask("MAX_PROFIT", item), shortLived, 1e-9);
  });
});

test.each([
  [{ min_order: 50, max_order: 40 }, /min_order \(50\) is above max_order \(40\)/],
  [{ case_pack: 50, max_order: 40 }, /case_pack \(50\) is above max_order \(40\)/],
  [{ case_pack: 12, min_order: 13, max_order: 20 }, /case_pack \(12\).*min_order.*max_order/],
  [{ delivery_interval: 40, holding: 0 }, /delivery_interval \(40\).*shelf_life \(30\)/],
  [{ delivery_interval: 25, order_cost: 200 }, /delivery_interval \(25\).*margin \(20\)/],
  [{ delivery_interval: 7, max_order: 100 }, /delivery_interval \(7\) needs 135.2.*max_order/],
])("%j is #N/A, naming the terms that clash", async (terms, message) => {
  expectNoAnswer(await solve({ ...EXAMPLE, ...terms }), message);
});

test.each([
  [{ salvage: 1.5 }, /salvage \(1.5\) must not be above cost \(1\)/],
  [{ salvage: 0.9, price_breaks: "100: 0.8" }, /lowest cost in price_breaks \(0.8\)/],
  [{ price_breaks: "100: 0.8; 200: 0.9" }, /raise the unit cost from 0.8 to 0.9/],
  [{ price_breaks: "cheap" }, /price_breaks \("cheap"\) must be a two-column range/],
  [{ age_at_receipt: 30 }, /arrives expired/],
  [{ case_pack: -1 }, /case_pack \(-1\) must be 0 or more/],
  [{ decay: "fast" }, /decay \("fast"\) must be a number/],
])("%j is #VALUE!", async (terms, message) => {
  expectRefusal(await solve({ ...EXAMPLE, ...terms }), message);
});

test("stock that arrives a moment before it expires is still solved", async () => {
  const item = { ...EXAMPLE, demand: "concave", shape: 1, age_at_receipt: 30 - 3e-8 };
  expectNear(await ask("OPTIMAL_Q", item), (20 / 30) * (3e-8 ** 2 / 2), 1e-6);
});

test("countless delivery days that earn almost the same still give an answer", async () => {
  const item = { ...EXAMPLE, demand: "constant", holding: 0, case_pack: 483.27, order_cost: 2 };
  const endless = { ...item, shelf_life: 1e8, delivery_interval: Math.SQRT2 / 100 };
  expectNear(await ask("MAX_PROFIT", endless), 20, 1e-8);
  const anyTime = await ask("MAX_PROFIT", item);
  expectNear(await ask("MAX_PROFIT", { ...item, delivery_interval: 1e-250 }), anyTime, 1e-9);
});
