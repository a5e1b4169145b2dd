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
function layersOf(injector: Injector, sheet: FWorksheet): ObjectMatrix<Nullable<ICellData>>[] {
  const spills = injector.get(FormulaDataModel).getArrayFormulaCellData();
  const spilled = spills[sheet.getWorkbook().getUnitId()]?.[sheet.getSheetId()];
  return [sheet.getSheet().getCellMatrix(), new ObjectMatrix(spilled)];
}

/**
 * The cells that hold a value, a formula or part of a spill. Univer's own notion of a sheet's data
 * takes in cells with only a format, and leaves out spills.
 */
export function filledCells(injector: Injector, sheet: FWorksheet): ObjectMatrix<true> {
  const filled = new ObjectMatrix<true>();
  for (const cells of layersOf(injector, sheet)) {
    cells.forValue((row, column, cell) => {
      if (cell && ((cell.v ?? "") !== "" || cell.f || cell.si || cell.p)) {
        filled.setValue(row, column, true);
      }
    });
  }
  return filled;
}

/** Excel's current region: the cell, widened until blank rows and columns surround it. */
export function regionAround(cell: IRange, filled: ObjectMatrix<true>): IRange {
  let { startRow, endRow, startColumn, endColumn } = cell;
  const anyFrom = (first: number, last: number, at: (index: number) => unknown): boolean => {
    // One further each way, since cells that touch by a corner belong together.
    for (let index = first - 1; index <= last + 1; index++) if (at(index)) return true;
    return false;
  };
  const inRow = (row: number): boolean =>
    anyFrom(startColumn, endColumn, (column) => filled.getValue(row, column));
  const inColumn = (column: number): boolean =>
    anyFrom(startRow, endRow, (row) => filled.getValue(row, column));

  for (;;) {
    if (inRow(startRow - 1)) startRow--;
    else if (inRow(endRow + 1)) endRow++;
    else if (inColumn(startColumn - 1)) startColumn--;
    else if (inColumn(endColumn + 1)) endColumn++;
    else return { startRow, endRow, startColumn, endColumn };
  }
}
