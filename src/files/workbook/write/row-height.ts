import { type BookSheet, type Row, type RowStream, USUAL_WIDTH } from "../book";

/** In points, for text of the usual size. */
const LINE_HEIGHT = 15;
const FONT_SIZE = 11;
const TALLEST_ROW = 409;
/** Beside a digit, which is the unit of a column's width. Generous, since fonts differ. */
const LETTER_WIDTH = { plain: 1, bold: 1.1 };

/**
 * The height that a row needs for its large or wrapped text, or undefined if the usual one will do.
 * It is an estimate for programs that do not fit rows on opening a file, as LibreOffice may not.
 */
export function fittedHeight(
  sheet: BookSheet<RowStream>,
  row: number,
  cells: Row = [],
): number | undefined {
  let height = 0;
  cells.forEach((cell, column) => {
    const { wrap, bold, fontSize = FONT_SIZE } = cell?.style ?? {};
    if (cell?.value === undefined || !(wrap || fontSize > FONT_SIZE)) return;
    const { size = USUAL_WIDTH, isHidden } = sheet.columnLines?.get(column) ?? {};
    if (isHidden || isMerged(sheet, row, column)) return;
    const scale = fontSize / FONT_SIZE;
    const room = Math.max(1, size / (scale * LETTER_WIDTH[bold ? "bold" : "plain"]));
    const lines = wrap && typeof cell.value === "string" ? lineCount(cell.value, room) : 1;
    height = Math.max(height, Math.ceil(lines * scale * LINE_HEIGHT));
  });
  return height > LINE_HEIGHT ? Math.min(height, TALLEST_ROW) : undefined;
}

/** Excel does not fit a row to a merged cell. Where rows are streamed, merges are not known yet. */
function isMerged(sheet: BookSheet<RowStream>, row: number, column: number): boolean {
  const merges = Array.isArray(sheet.rows) ? (sheet.merges ?? []) : [];
  return merges.some((area) => area.row === row && area.column === column);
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
