import type { Book, Value } from "../../../files/workbook/book";
import { sheetPrefix } from "../../../files/workbook/references";
import { relative } from "../../../reports/layout/address";
import { layersOf } from "../ranges";
import type { Spreadsheet } from "../spreadsheet";
import { valueOf } from "./to-book";

/** These give another result at each calculation. */
const VOLATILE = /\b(NOW|TODAY|RAND\w*|CELL|INFO)\(/i;
const TOLERANCE = 1e-9;

/**
 * The addresses of the formulas whose results here are not those in the file. Univer is not Excel,
 * and a number that changes on opening must not do so unseen.
 */
export function changedResults({ book, injector }: Spreadsheet, { sheets }: Book): string[] {
  const changed: string[] = [];
  for (const { name, rows } of sheets) {
    const sheet = book.getSheetByName(name);
    if (!sheet) continue;
    const [own, spilled] = layersOf(injector, sheet);
    const isChanged = (row: number, column: number): boolean => {
      const saved = rows[row]?.[column]?.value;
      const now = valueOf(spilled.getValue(row, column)) ?? valueOf(own.getValue(row, column));
      return saved !== undefined && !agree(saved, now ?? "");
    };
    rows.forEach((cells, row) =>
      cells?.forEach((cell, column) => {
        if (!cell?.formula || VOLATILE.test(cell.formula)) return;
        const { rowCount = 1, columnCount = 1 } = cell.spill ?? {};
        for (let index = 0; index < rowCount * columnCount; index++) {
          if (!isChanged(row + Math.floor(index / columnCount), column + (index % columnCount)))
            continue;
          return void changed.push(sheetPrefix(name) + relative(row, column));
        }
      }),
    );
  }
  return changed;
}

function agree(saved: Value, now: Value): boolean {
  if (typeof saved === "object") return typeof now === "object";
  if (typeof saved !== "number" || typeof now !== "number") return saved === now;
  return Math.abs(saved - now) <= TOLERANCE * Math.max(1, Math.abs(saved));
}
