import type { Sheet, SheetCell } from "../../reports/sheet";
import type { WriteOptions } from "../../taskpane/workbook";
import { writeInChunks } from "../chunks";
import { freeTableName } from "../names";
import { addChart } from "./charts";
import { addHighlight, applyStyle, widthInPoints } from "./formats";
import { rangeOf } from "./range";

/** A format takes up to 2 kB of a request, and Excel on the web allows 5 MB. */
const FORMATS_PER_REQUEST = 500;

/** Draws `sheet` on an empty worksheet, and shows it. */
export async function fillSheet(
  worksheetId: string,
  sheet: Sheet,
  options: WriteOptions,
): Promise<void> {
  // Each step is a run of its own, so that Excel lets go of the ranges that it used.
  async function step(queue: (worksheet: Excel.Worksheet) => Promise<void> | void): Promise<void> {
    await Excel.run(async ({ workbook }) => queue(workbook.worksheets.getItem(worksheetId)));
    if (options.signal?.aborted) throw options.signal.reason;
  }

  await writeInChunks(
    sheet.blocks,
    (chunk) =>
      step((worksheet) => {
        for (const piece of chunk) {
          rangeOf(worksheet, piece).formulas = piece.rows.map((row) => row.map(asEntered));
        }
      }),
    options,
  );
  // Tables come after their cells: one that is already there would fill formulas down its columns.
  await step((worksheet) => addTables(worksheet, sheet));
  for (let start = 0; start < sheet.formats.length; start += FORMATS_PER_REQUEST) {
    const formats = sheet.formats.slice(start, start + FORMATS_PER_REQUEST);
    await step((worksheet) => {
      for (const { area, style } of formats) applyStyle(rangeOf(worksheet, area), style);
    });
  }
  await step((worksheet) => layOut(worksheet, sheet));
  // Charts come after the column widths, which decide their size.
  for (const chart of sheet.charts) await step((worksheet) => addChart(worksheet, chart));
  await step((worksheet) => {
    // A workbook set to manual calculation would show formulas whose inputs came later as stale.
    worksheet.calculate(false);
    worksheet.activate();
  });
}

/** Excel reads each string as if typed. A leading apostrophe keeps "=1+1" and "00123" as text. */
function asEntered(cell: SheetCell): number | string | null {
  if (typeof cell === "string") return cell === "" ? null : `'${cell}`;
  return cell === null || typeof cell === "number" ? cell : cell.formula;
}

async function addTables(worksheet: Excel.Worksheet, sheet: Sheet): Promise<void> {
  const { context } = worksheet;
  const { tables, names } = context.workbook;
  tables.load("items/name");
  names.load("items/name");
  await context.sync();
  const taken = [...tables.items, ...names.items].map(({ name }) => name);
  for (const { name, area } of sheet.tables) {
    const freeName = freeTableName(name, taken);
    taken.push(freeName);
    const table = worksheet.tables.add(rangeOf(worksheet, area), true);
    table.name = freeName;
    // Grey bands only, so that the report's own colours stand out.
    table.style = "TableStyleLight1";
  }
}

function layOut(worksheet: Excel.Worksheet, { columnWidths, frozenRows, highlights }: Sheet): void {
  columnWidths.forEach((width, column) => {
    worksheet.getCell(0, column).format.columnWidth = widthInPoints(width);
  });
  if (frozenRows) worksheet.freezePanes.freezeRows(frozenRows);
  for (const highlight of [...highlights].reverse()) {
    addHighlight(rangeOf(worksheet, highlight.area), highlight);
  }
}
