import type { PlainCell } from "../cells/cell";
import { formattedCell } from "../cells/formatted";
import type { Area } from "../reports/sheet";
import type { Selection } from "./workbook";

/** What a host finds in an area of a sheet. Rows and merges are counted as the sheet counts them. */
export interface SheetContents extends Area {
  readonly sheetName: string;
  readonly values: readonly (readonly PlainCell[])[];
  /** One for each value, in English. */
  readonly numberFormats: readonly (readonly string[])[];
  readonly hiddenRows: readonly number[];
  readonly merges: readonly Area[];
}

/** The one place where a host's cells get their meaning, so that all hosts agree with the command. */
export function selectionOf({ values, numberFormats, ...contents }: SheetContents): Selection {
  return {
    ...contents,
    values: values.map((cells, row) =>
      cells.map((cell, column) =>
        typeof cell === "number" ? formattedCell(cell, numberFormats[row][column]) : cell,
      ),
    ),
    bareValues: values,
    hiddenRows: contents.hiddenRows.map((row) => row - contents.row),
    merges: contents.merges.flatMap((merge) => partInside(contents, merge)),
  };
}

/** Hidden rows become blank, so that the others keep their numbers. */
export function withoutHiddenRows(selection: Selection): Selection {
  const blank = Array<string>(selection.columnCount).fill("");
  const values = [...selection.values];
  for (const row of selection.hiddenRows) values[row] = blank;
  return { ...selection, values };
}

/** A merge that starts outside the area has its value there, so says nothing of the cells inside. */
function partInside(area: Area, merge: Area): Area[] {
  const [row, column] = [merge.row - area.row, merge.column - area.column];
  const rowCount = Math.min(merge.rowCount, area.rowCount - row);
  const columnCount = Math.min(merge.columnCount, area.columnCount - column);
  const startsInside = row >= 0 && column >= 0 && rowCount > 0 && columnCount > 0;
  return startsInside && rowCount * columnCount > 1 ? [{ row, column, rowCount, columnCount }] : [];
}
