import {
  InsertSheetMutation,
  RemoveSheetMutation,
  SetWorksheetNameMutation,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import type { Sheet } from "../../reports/sheet";
import type {
  ActiveCell,
  Selection,
  SheetSize,
  Workbook,
  WriteOptions,
} from "../../taskpane/workbook";
import { insertSheet } from "./add-sheet";
import { filledCells, selectedArea, usedArea } from "./ranges";
import { selectionIn } from "./selection";
import { sheetData } from "./sheet-data";
import type { Spreadsheet } from "./spreadsheet";

const STATE_KEY = "shelflife.pane";
const SHEET_CHANGES = [InsertSheetMutation.id, RemoveSheetMutation.id, SetWorksheetNameMutation.id];

export class PreviewWorkbook implements Workbook {
  readonly locale = navigator.language;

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
    await this.finishEditing();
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
  async addSheet(sheet: Sheet, options?: WriteOptions): Promise<string> {
    const data = await sheetData(sheet, this.spreadsheet.book.getWorkbook().getStyles(), options);
    await this.finishEditing();
    return insertSheet(this.spreadsheet, sheet, data);
  }

  async activeCell(): Promise<ActiveCell> {
    await this.finishEditing();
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
    await this.finishEditing();
    const cell = this.sheetCalled(sheetName).getRange(row, column);
    cell.setFormula(formula);
    if (!cell.getFormula()) throw new Error("That cell is protected. Choose another.");
  }

  loadState(): Promise<unknown> {
    let saved: string | null = null;
    try {
      saved = localStorage.getItem(STATE_KEY);
      return Promise.resolve(JSON.parse(saved ?? "null"));
    } catch {
      // Damaged text is handed over as it is, so that the pane can warn before it is replaced.
      return Promise.resolve(saved);
    }
  }

  saveState(state: unknown): Promise<void> {
    try {
      localStorage.setItem(STATE_KEY, JSON.stringify(state));
      return Promise.resolve();
    } catch (cause) {
      const message = "This browser does not let the preview remember your inputs.";
      return Promise.reject(new Error(message, { cause }));
    }
  }

  /** What is half typed in a cell is entered, as when the user clicks another. */
  private async finishEditing(): Promise<void> {
    const { book } = this.spreadsheet;
    if (book.isCellEditing()) await book.endEditingAsync(true);
  }

  private sheetCalled(name: string): FWorksheet {
    const sheet = this.spreadsheet.book.getSheetByName(name);
    if (!sheet) throw new Error(`There is no longer a sheet called "${name}".`);
    return sheet;
  }

  private async readSelected(isRegion: boolean): Promise<Selection> {
    await this.finishEditing();
    const { book, injector } = this.spreadsheet;
    return selectionIn(injector, book.getActiveSheet(), selectedArea(this.spreadsheet, isRegion));
  }
}
