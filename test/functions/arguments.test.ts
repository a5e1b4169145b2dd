import { expectNear, expectRefusal } from "../support/expectations";
import { argumentsOf, ask, call, CellError, cellsOf, column, solve } from "../support/functions";
import { EXAMPLE } from "../support/products";

const cyclesOf = (item) => cellsOf("OPTIMAL_T", ...argumentsOf({ ...EXAMPLE, ...item }));
const cycleOf = (item) => ask("OPTIMAL_T", { ...EXAMPLE, ...item });
const withOptions = (...options) => call("OPTIMAL_T", ...argumentsOf(EXAMPLE), ...options);

describe("broadcasting", () => {
  test("a column against a row gives a grid", async () => {
    const grid = await cyclesOf({ holding: column([0.02, 0.05, 0.1]), order_cost: [[10, 50]] });
    expect(grid.map((row) => row.length)).toEqual([2, 2, 2]);
    expect(grid[2][0]).toBe(await cycleOf({ holding: 0.1, order_cost: 10 }));
  });

  test("family names broadcast, also two side by side", async () => {
    expect(await cyclesOf({ demand: [["linear", "exponential"]] })).toEqual([
      [await cycleOf({ demand: "linear" }), await cycleOf({})],
    ]);
  });

  test("option values broadcast", async () => {
    expect(
      await cyclesOf({ case_pack: column([12, 0]), price_breaks: [["300: 0.8", ""]] }),
    ).toEqual([
      [
        await cycleOf({ case_pack: 12, price_breaks: "300: 0.8" }),
        await cycleOf({ case_pack: 12 }),
      ],
      [await cycleOf({ price_breaks: "300: 0.8" }), await cycleOf({})],
    ]);
  });

  test("shapes that do not fit get a message naming both", async () => {
    const cell = await cycleOf({ price: column([2, 3]), rate: column([1, 2, 3]) });
    expectRefusal(cell, /price \(2 × 1 cells\) and rate \(3 × 1 cells\) do not fit/);
  });

  test("a bad row spoils only its own cell, and an unused row is empty", async () => {
    const cells = await cyclesOf({
      price: column([2, 0.8, { code: "#DIV/0!" }, 0, null, ""]),
      cost: column([1, 1, 1, 0, null, ""]),
    });
    expectNear(cells[0][0], 9.68934083890958, 1e-12);
    expectRefusal(cells[1][0], /^price \(0.8\) must be above cost \(1\)/);
    expectRefusal(cells[2][0], /price holds the error #DIV\/0!/);
    expect(cells.slice(3)).toEqual([[""], [""], [""]]);
  });

  test("more than 250,000 results are refused", async () => {
    const cell = await cycleOf({ price: column(Array(501).fill(2)), rate: [Array(500).fill(9)] });
    expectRefusal(cell, /250,500 results. The limit is 250,000/);
  });

  test("a long spill lets other work run", async () => {
    let hasRun = false;
    const clock = jest.spyOn(Date, "now");
    let now = 0;
    clock.mockImplementation(() => (now += 5));
    setTimeout(() => (hasRun = true), 0);
    await cyclesOf({ price: column(Array(200).fill(2)) });
    clock.mockRestore();
    expect(hasRun).toBe(true);
  });

  test("SOLVE takes one item", async () => {
    expectRefusal(await solve({ ...EXAMPLE, cost: column([1, 1.5]) }), /one item, but cost/);
  });
});

describe("numbers", () => {
  test.each([
    [" 2.5", 2.5],
    ["$2.50", 2.5],
    ["2,5", 2.5],
    ["2,50 €", 2.5],
    ["250%", 2.5],
    ["1,250.5", 1250.5],
    ["1.250,5", 1250.5],
    ["1 250", 1250],
    [{ type: "Double", basicValue: 2.5, numberFormat: "0.00" }, 2.5],
  ])("%j is read as %d", async (cell, price) => {
    expect(await cycleOf({ price: cell })).toBe(await cycleOf({ price }));
  });

  test.each([
    [{ price: "1,250" }, /price \("1,250"\) is ambiguous/],
    [{ price: "two" }, /price \("two"\) must be a number/],
    [{ price: true }, /price \(TRUE\) must be a number/],
    [{ price: { type: "Error", basicValue: "#REF!" } }, /price holds the error #REF!/],
    [{ holding: "" }, /holding is blank/],
    [{ holding: -1 }, /holding \(-1\) must be 0 or more/],
    [{ shelf_life: 0 }, /shelf_life \(0\) must be above 0/],
    [{ rate: undefined }, /rate is missing/],
    [{ shape: undefined }, /shape is missing, and exponential demand needs it/],
    [{ demand: "linear", shape: 2 }, /shape \(2\) must be from 0 to 1 for linear/],
  ])("%j is refused by name", async (change, message) => {
    expectRefusal(await cycleOf(change), message);
  });

  test("a blank never gives another answer than 0 does", async () => {
    for (const name of Object.keys(EXAMPLE)) {
      for (const blank of [null, ""]) {
        const cell = await cycleOf({ [name]: blank });
        if (cell instanceof CellError) expect(cell.message).toContain(name);
        else expect(cell).toBe(await cycleOf({ [name]: 0 }));
      }
    }
  });

  test("a cycle must lie within the life that is left", async () => {
    const aged = { ...EXAMPLE, age_at_receipt: 10 };
    expectRefusal(await ask("PROFIT", aged, 25), /cycle \(25\).*less age_at_receipt \(20\)/);
    expectRefusal(await ask("STOCK", EXAMPLE, 8, 7), /time \(8\) must not be above cycle \(7\)/);
    expect(await ask("H_VALUE", EXAMPLE, 0)).toBe(50);
    expect(await ask("STOCK", EXAMPLE, 7, 7)).toBe(0);
  });
});

describe("options", () => {
  test("names ignore case, and treat space, hyphen and underscore alike", async () => {
    const expected = await cycleOf({ case_pack: 50, min_order: 300 });
    expect(await withOptions(" Case Pack ", 50, "MIN-ORDER", "300")).toBe(expected);
  });

  test("a two-column range stands for pairs, among other pairs", async () => {
    const range = [
      ["Option", "Value"],
      ["case_pack", 50],
      ["decay", ""],
      [0, 0],
    ];
    expect(await withOptions(range, "min_order", 300)).toBe(
      await cycleOf({ case_pack: 50, min_order: 300 }),
    );
  });

  test("price breaks are the same as text and as a range", async () => {
    const range = [
      ["From", "Cost"],
      [250, 0.9],
      [320, 0.8],
      [0, 0],
    ];
    expect(await withOptions("price_breaks", range)).toBe(
      await withOptions("price_breaks", "250: 0.9; 320: 0,8"),
    );
  });

  test.each([
    [["case_pak", 12], /Unknown option "case_pak". Did you mean "case_pack"\?/],
    [["case_pack"], /case_pack needs a value/],
    [["decay", 0.1, "decay", 0.2], /decay is given twice/],
    [[12, "case_pack"], /Found 12 where an option's name belongs/],
  ])("%j is refused", async (options, message) => {
    expectRefusal(await withOptions(...options), message);
  });
});

test.each([
  [{ cost: 0 }, /cost is 0/],
  [{ shape: 0 }, /With shape 0, exponential demand does not fall/],
  [{ order_cost: 200 }, /Every cycle loses money.*187.3.*order_cost \(200\)/],
  [{}, /^$/],
])("SOLVE's note on %j", async (change, note) => {
  expect(await solve({ ...EXAMPLE, ...change })).toMatchObject({
    cases: "",
    reorder_point: "",
    note: expect.stringMatching(note),
  });
});
