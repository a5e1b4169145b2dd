import { readFileSync } from "node:fs";
import { readXlsx, writeXlsx } from "hucre/xlsx";
import { useCommand, zipOf } from "../support/plan-command";
import { CREAM, HEADER, MILK, milkWith, plans } from "../support/plan-formula";

const { plan, inFolder } = useCommand();

/** Another program's workbook. A cell is its value, or a value with a number format. */
function workbookOf(book) {
  const sheets = Object.entries(book).map(([name, data]) => {
    const cells = new Map();
    const rows = data.map((line, row) =>
      line.map((cell, column) => {
        if (!cell?.format) return cell;
        cells.set(`${row},${column}`, { value: cell.value, style: { numFmt: cell.format } });
        return cell.value;
      }),
    );
    return { name, rows, cells };
  });
  return writeXlsx({ sheets });
}
const cyclesOf = (rows) => rows.map(({ cycle }) => Number(cycle));

/** A workbook as other programs write it: prefixes, inline text, and cells with no address. */
function handWritten(...lastCells) {
  const text = (cell) => `<x:c t="inlineStr"><x:is><x:t>${cell}</x:t></x:is></x:c>`;
  const row = (cells, more = "") => `<x:row>${cells.map(text).join("")}${more}</x:row>`;
  const related = (type, target) =>
    `<Relationships><Relationship Id="a" Type="any/${type}" Target="${target}"/></Relationships>`;
  const rows = lastCells.map((cell) => row(["M&amp;S &#129371;", ...MILK.slice(1, -1)], cell));
  return zipOf({
    "_rels/.rels": related("officeDocument", "/xl/book.xml"),
    "xl/_rels/book.xml.rels": related("worksheet", "list.xml"),
    "xl/book.xml": '<x:workbook><x:sheets><x:sheet name="List" r:id="a"/></x:sheets></x:workbook>',
    "xl/list.xml": `<x:worksheet><x:sheetData>${row(HEADER)}${rows.join("")}</x:sheetData></x:worksheet>`,
  });
}

test("numbers stored as text, a title and an offset change nothing", async () => {
  const rows = [HEADER, MILK.map(String), CREAM].map((row) => [null, ...row]);
  const result = await plan(await workbookOf({ List: [["Prices"], [], ...rows] }));
  expect(cyclesOf(result.rows)).toEqual(cyclesOf(await plans([HEADER, MILK, CREAM])));
});

test("a formula counts as its saved result, and is no blank without one", async () => {
  const { rows } = await plan(
    handWritten(
      "<x:c><x:f>4*5</x:f><x:v>20</x:v></x:c>",
      '<x:c t="e"><x:f>1/0</x:f><x:v>#DIV/0!</x:v></x:c>',
      "<x:c><x:f>4*5</x:f><x:v/></x:c>",
    ),
    "--set=rate=9",
  );
  expect(rows).toMatchObject([
    { product: "M&S 🥛", quantity: "200" },
    { note: expect.stringContaining("#DIV/0!") },
    { note: expect.stringContaining("no saved result") },
  ]);
});

test("formats count: percentages, zeros before a code, and dates", async () => {
  const table = milkWith("decay", "Spoilage % per day", { value: 0.02, format: "0%" }, null);
  table[1][0] = { value: 123, format: "00000" };
  table[2][5] = { value: new Date(Date.UTC(2025, 2, 1)), format: "dd/mm/yyyy" };
  const { rows } = await plan(await workbookOf({ List: table }));
  const [{ cycle }] = await plans([HEADER, MILK], "decay", 0.02);
  expect(rows).toMatchObject([
    { product: "00123", cycle: String(cycle) },
    { note: expect.stringContaining('shelf_life ("2025-03-01") is a date') },
  ]);
});

test("of several sheets, the only catalogue is planned, and otherwise the user chooses", async () => {
  const sheets = { Notes: [["Read me"]], Dairy: [HEADER, MILK] };
  expect((await plan(await workbookOf(sheets))).rows).toMatchObject([{ product: "Milk" }]);

  const two = await workbookOf({ ...sheets, More: [HEADER, CREAM] });
  expect((await plan(two)).stderr).toMatch(/"Dairy" and "More".*--sheet/);
  expect((await plan(two, "--sheet", "more")).rows).toMatchObject([{ product: "Cream" }]);
  expect((await plan(two, "--sheet", "Meat")).stderr).toContain('The sheets are "Notes"');
});

test("--out writes a workbook in which names stay text and figures keep every digit", async () => {
  const names = ["=1+1", "00123", "上海青 <&>", "a\x01b", "_x0041_"];
  const table = [HEADER, ...names.map((name) => [name, ...CREAM.slice(1)])];
  await plan(table.map((row) => row.join()).join("\n"), "--out", "plan.xlsx");
  const [header, ...rows] = (await readXlsx(readFileSync(inFolder("plan.xlsx")))).sheets[0].rows;
  const [{ cycle }] = await plans([HEADER, CREAM]);
  expect(header.slice(0, 2)).toEqual(["product", "cycle"]);
  expect(rows.map((row) => row.slice(0, 2))).toEqual(names.map((name) => [name, cycle]));
});

/** Changes the unpacked size that the zip file's directory gives for its last part. */
function claiming(zip, size) {
  zip.writeUInt32LE(size, zip.lastIndexOf("PK\x01\x02") + 24);
  return zip;
}

test.each([
  ["over the limit unpacked", () => claiming(handWritten(""), 2e9), "limit is 500 MB"],
  ["larger than it claims", () => claiming(handWritten(""), 10), "not a sound xlsx"],
  ["with an endless cell", () => handWritten(" ".repeat(3e6)), "longer than the limit"],
  ["cut short", () => handWritten("").subarray(0, 300), "not a sound xlsx"],
  ["that is another zip", () => zipOf({ "content.xml": "<a/>" }), "no xlsx workbook"],
])("a workbook %s is refused", async (_, make, message) => {
  const stderr = expect.stringContaining(message);
  expect(await plan(make())).toMatchObject({ code: 1, stdout: "", stderr });
});

test("one list gives one plan as xlsx, xls and ods", async () => {
  const [xlsx, ...others] = await Promise.all(
    ["xlsx", "xls", "ods"].map(async (kind) => {
      const bytes = readFileSync(`${__dirname}/../fixtures/workbooks/shop.${kind}`);
      return (await plan(bytes, "--set", "order_cost=8", "--set", "holding=0.02")).rows;
    }),
  );
  expect(Number(xlsx[0].profit)).toBeGreaterThan(0);
  expect(others).toEqual([xlsx, xlsx]);
});
