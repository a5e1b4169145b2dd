import type { Area } from "../../reports/sheet";

/**
 * Reads `area` some rows at a time. Where `read` gives nothing, because Excel finds the part too
 * large, the parts are halved from there on, down to one row, where `atOneRow` has the last word.
 */
export async function readInParts<Part>(
  area: Area,
  rowsAtFirst: number,
  read: (part: Area) => Promise<Part | undefined>,
  atOneRow: (row: number) => Part,
): Promise<Part[]> {
  const parts: Part[] = [];
  const end = area.row + area.rowCount;
  for (let row = area.row, rowsPerRead = rowsAtFirst; row < end;) {
    const rowCount = Math.min(rowsPerRead, end - row);
    const part = await read({ ...area, row, rowCount });
    if (part === undefined && rowCount > 1) {
      rowsPerRead = Math.ceil(rowCount / 2);
    } else {
      parts.push(part ?? atOneRow(row));
      row += rowCount;
    }
  }
  return parts;
}
