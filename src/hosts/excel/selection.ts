import { selectionOf } from "../../taskpane/selection";
import type { Selection } from "../../taskpane/workbook";
import { readCells } from "./read-cells";
import { readMerges } from "./read-merges";

/** Excel's own limit on a read; more would also strain the pane's memory. */
const MOST_CELLS = 5_000_000;

export function readSelection(): Promise<Selection> {
  return Excel.run((context) => read(context.workbook.getSelectedRange()));
}

export function readRegion(): Promise<Selection> {
  return Excel.run(async (context) => {
    const selected = context.workbook.getSelectedRange();
    selected.load("cellCount");
    await context.sync();
    return read(selected.cellCount === 1 ? selected.getSurroundingRegion() : selected);
  });
}

export function readSheet(name: string, mostRows?: number): Promise<Selection> {
  return Excel.run(({ workbook }) =>
    read(workbook.worksheets.getItem(name).getUsedRange(true), mostRows),
  );
}

async function read(range: Excel.Range, mostRows = Infinity): Promise<Selection> {
  const { context, worksheet } = range;
  const used = worksheet.getUsedRange(true);
  worksheet.load("name");
  range.load("rowIndex, columnIndex, rowCount, columnCount");
  used.load("rowIndex, columnIndex, rowCount, columnCount");
  await context.sync();

  const { rowIndex: row, columnIndex: column } = range;
  const rowCount = clamp(used.rowIndex + used.rowCount - row, Math.min(range.rowCount, mostRows));
  const columnCount = clamp(used.columnIndex + used.columnCount - column, range.columnCount);
  if (rowCount * columnCount > MOST_CELLS) {
    throw new Error(`Select at most ${MOST_CELLS.toLocaleString()} cells, then try again.`);
  }
  const area = { row, column, rowCount, columnCount };
  const cells = await readCells(worksheet, area);
  const merges = await readMerges(worksheet, area);
  const isFrom1904 = await countsFrom1904(context);
  return selectionOf({ ...area, sheetName: worksheet.name, ...cells, merges, isFrom1904 });
}

/** The API has no such property, but the number of a known date tells. */
async function countsFrom1904(context: Excel.RequestContext): Promise<boolean> {
  const date = context.workbook.functions.date(1904, 1, 1);
  date.load("value");
  await context.sync();
  return date.value === 0;
}

/** A selection beyond the used cells keeps its first row or column, and reads as blank. */
function clamp(count: number, selected: number): number {
  return Math.max(1, Math.min(count, selected));
}
