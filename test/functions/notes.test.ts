import fc from "fast-check";
import { expectNear, expectRefusal } from "../support/expectations";
import { ask, call, column, solve } from "../support/functions";
import { EXAMPLE, forAll, productsWithOrderCost } from "../support/products";

const noteOn = async (changes) => (await solve({ ...EXAMPLE, ...changes })).note;

describe("the note warns of what is right but cannot be meant", () => {
  test.each([
    [{ order_cost: 0.0001 }, /^The cycle is only 19 minutes if time is in days/],
    [{ rate: 0.05, order_cost: 0.1 }, /^The order is less than one unit/],
    [{ decay: 5, order_cost: 0.5 }, /decay \(5\) is 500% per unit of time: for 5%, enter 0.05\./],
    [{ holding_rate: 25 }, /holding_rate \(25\) is 2500% per unit of time: for 25%, enter 0.25/],
    [{ min_order: 5000, salvage: 1, holding: 0 }, /9\d% of each order is cleared.*check salvage/],
    [{ price: 90, decay: 0.5, delivery_interval: 7 }, /^(.*\. )?\d\d% of each order spoils/],
  ])("%j", async (changes, warning) => {
    expect(await noteOn(changes)).toMatch(warning);
  });

  test("but not of a short cycle in a life that is itself a fraction of the unit", async () => {
    expect(await noteOn({ shelf_life: 0.03, rate: 7300 })).toBe("");
  });
});

test("a term that costs next to nothing is not said to bind", async () => {
  expect(await ask("MAX_PROFIT", { ...EXAMPLE, case_pack: 6 })).toBeLessThan(
    await ask("MAX_PROFIT", EXAMPLE),
  );
  expect(await noteOn({ case_pack: 6 })).toBe("");
  expect(await noteOn({ case_pack: 120 })).toMatch(/^case_pack \(120\) binds and costs 0\.\d+ of/);
});

test("each term is priced at what dropping it alone would add, dearest first", () =>
  forAll(productsWithOrderCost, 150, async (item) => {
    const { note, profit } = await solve(item);
    fc.pre(profit !== undefined);
    const told = [...note.matchAll(/(\w+) \(\S+\) binds and costs (\S+) of/g)];
    const costs = new Map(told.map(([, name, cost]) => [name, Number(cost)]));
    expect([...costs.values()]).toEqual([...costs.values()].sort((a, b) => b - a));
    for (const name of ["case_pack", "min_order", "max_order", "delivery_interval"]) {
      const gain = (await ask("MAX_PROFIT", { ...item, [name]: 0 })) - profit;
      if (costs.has(name)) expectNear(costs.get(name), gain, 1e-3);
      else expect(gain).toBeLessThanOrEqual(Math.max(0.005, 1e-3 * Math.abs(profit)));
    }
  }));

test("day-to-day options change no figure, and the note says so", async () => {
  const plan = await solve({ ...EXAMPLE, delivery_days: "Mon Thu", sales_sd: 6 });
  expect(plan.note).toMatch(/^sales_sd and delivery_days do not change this steady plan/);
  expect({ ...plan, note: "" }).toEqual(await solve(EXAMPLE));
});

test("terms that force the same order are said to bind together", async () => {
  expect(await noteOn({ case_pack: 300, min_order: 300 })).toMatch(
    /and min_order \(300\) bind tog/,
  );
});

test("a cycle past the margin limit is explained", async () => {
  const item = { holding: 0.15, order_cost: 20, demand: "constant", min_order: 180 };
  expect(await noteOn(item)).toMatch(/The cycle runs past 6.667, when keeping a unit has used/);
});

test("a loss on the terms alone is told from a loss at any cycle", async () => {
  expect(await noteOn({ min_order: 2000 })).toMatch(/^Every order that the terms allow loses/);
  expect(await noteOn({ order_cost: 200, case_pack: 7 })).toMatch(
    /^Every cycle loses money: a del/,
  );
  expect(await noteOn({ order_cost: 400, price_breaks: "10: 0.9" })).toMatch(
    /^Every cycle loses money: at the list cost a delivery earns at most 187.3/,
  );
  expect(await noteOn({ order_cost: 200, price_breaks: "10: 0.9", max_order: 100 })).toMatch(
    /^Every order that the terms allow loses money. max_order \(100\) binds/,
  );
});

describe("money is never a quantity", () => {
  test.each([
    ["min_order", "25 €", /min_order \("25 €"\) is money\. It must be in units/],
    ["case_pack", "$12", /case_pack \("\$12"\) is money/],
    ["rate", "20 EUR", /rate \("20 EUR"\) is money/],
    ["shelf_life", "£30", /shelf_life \("£30"\) is money/],
    ["demand", "＄20", /demand \("＄20"\) is money/],
    ["demand", [[0, "$20"]], /rate in row 1 of the demand table \("\$20"\) is money/],
    ["price_breaks", "$100: 0.8", /A quantity in price_breaks \("\$100"\) is money/],
    ["price_breaks", [["100 zł", 0.8]], /quantity in row 1 of price_breaks .* is money/],
  ])("%s of %j is refused", async (name, value, message) => {
    expectRefusal(await solve({ ...EXAMPLE, [name]: value }), message);
  });

  test("nor a cycle, a target quantity or a day's sales", async () => {
    expectRefusal(await ask("PROFIT", EXAMPLE, "$7"), /cycle .* is money/);
    expectRefusal(await ask("SEEK", EXAMPLE, "quantity", "$100", "rate"), /target .* is money/);
    const fit = await call("FIT", column([0, 1, 2, 3]), column(["$9", "$8", "$7", "$6"]), 9);
    expectRefusal(fit, /Row 1 of sales .* is money/);
  });

  test("but money may bear its currency", async () => {
    const typed = { price: "$2", cost: "1 €", order_cost: "50 CHF", salvage: "$0.50" };
    const plan = await solve({ ...EXAMPLE, salvage: 0.5, price_breaks: "300: 0.8" });
    for (const price_breaks of ["300: $0.80", [[300, "0,80 €"]]]) {
      expect(await solve({ ...EXAMPLE, ...typed, price_breaks })).toEqual(plan);
    }
    expect(await ask("SEEK", EXAMPLE, "profit", "$12", "rate")).toBeCloseTo(23.58, 2);
    expect(await ask("PRICE_PROFIT", EXAMPLE, "$2.30", 1.5)).toBeCloseTo(10.57, 2);
  });
});
