/** The other tests prove something only if the stand-in for Excel is strict. */
import { openExcel } from "./host/excel";

const write = (sheet, rows) => {
  const range = sheet.getRangeByIndexes(0, 0, rows.length, rows[0].length);
  range.formulas = rows;
  return range;
};
const table = (sheet, ...rows) => sheet.tables.add(write(sheet, rows), true);

test.each([
  ["a call that it does not know", (sheet) => sheet.getCell(0, 0).merge(), /not know Range.merge/],
  ["a property that it does not know", (sheet) => (sheet.tabColor = "#FF0000"), /not know/],
  ["a later API", (sheet) => sheet.context.application.cultureInfo.load("name"), /ExcelApi 1.11/],
  ["an illegal sheet name", (sheet) => sheet.context.workbook.worksheets.add("a/b"), /cannot name/],
  ["an array of the wrong shape", (sheet) => (sheet.getCell(0, 0).formulas = [[1, 2]]), /not fit/],
  ["a misspelt word", (sheet) => (sheet.getCell(0, 0).format.horizontalAlignment = "Centre"), /be/],
  ["a broken formula", (sheet) => write(sheet, [["=SUM(1"]]), /in =SUM/],
  ["an unknown function", (sheet) => write(sheet, [["=SHELFLIFE.NONE(1)"]]), /There is no/],
  ["a missing argument", (sheet) => write(sheet, [["=SHELFLIFE.OMEGA(1)"]]), /Too few/],
  ["a number as a header", (sheet) => table(sheet, [1], [2]), /rewrite the headers/],
  ["twin headers", (sheet) => table(sheet, ["a", "A"], [1, 2]), /twins/],
  ["differing formulas in a column", (sheet) => table(sheet, ["a"], ["=B2"], ["=B2"]), /both/],
  ["a table named like a cell", (sheet) => (table(sheet, ["a"], [1]).name = "Q10"), /reference/],
  ["a request over 5 MB", (sheet) => write(sheet, Array(200).fill(["x".repeat(30_000)])), /large/],
])("the executor refuses %s", async (_, misuse, message) => {
  await openExcel();
  const run = Excel.run(async ({ workbook }) => void misuse(workbook.worksheets.getItem("Sheet1")));
  await expect(run).rejects.toThrow(message);
});
