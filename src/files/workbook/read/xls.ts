/** The values of a workbook from Excel 97 to 2003. */
import { readXls } from "hucre/xlsx";
import { area } from "../../../reports/layout/address";
import type { Book, BookCell } from "../book";
import { DATE, DATE_AND_TIME, dayNumber } from "./number-formats";
import type { Reading } from "./reading";

const DAY = { numberFormat: DATE };
const MOMENT = { numberFormat: DATE_AND_TIME };

export async function readOldWorkbook(bytes: Uint8Array, reading: Reading): Promise<Book> {
  const { sheets } = await readXls(bytes);
  return {
    sheets: sheets.map(({ name, rows, merges = [] }) => ({
      name,
      rows: rows.map((values) => {
        reading.countCells(values.length);
        return values.map(cellOf);
      }),
      merges: merges.map(({ startRow, startCol, endRow, endCol }) =>
        area(startRow, startCol, endRow - startRow + 1, endCol - startCol + 1),
      ),
    })),
  };
}

function cellOf(value: string | number | boolean | Date | null): BookCell | undefined {
  if (value === null) return undefined;
  if (typeof value !== "object") return { value };
  const days = dayNumber(value);
  return { value: days, style: Number.isInteger(days) ? DAY : MOMENT };
}
