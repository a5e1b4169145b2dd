import {
  InsertSheetMutation,
  RemoveSheetMutation,
  SetWorksheetNameMutation,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import { bookSheetOf } from "../../files/sheet-writer/book-sheet";
import type { Sheet } from "../../reports/sheet";
import type {
  ActiveCell,
  Selection,
  SheetSize,
  Workbook,
  WriteOptions,
} from "../../taskpane/workbook";
import { freeSheetName } from "../names";
import { filledCells, selectedAreas, usedArea } from "./ranges";
import { selectionIn } from "./selection";
import { checkRoom, inOneStep, insertSheet, sheetNames } from "./sheets/add-sheet";
import { draftSheet } from "./sheets/sheet-data";
import { finishEditing, type Spreadsheet } from "./spreadsheet";

const SHEET_CHANGES = [InsertSheetMutation.id, RemoveSheetMutation.id, SetWorksheetNameMutation.id];

/** What the pane asks of the grid. */
export class GridWorkbook implements Omit<Workbook, "locale" | "loadState" | "saveState"> {
  constructor(private readonly spreadsheet: Spreadsheet) {}

  readSelection(): Promise<Selection> {
    return this.readSelected(false);
  }

  readRegion(): Promise<Selection> {
    return this.readSelected(true);
  }

  listSheets(): Promise<SheetSize[]> {
    const { book, injector } = this.spreadsheet;
    const shown = book.getSheets().filter((sheet) => !sheet.isSheetHidden());
    return Promise.resolve(
      shown.map((sheet) => {
        const { rowCount, columnCount } = usedArea(injector, sheet);
        return { name: sheet.getSheetName(), rowCount, columnCount };
      }),
    );
  }

  async readSheet(name: string, mostRows = Infinity): Promise<Selection> {
    await finishEditing(this.spreadsheet);
    const { injector } = this.spreadsheet;
    const sheet = this.sheetCalled(name);
    const used = usedArea(injector, sheet);
    const rowCount = Math.max(1, Math.min(used.rowCount, mostRows));
    return selectionIn(injector, sheet, { ...used, rowCount, columnCount: used.columnCount || 1 });
  }

  onSheetsChanged(listener: () => void): () => void {
    const { api } = this.spreadsheet;
    const watch = api.addEvent(api.Event.CommandExecuted, ({ id }) => {
      if (SHEET_CHANGES.includes(id)) setTimeout(listener);
    });
    return () => watch.dispose();
  }

  /** The sheet joins the workbook only once it is whole, so a failure leaves nothing to remove. */
  async addSheet(sheet: Sheet, { signal, onProgress }: WriteOptions = {}): Promise<string> {
    const { spreadsheet } = this;
    if (signal?.aborted) throw signal.reason;
    const rowCount = sheet.blocks.reduce(
      (most, block) => Math.max(most, block.row + block.rowCount),
      1,
    );
    const draft = await draftSheet(spreadsheet, bookSheetOf(sheet), {
      signal,
      onRows: (count) => onProgress?.(Math.min(1, count / rowCount)),
    });
    await finishEditing(spreadsheet);
    const name = freeSheetName(sheet.name, sheetNames(spreadsheet));
    checkRoom(
      spreadsheet.book.getSheets(),
      [draft],
      'Choose "Values only", or delete a large sheet.',
    );
    inOneStep(spreadsheet, () =>
      spreadsheet.book.setActiveSheet(insertSheet(spreadsheet, draft, name)),
    );
    return name;
  }

  async activeCell(): Promise<ActiveCell> {
    await finishEditing(this.spreadsheet);
    const { book, injector } = this.spreadsheet;
    const sheet = book.getActiveSheet();
    const cell = book.getActiveCell() ?? sheet.getRange(0, 0);
    return {
      sheetName: cell.getSheetName(),
      row: cell.getRow(),
      column: cell.getColumn(),
      isEmpty: !filledCells(injector, sheet)(cell.getRow(), cell.getColumn()),
    };
  }

  async setFormula({ sheetName, row, column }: ActiveCell, formula: string): Promise<void> {
    await finishEditing(this.spreadsheet);
    const cell = this.sheetCalled(sheetName).getRange(row, column);
    cell.setFormula(formula);
    if (!cell.getFormula()) throw new Error("That cell is protected. Choose another.");
  }

  private sheetCalled(name: string): FWorksheet {
    const sheet = this.spreadsheet.book.getSheetByName(name);
    if (!sheet) throw new Error(`There is no longer a sheet called "${name}".`);
    return sheet;
  }

  private async readSelected(isRegion: boolean): Promise<Selection> {
    await finishEditing(this.spreadsheet);
    const { book, injector } = this.spreadsheet;
    const areas = selectedAreas(this.spreadsheet, isRegion);
    return selectionIn(injector, book.getActiveSheet(), areas[areas.length - 1]);
  }
}
