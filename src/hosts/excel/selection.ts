import type { Area } from "../../reports/sheet";
import type { Selection } from "../../taskpane/workbook";
import { codeOf } from "./errors";
import { rangeOf } from "./range";

/** Excel's own limit on a read; more would also strain the pane's memory. */
const MOST_CELLS = 5_000_000;
/** Excel on the web allows 5 MB a response, which is 250 bytes for each of these. */
const CELLS_PER_READ = 20_000;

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

async function read(range: Excel.Range): Promise<Selection> {
  const { context, worksheet } = range;
  const used = worksheet.getUsedRange(true);
  worksheet.load("name");
  range.load("rowIndex, columnIndex, rowCount, columnCount");
  used.load("rowIndex, columnIndex, rowCount, columnCount");
  await context.sync();

  const { rowIndex: row, columnIndex: column } = range;
  const rowCount = clamp(used.rowIndex + used.rowCount - row, range.rowCount);
  const columnCount = clamp(used.columnIndex + used.columnCount - column, range.columnCount);
  if (rowCount * columnCount > MOST_CELLS) {
    throw new Error(`Select at most ${MOST_CELLS.toLocaleString()} cells, then try again.`);
  }
  const area = { row, column, rowCount, columnCount };
  return { ...area, sheetName: worksheet.name, values: await readValues(worksheet, area) };
}

/** A selection beyond the used cells keeps its first row or column, and reads as blank. */
function clamp(count: number, selected: number): number {
  return Math.max(1, Math.min(count, selected));
}

async function readValues(worksheet: Excel.Worksheet, area: Area): Promise<Selection["values"]> {
  const parts: Selection["values"][] = [];
  let rowsPerRead = Math.ceil(CELLS_PER_READ / area.columnCount);
  for (let done = 0; done < area.rowCount;) {
    const rowCount = Math.min(rowsPerRead, area.rowCount - done);
    const values = await valuesUnlessTooLarge(worksheet, {
      ...area,
      row: area.row + done,
      rowCount,
    });
    if (values) {
      parts.push(values);
      done += rowCount;
    } else if (rowCount > 1) {
      rowsPerRead = Math.ceil(rowCount / 2);
    } else {
      throw new Error(`Row ${area.row + done + 1} holds too much text. Select fewer columns.`);
    }
  }
  return parts.flat();
}

/** Excel answers a read that is too large with an error on the web, and may with null elsewhere. */
async function valuesUnlessTooLarge(
  worksheet: Excel.Worksheet,
  area: Area,
): Promise<Selection["values"] | null> {
  const range = rangeOf(worksheet, area);
  range.load("values");
  try {
    await worksheet.context.sync();
  } catch (error) {
    if (codeOf(error) === "ResponsePayloadSizeLimitExceeded") return null;
    throw error;
  }
  return range.values as Selection["values"] | null;
}
