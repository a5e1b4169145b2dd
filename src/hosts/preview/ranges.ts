import { FormulaDataModel, type FWorksheet } from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  getOriginCellValue,
  ObjectMatrix,
  type ICellData,
  type Injector,
  type IRange,
  type Nullable,
} from "@univerjs/presets";
import type { PlainCell } from "../../cells/cell";
import type { Area } from "../../reports/sheet";
import type { Spreadsheet } from "./spreadsheet";

export function toRange({ row, column, rowCount, columnCount }: Area): IRange {
  return {
    startRow: row,
    startColumn: column,
    endRow: row + rowCount - 1,
    endColumn: column + columnCount - 1,
  };
}

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return {
    row: startRow,
    column: startColumn,
    rowCount: endRow - startRow + 1,
    columnCount: endColumn - startColumn + 1,
  };
}

/**
 * Calculated values, spilled ones too, with "" for a blank. The facade's `getValues` rounds spills,
 * and works out every cell's highlights on the way.
 */
export function valuesIn(injector: Injector, sheet: FWorksheet, area: Area): PlainCell[][] {
  const [own, spilled] = layersOf(injector, sheet);
  return Array.from({ length: area.rowCount }, (_, down) =>
    Array.from({ length: area.columnCount }, (_, across) => {
      const [row, column] = [area.row + down, area.column + across];
      const cell = spilled.getValue(row, column) ?? own.getValue(row, column);
      const value = getOriginCellValue(cell) ?? "";
      return cell?.t === CellValueType.BOOLEAN ? Boolean(value) : value;
    }),
  );
}

/** What the cells hold, and what formulas have spilled over them. */
export function layersOf(
  injector: Injector,
  sheet: FWorksheet,
): ObjectMatrix<Nullable<ICellData>>[] {
  const spills = injector.get(FormulaDataModel).getArrayFormulaCellData();
  const spilled = spills[sheet.getWorkbook().getUnitId()]?.[sheet.getSheetId()];
  return [sheet.getSheet().getCellMatrix(), new ObjectMatrix(spilled)];
}

/** Univer's own notion of a sheet's data takes in cells with only a format, and leaves out spills. */
function isFilled(cell: Nullable<ICellData>): boolean {
  return Boolean(cell && ((cell.v ?? "") !== "" || cell.f || cell.si || cell.p));
}

export type IsFilledAt = (row: number, column: number) => boolean;

/** Tells whether a cell holds a value, a formula or part of a spill. */
export function filledCells(injector: Injector, sheet: FWorksheet): IsFilledAt {
  const layers = layersOf(injector, sheet);
  return (row, column) => layers.some((cells) => isFilled(cells.getValue(row, column)));
}

/** Around the filled cells. It has no rows if there are none. */
export function usedArea(injector: Injector, sheet: FWorksheet): Area {
  const used = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
  for (const cells of layersOf(injector, sheet)) {
    cells.forValue((row, column, cell) => {
      if (!isFilled(cell)) return;
      used.startRow = Math.min(used.startRow, row);
      used.startColumn = Math.min(used.startColumn, column);
      used.endRow = Math.max(used.endRow, row);
      used.endColumn = Math.max(used.endColumn, column);
    });
  }
  return toArea(used.endRow < 0 ? { ...used, startRow: 0, startColumn: 0 } : used);
}

/**
 * The selected areas, the latest last, less any rows and columns beyond the last that the sheet uses. With
 * `isRegion`, a single cell stands for the block of data around it.
 */
export function selectedAreas({ book, injector }: Spreadsheet, isRegion: boolean): Area[] {
  const sheet = book.getActiveSheet();
  const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
  const selected = (ranges.length > 0 ? ranges : [sheet.getRange(0, 0)]).map((one) =>
    one.getRange(),
  );
  const { rowCount, columnCount } = toArea(selected[0]);
  if (isRegion && selected.length === 1 && rowCount * columnCount === 1) {
    selected[0] = regionAround(selected[0], filledCells(injector, sheet));
  }
  const used = toRange(usedArea(injector, sheet));
  return selected.map(({ startRow, startColumn, endRow, endColumn }) =>
    toArea({
      startRow,
      startColumn,
      endRow: Math.max(startRow, Math.min(endRow, used.endRow)),
      endColumn: Math.max(startColumn, Math.min(endColumn, used.endColumn)),
    }),
  );
}

/** Excel's current region: the cell, widened until blank rows and columns surround it. */
function regionAround(cell: IRange, isFilledAt: IsFilledAt): IRange {
  let { startRow, endRow, startColumn, endColumn } = cell;
  const anyFrom = (first: number, last: number, at: (index: number) => unknown): boolean => {
    // One further each way, since cells that touch by a corner belong together.
    for (let index = first - 1; index <= last + 1; index++) if (at(index)) return true;
    return false;
  };
  const inRow = (row: number): boolean =>
    anyFrom(startColumn, endColumn, (column) => isFilledAt(row, column));
  const inColumn = (column: number): boolean =>
    anyFrom(startRow, endRow, (row) => isFilledAt(row, column));

  for (;;) {
    if (inRow(startRow - 1)) startRow--;
    else if (inRow(endRow + 1)) endRow++;
    else if (inColumn(startColumn - 1)) startColumn--;
    else if (inColumn(endColumn + 1)) endColumn++;
    else return { startRow, endRow, startColumn, endColumn };
  }
}
