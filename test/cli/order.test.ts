import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { localDay } from "../../src/catalogue/order/today";
import { openSources } from "../../src/files/open";
import { bookSheetOf } from "../../src/files/sheet-writer/book-sheet";
import { headOf } from "../../src/files/source";
import { xlsxChunks } from "../../src/files/workbook/write/xlsx";
import { Draft } from "../../src/reports/layout/draft";
import { isoDate } from "../../src/tables/dates/day";
import { shelflife, temporaryFolder } from "../support/command";
import { cellsOf, recordsOf } from "../support/functions";
import { recordsIn } from "../support/plan-command";
import { COUNT, csvOf, LIST, MORNING, TILL } from "../support/shop-files";

const TERMS = ["--set", "holding=0.01", "--set", "lead_time=1"];
const SHOP = ["list.csv", "--sales", "till.csv", "--stock", "count.csv", ...TERMS];

let folder;
const inFolder = (name) => path.join(folder, name);
const order = (...words) => shelflife(["order", ...words], { cwd: folder });

beforeEach(() => {
  folder = temporaryFolder();
  for (const [name, rows] of Object.entries({ list: LIST, till: TILL, count: COUNT })) {
    writeFileSync(inFolder(`${name}.csv`), csvOf(rows));
  }
});

test("a list, a till's export and a count give the lines of ORDER_SHEET, and an account", async () => {
  const { status, stdout, stderr } = order(...SHOP, "--today", MORNING);
  const pairs = ["sales", TILL, "stock", COUNT, "holding", 0.01, "lead_time", 1];
  const expected = recordsOf(await cellsOf("ORDER_SHEET", LIST, MORNING, ...pairs));
  const asText = (line) => Object.fromEntries(Object.entries(line).map(([k, v]) => [k, `${v}`]));
  expect(status).toBe(0);
  expect(recordsIn(stdout)).toEqual(expected.map(asText));

  const value = expected.reduce((sum, line) => sum + Number(line.value), 0);
  expect(stderr).toContain(`Order of Monday ${MORNING}: worth ${value.toFixed(2)}.`);
  expect(stderr).toContain('In the stock count but not in the list: "Quince".');
  expect(stderr).toMatch(/"Saffron": No sales/);
  expect(stderr).not.toContain("history ends");
});

test("a history that ended long before the order is pointed out", () => {
  const { stderr } = order("list.csv", "--sales", "till.csv", ...TERMS, "--today", "2026-06-01");
  expect(stderr).toContain("The sales history ends on 2026-03-01, 92 days ago.");
});

test("one workbook can hold all three tables, and the order is written fit to send", async () => {
  const sheets = Object.entries({ Products: LIST, Sales: TILL, Count: COUNT }).map(
    ([name, rows]) => {
      const draft = new Draft();
      draft.put(0, 0, rows);
      return bookSheetOf(draft.finish(name, []));
    },
  );
  const chunks = [];
  for await (const chunk of xlsxChunks({ sheets })) chunks.push(chunk);
  writeFileSync(inFolder("shop.xlsx"), Buffer.concat(chunks));
  const files = ["shop.xlsx", "--sales", "shop.xlsx", "--stock", "shop.xlsx"];
  const { status } = order(
    ...files,
    ...TERMS,
    "--today",
    MORNING,
    "--details",
    "--strict",
    "--out",
    "order.xlsx",
  );
  // Saffron is refused.
  expect(status).toBe(2);

  const sources = await openSources(inFolder("order.xlsx"));
  expect(sources.map(({ sheet }) => sheet.name)).toEqual([`Order ${MORNING}`, "Lines"]);
  const [sent, list] = await Promise.all(sources.map(headOf));
  const lines = recordsOf(list);
  expect(lines[0]).toMatchObject({ product: "Milk", code: "0101", case_pack: 6, on_hand: 9 });
  const dairy = lines.filter(({ supplier }) => supplier === "Dairy");
  const totals = sent.filter(([label]) => label === "Total");
  expect(totals).toHaveLength(2);
  expect(totals[1][sent[3].indexOf("Units")]).toBe(dairy[0].order + dairy[1].order);
});

test("without --today it is today", () => {
  writeFileSync(inFolder("loaf.csv"), "product,price,cost,shelf_life,rate\n=1+1,3,1,1,20\n");
  const before = isoDate(localDay());
  const [line] = recordsIn(order("loaf.csv", "--set", "holding=0").stdout);
  expect([before, isoDate(localDay())]).toContain(line.arrives);
  expect(line).toMatchObject({ product: "'=1+1", order: "22" });
});

test.each([
  [["--today", "someday"], /today \("someday"\) must be a date/],
  [["--today", "Mon"], /today must be a date too/],
  [["--out", "count.csv"], /--out count\.csv would replace/],
  [["--stock", "missing.csv"], /Cannot use missing\.csv/],
])("%j is refused, and nothing is written", (flags, message) => {
  const { status, stdout, stderr } = order(...SHOP, ...flags);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(message);
  expect(readFileSync(inFolder("count.csv"), "utf8")).toBe(csvOf(COUNT));
});
