import { relative } from "../../../reports/layout/address";
import { type BookSheet, type Row, type RowStream, USUAL_WIDTH } from "../book";

/** In points, for text of the usual size. */
const LINE_HEIGHT = 15;
const FONT_SIZE = 11;
const TALLEST_ROW = 409;
/** Beside a digit, which is the unit of a column's width. Generous, since fonts differ. */
const LETTER_WIDTH = { plain: 1, bold: 1.1 };

/**
 * Gives the height that a row needs for its large or wrapped text, or undefined if the usual one
 * will do. It is an estimate for programs that, like LibreOffice, do not fit rows on opening a file.
 */
export function rowFitter(
  sheet: BookSheet<RowStream>,
): (row: number, cells?: Row) => number | undefined {
  // Excel does not fit a row to a merged cell. Where rows are streamed, merges are not known yet.
  const merges = Array.isArray(sheet.rows) ? (sheet.merges ?? []) : [];
  const merged = new Set(merges.map(({ row, column }) => relative(row, column)));
  return (row, cells = []) => {
    let height = 0;
    cells.forEach((cell, column) => {
      const { wrap, bold, fontSize = FONT_SIZE } = cell?.style ?? {};
      if (cell?.value === undefined || !(wrap || fontSize > FONT_SIZE)) return;
      const { size = USUAL_WIDTH, isHidden } = sheet.columnLines?.get(column) ?? {};
      if (isHidden || merged.has(relative(row, column))) return;
      const scale = fontSize / FONT_SIZE;
      const room = Math.max(1, size / (scale * LETTER_WIDTH[bold ? "bold" : "plain"]));
      const lines = wrap && typeof cell.value === "string" ? lineCount(cell.value, room) : 1;
      height = Math.max(height, Math.ceil(lines * scale * LINE_HEIGHT));
    });
    return height > LINE_HEIGHT ? Math.min(height, TALLEST_ROW) : undefined;
  };
}

/** `room` is in letters. */
function lineCount(text: string, room: number): number {
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const { length } of paragraph.split(" ")) {
      used += 1 + length;
      if (used <= room) continue;
      lines += Math.max(1, Math.ceil(length / room));
      used = length;
    }
  }
  return lines;
}
