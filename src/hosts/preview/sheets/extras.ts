/**
 * What a sheet has and Univer lacks: charts, tables and a set-up for printing. They are kept in the
 * sheet's custom data, and so are copied, deleted and restored with it.
 */
import {
  AutoFillCommand,
  InsertSheetMutation,
  RefRangeService,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import { CommandType, ICommandService, IUndoRedoService, type IRange } from "@univerjs/presets";
import type { BookChart, BookSheet, PrintSetup } from "../../../files/workbook/book";
import { overlap } from "../../../files/workbook/references";
import { area } from "../../../reports/layout/address";
import type { Area, Table } from "../../../reports/sheet";
import { toArea, toRange } from "../ranges";
import type { Spreadsheet } from "../spreadsheet";

/** An area whose cells have been deleted has no rows. */
export interface Extras {
  /** A series gives its sheet by id, which outlasts a change of name. */
  readonly charts: readonly BookChart[];
  readonly tables: readonly Table[];
  readonly print?: Omit<PrintSetup, "titleRows" | "breaks"> & {
    readonly titleRows?: Area;
    readonly breaks: readonly Area[];
  };
}

interface ChartChange {
  readonly unitId: string;
  readonly subUnitId: string;
  readonly charts: readonly BookChart[];
}

const SET_CHARTS = "sheet.mutation.set-charts";

export function toExtras({ charts = [], tables = [], print }: Omit<BookSheet, "rows">): Extras {
  const titleRows = print?.titleRows && area(print.titleRows.row, 0, print.titleRows.rowCount);
  const breaks = print?.breaks?.map((row) => area(row, 0)) ?? [];
  return { charts, tables, print: print && { ...print, titleRows, breaks } };
}

export function extrasOf(sheet: FWorksheet): Extras {
  return { charts: [], tables: [], ...sheet.getSheet().getCustomMetadata() };
}

export function printSetupOf({ print }: Extras): PrintSetup | undefined {
  if (!print) return undefined;
  const [printed, titleRows] = [print.area, print.titleRows].map((one) =>
    exists(one) ? one : undefined,
  );
  const breaks = print.breaks.filter(exists).map(({ row }) => row);
  return { ...print, area: printed, titleRows, breaks };
}

export function exists(cells: Area | undefined): boolean {
  return cells !== undefined && cells.rowCount > 0;
}

/** As one step of the undo history. */
export function setCharts(
  { api, book, injector }: Spreadsheet,
  sheet: FWorksheet,
  charts: readonly BookChart[],
): void {
  const target = { unitId: book.getId(), subUnitId: sheet.getSheetId() };
  const [undo, redo] = [extrasOf(sheet).charts, charts].map((each) => ({
    id: SET_CHARTS,
    params: { ...target, charts: copyOf(each) },
  }));
  api.syncExecuteCommand(SET_CHARTS, redo.params);
  injector
    .get(IUndoRedoService)
    .pushUndoRedo({ unitID: target.unitId, undoMutations: [undo], redoMutations: [redo] });
}

/** No two of its areas are one object, so that each can move by itself. */
export function copyOf<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data)) as Data;
}

/** From here on, inserting, deleting and filling rows and columns moves the extras, as in Excel. */
export function keepExtras(spreadsheet: Spreadsheet): void {
  const { api, book, injector } = spreadsheet;
  injector.get(ICommandService).registerCommand({
    id: SET_CHARTS,
    type: CommandType.MUTATION,
    handler(_accessor, { subUnitId, charts }: ChartChange) {
      const sheet = book.getSheetBySheetId(subUnitId);
      sheet?.getSheet().setCustomMetadata({ ...extrasOf(sheet), charts: copyOf(charts) });
      return true;
    },
  });

  let watches: { dispose(): void }[] = [];
  const watchAll = (): void => {
    for (const watch of watches) watch.dispose();
    watches = book.getSheets().flatMap((sheet) =>
      areasOf(sheet).map(([sheetId, cells]) =>
        injector.get(RefRangeService).watchRange(book.getId(), sheetId, toRange(cells), (_, to) => {
          Object.assign(cells, to ? toArea(to) : { rowCount: 0 });
        }),
      ),
    );
  };
  watchAll();
  api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
    if (id === AutoFillCommand.id) growTables(book.getActiveSheet(), params as Fill);
    if ([AutoFillCommand.id, SET_CHARTS, InsertSheetMutation.id].includes(id)) watchAll();
  });
}

/** Each with the id of the sheet that it is on. */
function areasOf(sheet: FWorksheet): (readonly [string, Area])[] {
  const { charts, tables, print } = extrasOf(sheet);
  const id = sheet.getSheetId();
  const own = [
    ...charts.map(({ place }) => place),
    ...tables.map((table) => table.area),
    ...[print?.area, print?.titleRows, print?.breaks].flatMap((cells) => cells ?? []),
  ];
  const read = charts
    .flatMap(({ series }) => series)
    .flatMap(({ x, y, sheet: source = id }) => [x, y].map((cells) => [source, cells] as const));
  return [...own.map((cells) => [id, cells] as const), ...read].filter(([, cells]) =>
    exists(cells),
  );
}

interface Fill {
  readonly sourceRange: IRange;
  readonly targetRange: IRange;
}

/** A table takes in the rows that are dragged below it, and so do the charts of its columns. */
function growTables(sheet: FWorksheet, { sourceRange, targetRange }: Fill): void {
  const { tables, charts } = extrasOf(sheet);
  const endOf = ({ row, rowCount }: Area): number => row + rowCount - 1;
  for (const { area: table } of tables) {
    const added = targetRange.endRow - endOf(table);
    if (added <= 0 || !overlap(table, toArea(sourceRange))) continue;
    const columns = charts
      .flatMap(({ series }) => series.flatMap(({ x, y, sheet: other }) => (other ? [] : [x, y])))
      .filter((cells) => cells.columnCount === 1 && overlap(cells, table))
      .filter((cells) => endOf(cells) === endOf(table));
    for (const cells of [...columns, table])
      Object.assign(cells, { rowCount: cells.rowCount + added });
  }
}
