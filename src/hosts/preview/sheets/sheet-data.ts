/** Turns the description of a sheet into Univer's data, without adding it to the workbook. */
import {
  CellValueType,
  generateRandomId,
  type ICellData,
  type IRange,
  type IWorksheetData,
} from "@univerjs/presets";
import type { BookCell, BookSheet, Line, Row, Rule } from "../../../files/workbook/book";
import { Pacer } from "../../../numerics/pacer";
import { area } from "../../../reports/layout/address";
import type { Area } from "../../../reports/sheet";
import { sizeToHold } from "../mends/growth";
import { toRange } from "../ranges";
import type { Spreadsheet } from "../spreadsheet";
import { copyOf, toExtras } from "./extras";
import { Looks } from "./looks";

export interface SheetDraft {
  readonly data: Partial<IWorksheetData>;
  readonly rules: readonly Rule[];
  /** The cells with large or wrapped text, whose rows Excel would heighten by itself. */
  readonly tall: readonly IRange[];
}

export interface DraftOptions {
  readonly id?: string;
  readonly signal?: AbortSignal;
  /** Called with the number of rows made so far. */
  readonly onRows?: (count: number) => void;
}

/** Excel's widths count digits of its default font, plus a margin. Its heights are in points. */
export const PIXELS = { character: 7.5, columnMargin: 6, point: 4 / 3 };
/** Measuring text is slow, and further rows keep the usual height. */
const MOST_ROWS_FITTED = 600;

/** Text that would stay text if it were typed in. */
const PLAIN_WORDS = /^(?!(true|false)$)\p{L}/iu;

export async function draftSheet(
  { book }: Spreadsheet,
  sheet: BookSheet<Iterable<Row | undefined>>,
  { id = generateRandomId(), signal, onRows }: DraftOptions = {},
): Promise<SheetDraft> {
  const looks = new Looks(sheet, book.getWorkbook().getStyles());
  const cellData: Record<number, Record<number, ICellData>> = {};
  const tall: IRange[] = [];
  const pacer = new Pacer(signal);
  let spills: Area[] = [];
  let [row, columnCount] = [0, 1];
  for (const cells of sheet.rows) {
    const ground = looks.groundOf(row);
    const width = Math.max(cells?.length ?? 0, ground.length);
    const wrapped: number[] = [];
    if (spills.length > 0) spills = spills.filter((spill) => row < spill.row + spill.rowCount);
    for (let column = 0; column < width; column++) {
      const cell = cells?.[column];
      if (!cell && !ground[column]) continue;
      // A formula spills only over empty cells.
      const data = cell && !isAmong(column, spills) ? toCellData(cell) : {};
      const style = looks.idOfCell(column, cell?.style, ground[column]);
      if (style) data.s = style;
      (cellData[row] ??= {})[column] = data;
      if (cell?.spill) spills.push({ row, column, ...cell.spill });
      if (cell?.style?.wrap || cell?.style?.fontSize) wrapped.push(column);
    }
    if (wrapped.length > 0 && tall.length < MOST_ROWS_FITTED && !sheet.rowLines?.get(row)?.size) {
      tall.push(toRange(area(row, wrapped[0], 1, wrapped[wrapped.length - 1] - wrapped[0] + 1)));
    }
    columnCount = Math.max(columnCount, width);
    row++;
    if (!pacer.isDue()) continue;
    onRows?.(row);
    await pacer.rest();
  }
  onRows?.(Infinity);
  if (signal?.aborted) throw signal.reason;

  const { charts = [], merges = [], frozenRows = 0, frozenColumns = 0 } = sheet;
  const areas = [area(0, 0, row, columnCount), ...charts.map(({ place }) => place)];
  const size = sizeToHold(areas.map(toRange));
  const within = (cells: Area): Area[] => clipped(cells, size);
  const data: Partial<IWorksheetData> = {
    id,
    ...size,
    hidden: Number(sheet.isHidden ?? false),
    showGridlines: Number(!sheet.hidesGridlines),
    cellData,
    columnData: linesOf(sheet.columnLines, looks, (characters) => ({
      w: Math.round(characters * PIXELS.character + PIXELS.columnMargin),
    })),
    rowData: linesOf(sheet.rowLines, looks, (points) => ({ h: points * PIXELS.point, ia: 0 })),
    mergeData: merges.flatMap(within).map(toRange),
    freeze: {
      xSplit: frozenColumns,
      ySplit: frozenRows,
      startColumn: frozenColumns || -1,
      startRow: frozenRows || -1,
    },
    custom: copyOf(toExtras(sheet)),
  };
  const rules = (sheet.rules ?? []).map((rule) => ({ ...rule, areas: rule.areas.flatMap(within) }));
  return { data, rules: rules.filter((rule) => rule.areas.length > 0), tall };
}

function isAmong(column: number, areas: readonly Area[]): boolean {
  return areas.some((one) => column >= one.column && column < one.column + one.columnCount);
}

function toCellData({ value, formula, spill }: BookCell): ICellData {
  if (formula) return { ...(!spill && toCellData({ value })), f: formula };
  if (value === undefined || value === "") return {};
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (typeof value === "object") return { v: value.error, t: CellValueType.STRING };
  // Forced text shows an apostrophe in the formula bar, so only what needs it is forced.
  return {
    v: value,
    t: PLAIN_WORDS.test(value) ? CellValueType.STRING : CellValueType.FORCE_STRING,
  };
}

function linesOf(
  lines: ReadonlyMap<number, Line> | undefined,
  looks: Looks,
  sized: (size: number) => object,
): Record<number, object> {
  const entries = [...(lines ?? [])].map(([index, { size, isHidden, style }]): [number, object] => [
    index,
    {
      ...(size && sized(size)),
      ...(isHidden && { hd: 1 }),
      ...(style && { s: looks.idOf(style) }),
    },
  ]);
  return Object.fromEntries(entries);
}

/** A file's areas often run to the end of Excel's grid, and Univer would work through all of it. */
function clipped(cells: Area, size: Pick<Area, "rowCount" | "columnCount">): Area[] {
  const rowCount = Math.min(cells.rowCount, size.rowCount - cells.row);
  const columnCount = Math.min(cells.columnCount, size.columnCount - cells.column);
  return rowCount > 0 && columnCount > 0 ? [{ ...cells, rowCount, columnCount }] : [];
}
