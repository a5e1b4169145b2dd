import fc from "fast-check";
import { CellError, cellsOf, solve } from "../support/functions";
import { CREAM, EMPTY, HEADER, MILK, milkWith, plans, refusal } from "../support/plan-formula";

jest.setTimeout(60_000);

const milk = { price: 2, cost: 1, holding: 0.05, order_cost: 50, shelf_life: 30, rate: 20 };
const products = async (...rows) => (await plans([HEADER, ...rows])).map((plan) => plan.product);

describe("a clean catalogue", () => {
  test("gives each row what SOLVE gives it, with every option as a column", async () => {
    const item = {
      ...milk,
      ...{ demand: "exponential", shape: 0.01, age_at_receipt: 2, decay: 0.01, salvage: 0.2 },
      ...{ holding_rate: 0.001, case_pack: 12, min_order: 24, max_order: 600, lead_time: 3 },
      ...{ delivery_interval: 7, price_breaks: "200: 0.9; 400: 0.8" },
    };
    const table = [
      ["product", ...Object.keys(item)],
      ["Milk", ...Object.values(item)],
    ];
    expect(await plans(table)).toEqual([{ product: "Milk", ...(await solve(item)) }]);
  });

  test("has the published columns, and constant demand without a family", async () => {
    const [header, row] = await cellsOf("PLAN", [HEADER, MILK]);
    expect(header.join()).toBe(
      "product,cycle,quantity,cases,profit,waste,reorder_point,omega,regime,note",
    );
    expect(row[1]).toBeCloseTo(Math.sqrt((2 * 50) / (0.05 * 20)), 10);
  });

  test("reads numbers under demand as the rate, also among families", async () => {
    const expected = await solve({ ...milk, demand: "linear", shape: 0.5 });
    const pairs = ["demand", "linear", "shape", 0.5];
    expect(await plans(milkWith("rate", "demand", 20), ...pairs)).toMatchObject([expected]);
    const mixed = await plans(milkWith("demand", "demand", "linear", 20, 30), ...pairs);
    expect(mixed).toMatchObject([expected, expected, { note: expect.stringContaining("both") }]);
  });
});

describe("pairs", () => {
  test("fill cells that are blank in any way, and leave the others", async () => {
    const table = milkWith("order_cost", "Order cost", 50, "", null, 0, "0", " ", "-", 8);
    const cycles = (await plans(table, "order_cost", 50)).map((plan) => plan.cycle);
    expect(cycles).toEqual([...Array(7).fill(expect.closeTo(10)), expect.closeTo(4)]);
  });

  test("may be a range of names and values, with units", async () => {
    const table = milkWith("shelf_life", "Notes", "x");
    const [plan] = await plans(table, [
      ["Shelf life", "1 week"],
      ["case_pack", 7],
    ]);
    expect(plan).toMatchObject({ cycle: 7, cases: 20 });
  });

  test("may give a table of demand", async () => {
    const demand = [
      [0, 10],
      [30, 2],
    ];
    expect(await plans([HEADER, MILK], "demand", demand)).toMatchObject([
      await solve({ ...milk, demand }),
    ]);
  });

  test.each([
    [["order_cots", 5], 'Did you mean "order_cost"'],
    [["order_cost", -5], "order_cost (-5) must be"],
    [["order_cost", [[1], [2]]], "one value for all rows"],
    [["demand", "linaer"], 'Did you mean "linear"'],
    [["demand", "linear"], "No column for shape"],
    [["holding_rate", "25%"], "needs its period"],
    [["columns", "Nothing=cost"], 'No column is called "Nothing"'],
    [["columns", "cost=costs of"], "cannot be read as"],
    [["details", "maybe"], "TRUE or FALSE"],
  ])("%j is refused once, not row by row", async (pairs, message) => {
    expect(await refusal([HEADER, MILK], ...pairs)).toContain(message);
  });
});

describe("columns in doubt", () => {
  test("a missing one is named, with the way out and the headers found", async () => {
    const message = await refusal(milkWith("cost", "Total cost", 12));
    expect(message).toMatch(/^No column for cost: add a column, or a pair.*"Total cost"/);
  });

  test("two for one input are refused until the user chooses", async () => {
    const table = milkWith("extra", "Retail price", 4);
    expect(await refusal(table)).toContain('"price" and "Retail price" could each be price');
    for (const correction of ["Retail price=price", "#8=price", [["price", "ignore"]]]) {
      expect((await plans(table, "columns", correction))[0].profit).toBeCloseTo(50);
    }
  });

  test("a cost by the case yields to a plain cost, and alone is refused", async () => {
    expect(await plans(milkWith("extra", "Cost per case", 12))).toEqual(
      await plans([HEADER, MILK]),
    );
    expect(await refusal(milkWith("cost", "Cost per case", 1))).toContain('"Cost per case=cost"');
  });

  test("currencies and weights must agree", async () => {
    const headed = (price, cost) => [["product", price, cost, ...HEADER.slice(3)], MILK];
    expect(await refusal(headed("Price (€)", "Cost (USD)"))).toContain("different currencies");
    expect(await refusal(headed("Price", "Cost per kg"))).toContain("counts in kg");
    expect(await plans(headed("Price (€/kg)", "Cost (EUR per kg)"))).toEqual(
      await plans([HEADER, MILK]),
    );
  });
});

describe("rows", () => {
  test.each([[""], [null], [0]])(
    "line up beside titles, totals and blanks that are %j",
    async (blank) => {
      const padded = (...cells) => HEADER.map((_, index) => cells[index] ?? blank);
      const [header, first, second] = await cellsOf("PLAN", [HEADER, MILK, CREAM]);
      const table = [
        ...[padded("Price list", 2025), padded(), HEADER, MILK, padded(), HEADER, CREAM],
        ...[padded("TOTAL:", 5, 2.5), padded(), padded("Exported on Monday")],
      ];
      expect(await cellsOf("PLAN", table)).toEqual([
        ...[EMPTY, EMPTY, header, first, EMPTY, EMPTY, second, EMPTY, EMPTY, EMPTY],
      ]);
    },
  );

  test("a total is told by its figures, not by a word in a name", async () => {
    const named = (name) => [name, 7, ...MILK.slice(2)];
    const sums = [5, 2.5, 0.07, 60, 44, 28];
    expect(await products(MILK, named("Total"), named("Total 0% yoghurt"))).toEqual([
      "Milk",
      "Total",
      "Total 0% yoghurt",
    ]);
    expect(await products(MILK, CREAM, ["Dairy total", ...sums], MILK)).toEqual([
      "Milk",
      "Cream",
      "",
      "Milk",
    ]);
    expect(await products(["Total", ...sums], MILK, CREAM)).toEqual(["", "Milk", "Cream"]);
    expect((await cellsOf("PLAN", [HEADER, MILK, CREAM, ["", ...sums]]))[3]).toEqual(EMPTY);
  });

  test("a bad one gets its cause, and stops no other", async () => {
    const errors = [new CellError("#N/A"), { type: "Error", basicValue: "#DIV/0!" }];
    const rows = await plans(milkWith("price", "price", 0.5, "ask", "", true, ...errors, 2));
    expect(rows.map(({ cycle }) => cycle)).toEqual([...Array(6).fill(""), expect.closeTo(10)]);
    expect(rows.map(({ note }) => note).join(" ")).toMatch(
      /above cost.*"ask".*blank.*TRUE.*#N\/A.*#DIV\/0!/,
    );
  });

  test("an error is not replaced by a pair, and a name without figures is reported", async () => {
    const table = [
      ...milkWith("order_cost", "order_cost", "#REF!"),
      ["New line", "", "", "", "", "", ""],
    ];
    expect(await plans(table, "order_cost", 5)).toMatchObject([
      { cycle: "", note: expect.stringContaining("#REF!") },
      { product: "New line", note: expect.stringContaining("price is blank") },
    ]);
  });

  test("under a second header in another order, none is misread", async () => {
    const swapped = ["product", "cost", "price", ...HEADER.slice(3)];
    const rows = await plans([HEADER, MILK, swapped, CREAM]);
    expect(rows[2]).toMatchObject({ cycle: "", note: expect.stringContaining("different header") });
  });

  test("names come back as they are", async () => {
    const names = ["00123", "=1+1", "上海青", "Crème", 42];
    expect(await products(...names.map((name) => [name, ...MILK.slice(1)]))).toEqual(names);
  });
});

test("details compare with today's cycle, which never stops a plan", async () => {
  const table = milkWith("extra", "Current cycle (weeks)", 1, "", 9, "often");
  const rows = await plans(table, "details", true);
  const today = 20 - (0.05 * 20 * 7) / 2 - 50 / 7;
  expect(rows[0]).toMatchObject({
    current_profit: expect.closeTo(today, 9),
    gain: expect.closeTo(10 - today, 9),
  });
  expect(rows.slice(1)).toMatchObject(Array(3).fill({ profit: expect.closeTo(10), gain: "" }));
  expect(rows[2].note).toContain("Not compared with today's cycle");
});

test("an empty table, one without a header and one over the limit are refused", async () => {
  expect(await refusal([[null], [0]])).toContain("empty");
  expect(await refusal([MILK, CREAM])).toContain("no header row");
  expect(await refusal([HEADER, ...Array(250_001).fill(MILK)])).toContain("limit is 250,000");
});

test("a long table lets timers run meanwhile", async () => {
  let ticks = 0;
  const timer = setInterval(() => ticks++, 0);
  const rows = await cellsOf("PLAN", [HEADER, ...Array(30_000).fill(MILK)], "case_pack", 7);
  clearInterval(timer);
  expect([rows.length, ticks > 0]).toEqual([30_001, true]);
});

test("any cells give finite figures or a message, row for row", async () => {
  const odd = fc.constantFrom(
    "Total",
    "2 weeks",
    "5%",
    "1,250",
    "€3",
    "price",
    "linear",
    "-",
    null,
  );
  const cell = fc.oneof(fc.double(), fc.nat(40), fc.string(), fc.boolean(), odd);
  const row = fc.array(cell, { minLength: 10, maxLength: 10 });
  const header = [...HEADER, "demand", "Spoilage %", "MOQ (cases)"];
  const property = fc.asyncProperty(fc.array(row, { maxLength: 6 }), async (rows) => {
    const cells = await cellsOf("PLAN", [header, ...rows]);
    if (cells[0][0] instanceof CellError) return !cells[0][0].message.includes("unexpectedly");
    const isSound = (value) => typeof value === "string" || Number.isFinite(value);
    return cells.length === rows.length + 1 && cells.flat().every(isSound);
  });
  await fc.assert(property, { seed: 5, numRuns: 400 });
});
