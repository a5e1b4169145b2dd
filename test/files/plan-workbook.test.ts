import { readFileSync } from "node:fs";
import { readXlsx } from "hucre/xlsx";
import { useCommand } from "../support/plan-command";
import { CREAM, HEADER, MILK } from "../support/plan-formula";

const { plan, inFolder } = useCommand();

/** More products than one batch holds, and last one that sells below cost. */
const PRODUCTS = [MILK, ...new Array(3000).fill(CREAM), ["Dud", 0.01, ...MILK.slice(2)]];
const CATALOGUE = [HEADER, ...PRODUCTS].map((row) => row.join()).join("\n");

let printed, list, summary;
beforeAll(async () => {
  const flags = ["--set", "case_pack=6"];
  [{ rows: printed }] = await Promise.all([
    plan(CATALOGUE, ...flags),
    plan(CATALOGUE, ...flags, "--out", "plan.xlsx"),
  ]);
  const book = await readXlsx(readFileSync(inFolder("plan.xlsx")), { readStyles: true });
  [list, summary] = book.sheets;
});

test("the first sheet has the CSV file's columns and every one of its rows", () => {
  const [header, ...rows] = list.rows;
  expect([list.name, header]).toEqual(["Plan", Object.keys(printed[0])]);
  expect(rows.map((row) => row.map((cell) => String(cell ?? "")))).toEqual(
    printed.map(Object.values),
  );
});

test("its table, formats and marks reach the last product", () => {
  const last = PRODUCTS.length + 1;
  expect(list.tables).toMatchObject([{ range: `A1:J${last}` }]);
  expect(list.conditionalRules.map(({ range }) => range)).toEqual([`E2:E${last}`, `A2:J${last}`]);
  expect(list.cells.get(`${last - 2},4`).style.numFmt).toBe("#,##0.00_W");
  expect(list.freezePane).toEqual({ rows: 1 });
});

test("a buyer sees titles, and neither an empty column nor the analyst's ahead of the note", () => {
  expect(list.cells.get("0,1").style.numFmt).toMatch(/;"Order every \(days\)"$/);
  expect(list.rows[0].filter((_, column) => list.columns[column].hidden)).toEqual([
    "reorder_point",
    "omega",
    "regime",
  ]);
});

test("the second sheet adds the products up, and says why some were refused", () => {
  const figures = Object.fromEntries(summary.rows.map(([label, value]) => [label, value]));
  const profit = printed.reduce((total, row) => total + Number(row.profit), 0);
  expect(figures).toMatchObject({
    "Total profit per day": expect.closeTo(profit, 6),
    "Products planned": 3001,
    "Products refused": 1,
  });
  expect(summary.rows.flat().join()).toContain("Dud: price (0.01) must be above cost");
});
