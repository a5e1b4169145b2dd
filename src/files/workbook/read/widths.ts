import { type Book, type BookSheet, type Line, USUAL_WIDTH } from "../book";

const ROWS_MEASURED = 200;
const WIDEST = 40;

/** For a file that gives no widths: columns wide enough for their first texts and dates. */
export function withFittedWidths(book: Book): Book {
  return {
    ...book,
    sheets: book.sheets.map((sheet) => ({ ...sheet, columnLines: fitted(sheet) })),
  };
}

function fitted({ rows }: BookSheet): Map<number, Line> {
  const lines = new Map<number, Line>();
  for (const row of rows.slice(0, ROWS_MEASURED)) {
    // A title runs on over the empty cells beside it.
    if (!row || row.filter(Boolean).length < 2) continue;
    row.forEach((cell, column) => {
      const text = typeof cell?.value === "string" ? cell.value : (cell?.style?.numberFormat ?? "");
      // Chinese, Japanese and Korean characters are twice as wide.
      const size = Math.min(WIDEST, text.replace(/[\u2E80-\uD7FF\uFF00-\uFF60]/g, "..").length + 1);
      if (size > (lines.get(column)?.size ?? USUAL_WIDTH)) lines.set(column, { size });
    });
  }
  return lines;
}
