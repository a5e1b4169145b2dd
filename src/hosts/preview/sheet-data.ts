/** Turns a report into the data of a Univer worksheet, without touching the workbook. */
import {
  BooleanNumber,
  CellValueType,
  ObjectMatrix,
  type ICellData,
  type IWorksheetData,
} from "@univerjs/presets";
import type { Area, Sheet, SheetCell } from "../../reports/sheet";
import type { WriteOptions } from "../../taskpane/workbook";
import { writeInChunks } from "../chunks";
import { applyLayers, layersOf } from "./styles";

/** Univer's grid ends where it is told to, and a formula cannot spill past the end. */
export const SPARE_ROWS = 5000;
export const SPARE_COLUMNS = 50;

/** Excel's widths count digits of its default font, plus a margin. */
const PIXELS_PER_CHARACTER = 7.5;
const COLUMN_MARGIN = 8;

export async function sheetData(
  sheet: Sheet,
  options?: WriteOptions,
): Promise<Partial<IWorksheetData>> {
  const cells = new ObjectMatrix<ICellData>();
  await writeInChunks(
    sheet.blocks,
    (chunk) => {
      for (const { row, column, rows } of chunk) {
        rows.forEach((values, down) =>
          values.forEach((value, across) => {
            if (value !== null) cells.setValue(row + down, column + across, toCellData(value));
          }),
        );
      }
    },
    options,
  );
  applyLayers(cells, layersOf(sheet));

  const areas: Area[] = [
    ...sheet.blocks,
    ...sheet.formats.map(({ area }) => area),
    ...sheet.charts.map(({ place }) => place),
  ];
  const { frozenRows = 0 } = sheet;
  return {
    rowCount: Math.max(0, ...areas.map((area) => area.row + area.rowCount)) + SPARE_ROWS,
    columnCount:
      Math.max(0, ...areas.map((area) => area.column + area.columnCount)) + SPARE_COLUMNS,
    cellData: cells.getMatrix(),
    columnData: Object.fromEntries(
      sheet.columnWidths.map((width, column) => [
        column,
        { w: Math.round(width * PIXELS_PER_CHARACTER + COLUMN_MARGIN) },
      ]),
    ),
    freeze: { xSplit: 0, ySplit: frozenRows, startColumn: -1, startRow: frozenRows || -1 },
    showGridlines: BooleanNumber.TRUE,
    custom: { charts: sheet.charts },
  };
}

function toCellData(value: NonNullable<SheetCell>): ICellData {
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "string") return { v: value, t: CellValueType.FORCE_STRING };
  return { f: value.formula };
}
