/** A product list in Excel, from its cells to the plan's sheet. */
import { cataloguePlanSheet, planLines } from "../../src/reports/catalogue-plan";
import { Pacer } from "../../src/numerics/pacer";
import { planShop } from "../../src/taskpane/catalogue/plan-shop";
import { withoutHiddenRows } from "../../src/taskpane/selection";
import { whyValuesOnly } from "../../src/taskpane/why-values-only";
import { cellsOf } from "../support/functions";
import { shopOfList } from "../support/shop";
import { openExcel } from "./host/excel";

const HEADER = ["Product", "Price", "Cost", "Holding", "Order cost", "Shelf life", "Daily sales"];
const MILK = ["Milk", 2, 1, 0.001, 50, 2, 20];
const CREAM = ["Cream", 3, 1, 0.001, 5, 7, 10];
const { signal } = new AbortController();

/** `prepare` gets the sheet. `formats` are by column, for the first product. */
async function planned(rows, { formats = {}, prepare = () => {}, select = (all) => all } = {}) {
  const { workbook, model } = await openExcel({ excelApi: "1.13" });
  const [sheet] = model.sheets;
  sheet.type(0, 0, rows);
  for (const [column, format] of Object.entries(formats)) {
    sheet.getCell(1, Number(column)).numberFormat = [[format]];
  }
  prepare(sheet);
  const selection = select(await workbook.readRegion());
  const shop = shopOfList(selection);
  const plan = await planShop(shop, new Pacer());
  const work = {
    selections: [selection],
    resultFrom: async (cells) => planShop(await shop.from(cells, signal), new Pacer()),
    linesOf: planLines,
  };
  const reasonWithin = (mostCells) => whyValuesOnly(plan, work, { mostCells, signal });
  const written = async (liveness) =>
    model.worksheets.getItem(await workbook.addSheet(cataloguePlanSheet(plan, liveness)));
  return { plan, first: plan.outcomes[1], reason: await reasonWithin(), reasonWithin, written };
}

describe("a format that changes a cell's meaning is read, and makes the sheet values only", () => {
  test.each([
    ["weeks", MILK, { 5: '0 "weeks"' }, { plan: { cycle: 14 } }],
    ["a code's zeros", MILK.with(0, 123), { 0: "00000" }, { product: "00123" }],
  ])("%s", async (_, row, formats, outcome) => {
    const { first, reason, written } = await planned([HEADER, row, CREAM], { formats });
    expect(first).toMatchObject(outcome);
    expect(reason).toMatch(/could not see the units, dates or leading zeros.* in Sheet1/);
    expect((await written({ live: false, reason })).cells[1][0]).toContain(reason);
  });
});

test("a date is no shelf life", async () => {
  const { first } = await planned([HEADER, MILK.with(5, 46_400), CREAM], {
    formats: { 5: "m/d/yyyy" },
  });
  expect(first.refusal.message).toContain("2027-01-13");
});

test("formats that a formula can do without leave the sheet live", async () => {
  const rows = [
    [...HEADER, "Decay", "Updated"],
    [...MILK, 0.02, 46_400],
  ];
  const formats = { 1: "$0.00", 2: "$0.00", 5: '0 "days"', 7: "0%", 8: "m/d/yyyy" };
  expect(await planned(rows, { formats })).toMatchObject({
    first: { kind: "planned" },
    reason: undefined,
  });
});

test("hidden rows are planned unless left out, which a formula cannot do", async () => {
  const prepare = (sheet) => sheet.hiddenRows.add(1);
  const all = await planned([HEADER, MILK, CREAM], { prepare });
  expect(all).toMatchObject({ plan: { summary: { planned: 2 } }, reason: undefined });
  const some = await planned([HEADER, MILK, CREAM], { prepare, select: withoutHiddenRows });
  expect(some.plan.summary.planned).toBe(1);
  expect(some.reason).toMatch(/could not leave out the hidden rows/);
});

test("a cell that is merged down counts in each row, which a formula cannot see", async () => {
  const prepare = (sheet) => sheet.merges.push(sheet.getRangeByIndexes(1, 5, 2, 1));
  const { plan, reason } = await planned([HEADER, MILK, CREAM.with(5, undefined)], { prepare });
  expect(plan.outcomes[2].plan.cycle).toBe(2);
  expect(reason).toMatch(/could not see the merged cells/);
});

test("a list with more cells than the host's formulas take is values only", async () => {
  const { reasonWithin } = await planned([HEADER, MILK, CREAM]);
  expect(await reasonWithin(21)).toBeUndefined();
  expect(await reasonWithin(20)).toMatch(/on the web may never finish.* more than 20 cells/);
});

describe("the plan's sheet", () => {
  const TITLES = [
    "Product",
    "Order every (days)",
    "Order (units)",
    "Profit per day",
    "Waste per order",
    "Waste per day",
    "Note",
    "Criterion Ω",
    "Regime",
  ];
  const tableIn = ({ cells }) => cells.slice(cells.findIndex((row) => row?.[0] === "Product"));

  test("has no empty column, and the note ahead of Ω", async () => {
    const { written } = await planned([HEADER, MILK, CREAM]);
    expect(tableIn(await written({ live: false }))[0]).toEqual(TITLES);
  });

  test("when live has one header, and a formula that fills it with the same figures", async () => {
    const { written } = await planned([HEADER, MILK, CREAM]);
    const sheet = await written({ live: true });
    const [titles, [{ formula }]] = tableIn(sheet);
    expect(titles).toEqual([...TITLES, "Refused for"]);
    expect(sheet.hiddenColumns).toEqual([{ column: TITLES.length, columnCount: 1 }]);
    const [, only] = /"details",TRUE,"only","(.*)"\)$/.exec(formula);
    const spilled = await cellsOf("PLAN", [HEADER, MILK, CREAM], "details", true, "only", only);
    const values = tableIn(await written({ live: false })).slice(1);
    expect(spilled).toEqual(values.map((row) => titles.map((_, index) => row[index] ?? "")));
  });

  test.each([
    ["product, cycel", 'only names no column "cycel". Did you mean "cycle"?'],
    ["note, note", "only names a column twice."],
  ])('"only" refuses %j', async (only, message) => {
    expect(await cellsOf("PLAN", [HEADER, MILK], "only", only)).toMatchObject([[{ message }]]);
  });
});
