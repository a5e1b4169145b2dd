/** Turns a report into the data of a Univer worksheet, without adding it to the workbook. */
import {
  CellValueType,
  ObjectMatrix,
  type ICellData,
  type IWorksheetData,
  type Styles,
} from "@univerjs/presets";
import type { Sheet, SheetCell } from "../../reports/sheet";
import type { WriteOptions } from "../../taskpane/workbook";
import { writeInChunks } from "../chunks";
import { chartData } from "./charts";
import { sizeToHold } from "./growth";
import { toRange } from "./ranges";
import { applyFormats } from "./styles";

/** Excel's widths count digits of its default font, plus a margin. */
const PIXELS_PER_CHARACTER = 7.5;
const COLUMN_MARGIN = 6;
/** Arial at this size is about as wide as that font. */
const FONT_SIZE = 10;
const ROW_HEIGHT = 21;

/** Text that would stay text if it were typed in. */
const PLAIN_WORDS = /^(?!(true|false)$)\p{L}/iu;

export async function sheetData(
  sheet: Sheet,
  styles: Styles,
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
  applyFormats(sheet, cells, styles);

  const { blocks, formats, charts, columnWidths, frozenRows = 0 } = sheet;
  const areas = [
    ...blocks,
    ...formats.map(({ area }) => area),
    ...charts.map(({ place }) => place),
  ];
  const widths = columnWidths.map((width) => width * PIXELS_PER_CHARACTER + COLUMN_MARGIN);
  return {
    ...sizeToHold(areas.map(toRange)),
    defaultStyle: { fs: FONT_SIZE },
    defaultRowHeight: ROW_HEIGHT,
    cellData: cells.getMatrix(),
    columnData: Object.fromEntries(
      widths.map((width, column) => [column, { w: Math.round(width) }]),
    ),
    freeze: { xSplit: 0, ySplit: frozenRows, startColumn: -1, startRow: frozenRows || -1 },
    custom: chartData(charts),
  };
}

function toCellData(value: NonNullable<SheetCell>): ICellData {
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "object") return { f: value.formula };
  // Forced text shows an apostrophe in the formula bar, so only what needs it is forced.
  return {
    v: value,
    t: PLAIN_WORDS.test(value) ? CellValueType.STRING : CellValueType.FORCE_STRING,
  };
}
