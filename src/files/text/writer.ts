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
    yield header + rows.map(lineOf).join("");
    header = "";
  }
}

function lineOf(cells: readonly WrittenCell[]): string {
  return `${cells.map(cellOf).join(",")}\n`;
}

function cellOf(cell: WrittenCell): string {
  if (typeof cell === "number") return String(cell);
  const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
