import type { FRange } from "@univerjs/preset-sheets-core";
import type { IRange, ObjectMatrix } from "@univerjs/presets";
import type { Sheet } from "../../reports/sheet";
import type { ActiveCell, Selection, Workbook, WriteOptions } from "../../taskpane/workbook";
import { insertSheet } from "./add-sheet";
import { filledCells, regionAround, toArea } from "./ranges";
import { selectionIn } from "./selection";
import { sheetData } from "./sheet-data";
import type { Spreadsheet } from "./spreadsheet";

const STATE_KEY = "shelflife.pane";

export class PreviewWorkbook implements Workbook {
  readonly locale = navigator.language;

  constructor(private readonly spreadsheet: Spreadsheet) {}

  async readSelection(): Promise<Selection> {
    return this.read((await this.selected()).getRange());
  }

  async readRegion(): Promise<Selection> {
    const range = await this.selected();
    const isOneCell = range.getHeight() === 1 && range.getWidth() === 1;
    return this.read(isOneCell ? regionAround(range.getRange(), this.filled()) : range.getRange());
  }

  /** The sheet joins the workbook only once it is whole, so a failure leaves nothing to remove. */
  async addSheet(sheet: Sheet, options?: WriteOptions): Promise<string> {
    const data = await sheetData(sheet, this.spreadsheet.book.getWorkbook().getStyles(), options);
    await this.finishEditing();
    return insertSheet(this.spreadsheet, sheet, data);
  }

  async activeCell(): Promise<ActiveCell> {
    const range = await this.selected();
    const cell = this.spreadsheet.book.getActiveCell() ?? range;
    return {
      sheetName: cell.getSheetName(),
      row: cell.getRow(),
      column: cell.getColumn(),
      isEmpty: !this.filled().getValue(cell.getRow(), cell.getColumn()),
    };
  }

  async setFormula({ sheetName, row, column }: ActiveCell, formula: string): Promise<void> {
    await this.finishEditing();
    const cell = this.spreadsheet.book.getSheetByName(sheetName)?.getRange(row, column);
    if (!cell) throw new Error(`There is no longer a sheet called "${sheetName}".`);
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

  private async selected(): Promise<FRange> {
    await this.finishEditing();
    const { book } = this.spreadsheet;
    return book.getActiveRange() ?? book.getActiveSheet().getRange(0, 0);
  }

  private filled(): ObjectMatrix<true> {
    const { book, injector } = this.spreadsheet;
    return filledCells(injector, book.getActiveSheet());
  }

  private read({ startRow, startColumn, endRow, endColumn }: IRange): Selection {
    const { book, injector } = this.spreadsheet;
    const sheet = book.getActiveSheet();
    const used = this.filled().getRealRange();
    const area = toArea({
      startRow,
      startColumn,
      endRow: Math.max(startRow, Math.min(endRow, used.endRow)),
      endColumn: Math.max(startColumn, Math.min(endColumn, used.endColumn)),
    });
    return selectionIn(injector, sheet, area);
  }
}
