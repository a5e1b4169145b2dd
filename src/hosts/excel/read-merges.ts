import type { Area } from "../../reports/sheet";
import { CELL_EDIT_MODE, codeOf } from "./errors";
import { rangeOf } from "./range";
import { readInParts } from "./read-in-parts";

/** Before ExcelApi 1.13 there is no telling, and merged cells read as blanks beside a value. */
export async function readMerges(worksheet: Excel.Worksheet, area: Area): Promise<Area[]> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return [];
  const read = (part: Area): Promise<Area[] | undefined> => mergesUnlessTooMany(worksheet, part);
  const parts = await readInParts(area, area.rowCount, read, (row) => {
    throw new Error(`Excel could not tell which cells of row ${row + 1} are merged. Try again.`);
  });
  return parts.flat();
}

/** Those that start in the area's rows. Excel fails past 512, with no documented code. */
async function mergesUnlessTooMany(
  worksheet: Excel.Worksheet,
  area: Area,
): Promise<Area[] | undefined> {
  const { context } = worksheet;
  try {
    const merged = rangeOf(worksheet, area).getMergedAreasOrNullObject();
    await context.sync();
    if (merged.isNullObject) return [];
    const { areas } = merged;
    areas.load("items/rowIndex, items/columnIndex, items/rowCount, items/columnCount");
    await context.sync();
    return areas.items
      .filter(({ rowIndex }) => rowIndex >= area.row)
      .map(({ rowIndex: row, columnIndex: column, rowCount, columnCount }) => {
        return { row, column, rowCount, columnCount };
      });
  } catch (error) {
    if (codeOf(error) === undefined || codeOf(error) === CELL_EDIT_MODE) throw error;
    return undefined;
  }
}
