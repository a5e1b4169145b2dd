import type { Sheet } from "../../reports/sheet";
import type { WrittenCell } from "../source";
import type { BookSheet, CellStyle, Row, RowStream } from "../workbook/book";
import { bookSheetOf } from "./book-sheet";
import { rowsOf } from "./rows";

/**
 * A sheet that ends in a list of any length, written as it arrives. `layOut` describes the sheet
 * for a list of so many lines, with their formats and without their cells.
 */
export function streamedSheet(
  layOut: (lineCount: number) => Sheet,
  batches: AsyncIterable<readonly WrittenCell[][]>,
): BookSheet<RowStream> {
  const sample = layOut(1);
  let lineCount = 0;
  async function* rows(): AsyncGenerator<Row | undefined> {
    const head = [...rowsOf(sample)];
    // At the top, a line's figures stay level with the start of a note that wraps.
    const styles = Array.from(head.pop() ?? [], (cell): CellStyle => ({
      ...cell?.style,
      verticalAlign: "top",
    }));
    yield* head;
    for await (const lines of batches) {
      lineCount += lines.length;
      for (const line of lines) {
        yield line.map((value, at) => (value === "" ? undefined : { value, style: styles[at] }));
      }
    }
  }
  return {
    ...bookSheetOf(sample),
    rows: rows(),
    get rules(): BookSheet["rules"] {
      return bookSheetOf(layOut(lineCount)).rules;
    },
    get tables(): BookSheet["tables"] {
      return layOut(lineCount).tables;
    },
  };
}

/** A sheet whose cells are known only once those before it are written, such as their totals. */
export function lateSheet(layOut: () => Sheet): BookSheet<RowStream> {
  return { ...bookSheetOf(layOut()), rows: { [Symbol.iterator]: () => rowsOf(layOut()) } };
}
