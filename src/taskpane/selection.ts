import type { PlainCell, Range } from "../cells/cell";
import { formattedCell } from "../cells/formatted";
import type { Area } from "../reports/sheet";
import { withMerges } from "../tables/merges";
import type { Selection } from "./workbook";

/** What a host finds in an area of a sheet. Rows and merges are counted as the sheet counts them. */
export interface SheetContents extends Area {
  readonly sheetName: string;
  readonly values: readonly (readonly PlainCell[])[];
  /** One for each value, in English. */
  readonly numberFormats: readonly (readonly string[])[];
  readonly hiddenRows: readonly number[];
  readonly merges: readonly Area[];
  /** Whether the workbook counts its dates from 1904, as old ones from a Mac do. */
  readonly isFrom1904?: boolean;
}

/** The one place where a host's cells get their meaning, so that all hosts agree with the command. */
export function selectionOf(contents: SheetContents): Selection {
  const { values, numberFormats, isFrom1904, ...place } = contents;
  const merges = place.merges.flatMap((merge) => partInside(place, merge));
  const formatted = values.map((cells, row) =>
    cells.map((cell, column) =>
      typeof cell === "number" ? formattedCell(cell, numberFormats[row][column], isFrom1904) : cell,
    ),
  );
  return {
    ...place,
    values: withMerges(formatted, merges),
    bareValues: values,
    hiddenRows: place.hiddenRows.map((row) => row - place.row),
    merges,
  };
}

/** Hidden rows become blank, so that the others keep their numbers. */
export function withoutHiddenRows(selection: Selection): Selection {
  const blank = Array<string>(selection.columnCount).fill("");
  const values = [...selection.values];
  for (const row of selection.hiddenRows) values[row] = blank;
  return { ...selection, values };
}

/** The rows that the user sees, as when Excel copies a filtered range. */
export function rowsInSight({ values, hiddenRows }: Selection): Range {
  const hidden = new Set(hiddenRows);
  return values.filter((_, row) => !hidden.has(row));
}

/** A merge that starts outside the area has its value there, so says nothing of the cells inside. */
function partInside(area: Area, merge: Area): Area[] {
  const [row, column] = [merge.row - area.row, merge.column - area.column];
  const rowCount = Math.min(merge.rowCount, area.rowCount - row);
  const columnCount = Math.min(merge.columnCount, area.columnCount - column);
  const startsInside = row >= 0 && column >= 0 && rowCount > 0 && columnCount > 0;
  return startsInside && rowCount * columnCount > 1 ? [{ row, column, rowCount, columnCount }] : [];
}
