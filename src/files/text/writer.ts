import type { WrittenCell } from "../source";

/** What a spreadsheet would run as a formula, also in its full-width forms. */
const FORMULA_START = /^[=+\-@\t\r＝＋－＠]/;
/** Other delimiters too, lest a spreadsheet that splits on those finds a formula after one. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

/** CSV at full precision. `start` goes before the header. */
export async function* csvOf(
  columns: readonly string[],
  batches: AsyncIterable<readonly WrittenCell[][]>,
  start = "",
): AsyncGenerator<string> {
  // The header waits for the first rows, so that a file that is refused prints nothing.
  let header = start + lineOf(columns);
  for await (const rows of batches) {
    let text = header;
    for (const row of rows) text += lineOf(row);
    yield text;
    header = "";
  }
}

function lineOf(cells: readonly WrittenCell[]): string {
  let line = cellOf(cells[0]);
  for (let place = 1; place < cells.length; place++) line += `,${cellOf(cells[place])}`;
  return `${line}\n`;
}

function cellOf(cell: WrittenCell): string {
  // The same digits as `String` gives, in half the time: that keeps each text in a cache.
  if (typeof cell === "number") return JSON.stringify(cell);
  if (cell === "") return cell;
  const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
