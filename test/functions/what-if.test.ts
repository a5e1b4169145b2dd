import fc from "fast-check";
import { expectNear, expectNoAnswer, expectRefusal } from "../support/expectations";
import { argumentsOf, ask, CellError, cellsOf, recordsOf, solve } from "../support/functions";
import { EXAMPLE, forAll, products, productsWithTerms, spreadOver } from "../support/products";

const FUNCTION_OF = {
  cycle: "OPTIMAL_T",
  quantity: "OPTIMAL_Q",
  profit: "MAX_PROFIT",
  omega: "OMEGA",
};

const withAnInput = (items) =>
  items.chain((item) => {
    const isUsed = (name) => name !== "shape" || !/COS/.test(item.demand);
    const inputs = Object.keys(item).filter(
      (name) => typeof item[name] === "number" && item[name] && isUsed(name),
    );
    return fc.record({ item: fc.constant(item), input: fc.constantFrom(...inputs) });
  });

async function expectToHit(item, input, value, result, target) {
  // As a person would type it back in. Today's value stays as it is, since it may lie on a bound.
  const typed = value === item[input] ? value : Number(value.toPrecision(15));
  const changed = { ...item, [input]: typed };
  const revenue = changed.price * changed.rate;
  const scale = { profit: revenue, omega: revenue * changed.shelf_life }[result] ?? 0;
  expectNear(await ask(FUNCTION_OF[result], changed), target, 1e-9, scale + Math.abs(target));
}

describe.each([
  ["any demand", products],
  ["any terms", productsWithTerms],
])("with %s", (_kind, items) => {
  test("SEEK finds a target that can be reached, no farther away than a known solution", () => {
    const results = fc.constantFrom(...Object.keys(FUNCTION_OF));
    const goals = fc.tuple(withAnInput(items), results, spreadOver(0.3, 3));
    return forAll(goals, 150, async ([{ item, input }, result, factor]) => {
      const known = item[input] * factor;
      const target = await ask(FUNCTION_OF[result], { ...item, [input]: known });
      fc.pre(typeof target === "number");
      const value = await ask("SEEK", item, result, target, input);
      expect(value).toEqual(expect.any(Number));
      await expectToHit(item, input, value, result, target);
      const farthest = Math.abs(known - item[input]) + 1e-5 * Math.abs(known);
      expect(Math.abs(value - item[input])).toBeLessThanOrEqual(farthest);
    });
  });

  test("a BREAK_EVEN answer, put back in, gives a profit of 0", () =>
    forAll(withAnInput(items), 100, async ({ item, input }) => {
      const value = await ask("BREAK_EVEN", item, input);
      if (value instanceof CellError) {
        return expect(value.message).toMatch(/^No \w+ makes|^No order meets|has no best cycle/);
      }
      await expectToHit(item, input, value, "profit", 0);
    }));
});

describe("BREAK_EVEN", () => {
  test("of the order cost is F(U)", async () => {
    const item = { ...EXAMPLE, demand: "constant" };
    expectNear(await ask("BREAK_EVEN", item, "Order cost"), 200, 1e-12);
  });

  test("finds the price for a product sold below cost", async () => {
    const item = { ...EXAMPLE, demand: "constant", price: 0.5 };
    expectNear(await ask("BREAK_EVEN", item, "price"), 1.5, 1e-12);
  });

  test("works on an option that is switched off today", async () => {
    const item = { ...EXAMPLE, demand: "constant" };
    expectNear(await ask("BREAK_EVEN", item, "min_order"), 640, 1e-12);
  });

  test("blames the input that is really at fault", async () => {
    expectRefusal(await ask("BREAK_EVEN", { ...EXAMPLE, price: 0.5 }, "rate"), /price \(0.5\)/);
    expectRefusal(await ask("BREAK_EVEN", EXAMPLE, "prize"), /Did you mean "price"/);
    expectRefusal(
      await ask("BREAK_EVEN", { ...EXAMPLE, demand: "constant" }, "shape"),
      /no effect/,
    );
  });
});

describe("SEEK", () => {
  test.each([
    ["cycle", 70, "order_cost", /can be from 0 to 20\.$/],
    ["profit", 70, "order_cost", /can be 20 or less\.$/],
    ["profit", -70, "rate", /can be -2.5 or more\.$/],
    ["profit", 0, "lead_time", /stays at 9.358\.$/],
  ])("gives the range when %s cannot be %d by %s", async (result, target, input, message) => {
    expectNoAnswer(await ask("SEEK", EXAMPLE, result, target, input), message);
  });

  test("never returns a jump across the target", async () => {
    const cell = await ask("SEEK", { ...EXAMPLE, case_pack: 24 }, "quantity", 100, "order_cost");
    expectNoAnswer(cell, /jumps from 96 to 120 at order_cost 17.06/);
  });

  test("accepts a plateau that misses the target only by its last typed digit", async () => {
    const item = { ...EXAMPLE, delivery_interval: 7 / 3 };
    const value = await ask("SEEK", item, "cycle", 11.66666667, "order_cost");
    expectNear(await ask("OPTIMAL_T", { ...item, order_cost: value }), 35 / 3, 1e-12);
    const cell = await ask("SEEK", item, "cycle", 11.667, "order_cost");
    expectNoAnswer(cell, /jumps from 11.6666666667 to 14 /);
  });

  test("reaches a profit at which the terms stop costing anything", async () => {
    const item = { ...EXAMPLE, demand: "constant", order_cost: 5, max_order: 45, case_pack: 10 };
    const profit = await ask("MAX_PROFIT", { ...item, max_order: 0 });
    for (const target of [profit, profit * (1 + 1e-13), profit * (1 - 1e-10)]) {
      expectNear(await ask("SEEK", item, "profit", target, "max_order"), 60, 1e-8);
    }
  });

  test("returns the near end of a plateau", async () => {
    expectNear(await ask("SEEK", EXAMPLE, "cycle", 20, "order_cost"), 187.3075307798186, 1e-9);
  });
});

describe("SENSITIVITY", () => {
  const rowsOf = async (item, change) =>
    recordsOf(await cellsOf("SENSITIVITY", change, ...argumentsOf(item)));

  test("has a row for each number in use, largest effect first", async () => {
    const item = { ...EXAMPLE, decay: 0.001 };
    const rows = await rowsOf(item, 0.1);
    expect(rows.map(({ input }) => input).join(" ")).toBe(
      "price cost rate order_cost holding shape decay shelf_life",
    );
    for (const row of rows) {
      const low = await solve({ ...item, [row.input]: item[row.input] * 0.9 });
      const high = await solve({ ...item, [row.input]: item[row.input] * 1.1 });
      expect(Object.values(row).slice(1)).toEqual([low.cycle, high.cycle, low.profit, high.profit]);
    }
  });

  test("a change that leaves the valid range spoils only its own cells", async () => {
    const rows = await rowsOf({ ...EXAMPLE, price: 1.05 }, 0.1);
    const price = rows.find(({ input }) => input === "price");
    expectRefusal(price.profit_low, /price \(0.945\) must be above cost \(1\)/);
    expect(price.profit_high).toEqual(expect.any(Number));
  });

  test("refuses 10 where 10% is meant", async () => {
    expectRefusal(await ask("SENSITIVITY", EXAMPLE, 10), /For 10%, enter 0.1/);
  });
});
