import { buffer } from "node:stream/consumers";
import { strFromU8, unzipSync } from "fflate";
import { readXlsx } from "hucre/xlsx";
import { xlsxChunks } from "../../src/files/workbook/write/xlsx";
import { area } from "../../src/reports/layout/address";

const fileOf = (sheet) => buffer(xlsxChunks({ sheets: [{ name: "One", ...sheet }] }));

async function partsOf(sheet) {
  const parts = unzipSync(await fileOf(sheet));
  const [cells, workbook] = ["xl/worksheets/sheet1.xml", "xl/workbook.xml"].map((name) =>
    strFromU8(parts[name]),
  );
  return { names: Object.keys(parts), cells, workbook };
}

test("another library reads every kind of value back", async () => {
  const values = [0.1 + 0.2, -1e-300, true, "=1+1", " 007 ", "a\r\nb\x01", "_x0041_", "🥛 <&>"];
  const { sheets } = await readXlsx(await fileOf({ rows: [values.map((value) => ({ value }))] }));
  expect(sheets[0].rows).toEqual([values]);
});

test("an error is stored as one that a file can hold, never as text", async () => {
  const values = [{ error: "#N/A" }, { error: "#SPILL!" }, Infinity];
  const { cells } = await partsOf({ rows: [values.map((value) => ({ value }))] });
  expect(cells.match(/(?<=t="e"><v>)[^<]+/g)).toEqual(["#N/A", "#VALUE!", "#NUM!"]);
});

test("a file asks to be calculated on opening only if a formula lacks its result", async () => {
  const asks = async (cell) =>
    (await partsOf({ rows: [[cell]] })).workbook.includes("fullCalcOnLoad");
  expect([await asks({ formula: "=1+1" }), await asks({ formula: "=1+1", value: 2 })]).toEqual([
    true,
    false,
  ]);
});

test.each([
  ["=SUM(Price*Sold)", true],
  ["=SUM(A1:A9*B1:B9)", true],
  ["=SUM(Price)*Rate", false],
])("%s is stored as an array formula: %s", async (formula, isArray) => {
  const { cells } = await partsOf({ rows: [[{ formula, value: 1 }]] });
  expect(cells.includes('t="array"')).toBe(isArray);
});

test("a row grows for wrapped text, unless its cell is merged or its height is set", async () => {
  const row = [{ value: "Order quantity in whole cases", style: { wrap: true } }];
  const { cells } = await partsOf({
    rows: [row, row, row],
    columnLines: new Map([[0, { size: 16 }]]),
    merges: [area(1, 0, 1, 2)],
    rowLines: new Map([[2, { size: 12 }]]),
  });
  expect(cells.match(/<row [^>]+/g)).toEqual([
    '<row r="1" ht="30"',
    '<row r="2"',
    '<row r="3" ht="12" customHeight="1"',
  ]);
});

test.each([
  [["Price", "Cost"], true],
  [["Price", "PRICE"], false],
  [["Price", 7], false],
])("a table under the headers %j is one that Excel opens: %s", async (headers, isKept) => {
  const rows = [headers, [1, 2]].map((row) => row.map((value) => ({ value })));
  const { names } = await partsOf({ rows, tables: [{ name: "List", area: area(0, 0, 2, 2) }] });
  expect(names.includes("xl/tables/table1.xml")).toBe(isKept);
});

test("rows are written as they come, so that memory does not grow with their number", async () => {
  const count = 40_000;
  let taken = 0;
  function* rows() {
    while (taken < count) yield [{ value: Math.sqrt(++taken) }];
  }
  const takenBeforeEach = new Set();
  for await (const bytes of xlsxChunks({ sheets: [{ name: "Long", rows: rows() }] })) {
    if (bytes.length > 0) takenBeforeEach.add(taken);
  }
  const marks = [0, ...takenBeforeEach];
  expect(Math.max(...marks.slice(1).map((mark, at) => mark - marks[at]))).toBeLessThan(count / 4);
});

test.each([
  [{ value: 15 }, true],
  [{ value: -15 }, false],
  [{ value: 15, formula: "=A1" }, false],
])("columns with %j among them start at zero: %s", async (cell, isFromZero) => {
  const series = [{ name: "Profit", x: area(0, 0, 0), y: area(0, 0, 2), color: "#107C41" }];
  const charts = [{ kind: "column", series, place: area(0, 2, 10, 5) }];
  const parts = unzipSync(await fileOf({ rows: [[{ value: 16 }], [cell]], charts }));
  expect(strFromU8(parts["xl/charts/chart1.xml"]).includes('<c:min val="0"/>')).toBe(isFromZero);
});
