import type { Cell, Range } from "../../cells/cell";
import { formattedCell } from "../../cells/formatted";
import { withMerges } from "../../tables/merges";
import type { Source } from "../source";
import type { BookCell } from "./book";
import { readBookFile } from "./read/book-file";

/** The sheets of an xls or ods file, as the command reads tables. The file is held in memory. */
export async function sourcesOfBook(name: string, bytes: Uint8Array): Promise<Source[]> {
  const { book } = await readBookFile(name, bytes);
  return book.sheets.map(({ name, isHidden = false, rows, merges = [], rowLines }) => {
    const outline = {
      merges: merges.filter(({ rowCount }) => rowCount > 1),
      hiddenRows: [...(rowLines?.keys() ?? [])].filter((row) => rows[row]).length,
    };
    return {
      sheet: { name, isHidden, outline: () => Promise.resolve(outline) },
      async *rows(): AsyncGenerator<Range> {
        const cells = Array.from(rows, (row = []) => Array.from(row, cellOf));
        yield await Promise.resolve(withMerges(cells, outline.merges));
      },
    };
  });
}

function cellOf({ value = "", style }: BookCell = {}): Cell {
  if (typeof value === "number") return formattedCell(value, style?.numberFormat ?? "");
  return typeof value === "object" ? value.error : value;
}
