/** The grid's workbook as plain data, with the results that its formulas have now. */
import {
  ERROR_TYPE_SET,
  FormulaDataModel,
  IDefinedNamesService,
  type ErrorType,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  getOriginCellValue,
  ObjectMatrix,
  type ICellData,
  type Nullable,
  type Styles,
} from "@univerjs/presets";
import type {
  Book,
  BookCell,
  BookChart,
  BookSheet,
  CellStyle,
  DefinedName,
  Line,
  Value,
} from "../../../files/workbook/book";
import { Pacer } from "../../../numerics/pacer";
import { freeTableName } from "../../names";
import { layersOf, toArea } from "../ranges";
import { exists, extrasOf, printSetupOf } from "../sheets/extras";
import { TABLE_BAND } from "../sheets/looks";
import { toRule } from "../sheets/rules";
import { PIXELS } from "../sheets/sheet-data";
import { toCellStyle } from "../sheets/styles";
import type { Spreadsheet } from "../spreadsheet";

type StyleId = ICellData["s"];

/** `leftOut` gathers the kinds of thing that a file will not hold. */
export async function bookOf(spreadsheet: Spreadsheet, leftOut: Set<string>): Promise<Book> {
  const { book } = spreadsheet;
  const styleOf = styleReader(book.getWorkbook().getStyles());
  const names = definedNames(spreadsheet);
  const taken = names.map(({ name }) => name);
  const sheets: BookSheet[] = [];
  for (const sheet of book.getSheets()) {
    const { columnData, rowData, mergeData, freeze, showGridlines } = sheet
      .getSheet()
      .getSnapshot();
    const extras = extrasOf(sheet);
    const rules = sheet.getConditionalFormattingRules().map(toRule);
    if (rules.includes(undefined)) leftOut.add("data bars, icons and highlights by date");
    const tables = extras.tables.filter(({ area }) => exists(area));
    sheets.push({
      name: sheet.getSheetName(),
      rows: await rowsOf(spreadsheet, sheet, styleOf),
      isHidden: sheet.isSheetHidden(),
      hidesGridlines: !showGridlines,
      frozenRows: freeze.ySplit,
      frozenColumns: freeze.xSplit,
      columnLines: linesOf(columnData, styleOf, ({ w }) =>
        w ? Math.max(0.1, (w - PIXELS.columnMargin) / PIXELS.character) : undefined,
      ),
      // The other rows follow their text, and will do so in whatever opens the file.
      rowLines: linesOf(rowData, styleOf, ({ h, ia }) => (h && !ia ? h / PIXELS.point : undefined)),
      merges: mergeData.map(toArea),
      rules: rules.filter((rule) => rule !== undefined),
      tables: tables.map(({ name, area }) => {
        taken.push(freeTableName(name, taken));
        return { name: taken[taken.length - 1], area };
      }),
      charts: extras.charts.flatMap((chart) => chartOf(spreadsheet, chart)),
      print: printSetupOf(extras),
    });
  }
  return { sheets, names, activeSheet: book.getActiveSheet().getIndex() };
}

export function definedNames({ book, injector }: Spreadsheet): DefinedName[] {
  const known = injector.get(IDefinedNamesService).getDefinedNameMap(book.getId()) ?? {};
  return Object.values(known).map(({ name, formulaOrRefString, localSheetId = "" }) => ({
    name,
    formula: formulaOrRefString.replace(/^=?/, "="),
    sheet: book.getSheetBySheetId(localSheetId)?.getSheetName(),
  }));
}

export function valueOf(cell: Nullable<ICellData>): Value | undefined {
  const value = getOriginCellValue(cell);
  if (value === null || value === undefined) return undefined;
  if (cell?.t === CellValueType.BOOLEAN) return value === "TRUE" || Number(value) === 1;
  if (typeof value !== "string") return value;
  if (cell?.t === CellValueType.NUMBER && value !== "") return Number(value);
  const isError = cell?.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType);
  // Univer ends each line of a cell's rich text with \r.
  return isError ? { error: value } : cell?.p ? value.replace(/\r\n?/g, "\n") : value;
}

type StyleOf = (...layers: StyleId[]) => CellStyle | undefined;

/** In a file a cell has all of its look, with nothing from its column or its row. */
function styleReader(styles: Styles): StyleOf {
  const known = new Map<string, CellStyle>();
  return (...layers) => {
    if (!layers.some(Boolean)) return undefined;
    const key = layers.map((id) => (typeof id === "object" ? JSON.stringify(id) : id)).join();
    if (!known.has(key)) {
      const style = toCellStyle(
        layers.reduce<object>((all, id) => ({ ...all, ...styles.get(id) }), {}),
      );
      // A table bands its own rows, however they are sorted.
      known.set(key, style.fill === TABLE_BAND.fill ? { ...style, fill: undefined } : style);
    }
    return known.get(key);
  };
}

async function rowsOf(
  { book, injector }: Spreadsheet,
  sheet: FWorksheet,
  styleOf: StyleOf,
): Promise<BookCell[][]> {
  const [unitId, sheetId] = [book.getId(), sheet.getSheetId()];
  const model = injector.get(FormulaDataModel);
  const spills = new ObjectMatrix(model.getArrayFormulaRange()[unitId]?.[sheetId] ?? {});
  const { columnData, rowData } = sheet.getSheet().getSnapshot();
  const [own, spilled] = layersOf(injector, sheet).map((cells) => cells.getMatrix());
  const rows: BookCell[][] = [];
  await new Pacer().map(Object.keys({ ...own, ...spilled }).map(Number), (row) => {
    for (const column of Object.keys({ ...own[row], ...spilled[row] }).map(Number)) {
      const cell = own[row]?.[column];
      const hasFormula = Boolean(cell?.f || cell?.si);
      const formula = hasFormula && model.getFormulaStringByCell(row, column, sheetId, unitId);
      const ownValue = valueOf(cell);
      const isBlocked = typeof ownValue === "object" && ownValue.error === "#SPILL!";
      const spill = formula && !isBlocked && spills.getValue(row, column);
      const { rowCount, columnCount } = spill ? toArea(spill) : { rowCount: 0, columnCount: 0 };
      (rows[row] ??= [])[column] = {
        value: isBlocked ? ownValue : (valueOf(spilled[row]?.[column]) ?? ownValue),
        formula: formula || undefined,
        spill: spill ? { rowCount, columnCount } : undefined,
        style: styleOf(columnData[column]?.s, rowData[row]?.s, cell?.s),
      };
    }
  });
  return rows;
}

function linesOf<Data extends { hd?: number; s?: StyleId }>(
  lines: Readonly<Record<number, Data | undefined>>,
  styleOf: StyleOf,
  sizeOf: (data: Data) => number | undefined,
): Map<number, Line> {
  const entries = Object.entries(lines).flatMap(([index, data]): [number, Line][] => {
    const line = { size: data && sizeOf(data), isHidden: data?.hd === 1, style: styleOf(data?.s) };
    return line.size || line.isHidden || line.style ? [[Number(index), line]] : [];
  });
  return new Map(entries);
}

/** Less the series whose cells have been deleted. */
function chartOf({ book }: Spreadsheet, chart: BookChart): BookChart[] {
  const series = chart.series.flatMap((one) => {
    const sheet = one.sheet && book.getSheetBySheetId(one.sheet)?.getSheetName();
    return exists(one.y) && Boolean(sheet) === Boolean(one.sheet) ? { ...one, sheet } : [];
  });
  return exists(chart.place) && series.length > 0 ? [{ ...chart, series }] : [];
}
