import { InsertDefinedNameCommand } from "@univerjs/preset-sheets-core";
import { generateRandomId, IUndoRedoService } from "@univerjs/presets";
import type { Book } from "../../../files/workbook/book";
import { insertSheet } from "../sheets/add-sheet";
import type { SheetDraft } from "../sheets/sheet-data";
import type { Spreadsheet } from "../spreadsheet";

export function insertBook(
  spreadsheet: Spreadsheet,
  read: Book,
  drafts: readonly SheetDraft[],
): void {
  const { api, book } = spreadsheet;
  const added = drafts.map((draft, index) =>
    insertSheet(spreadsheet, draft, read.sheets[index].name),
  );
  for (const { name, formula, sheet } of read.names ?? []) {
    const isArea = /^=[^(]*!\$?[A-Z\d$:]+$/.test(formula);
    api.syncExecuteCommand(InsertDefinedNameCommand.id, {
      unitId: book.getId(),
      id: generateRandomId(),
      name,
      formulaOrRefString: isArea ? formula.slice(1) : formula,
      localSheetId: (sheet && book.getSheetByName(sheet)?.getSheetId()) ?? "AllDefaultWorkbook",
    });
  }
  const shown = [added[read.activeSheet ?? 0], ...added].find((sheet) => !sheet.isSheetHidden());
  if (shown) book.setActiveSheet(shown);
}

/** The old sheets go first, since the new ones may have their names. A workbook is never empty. */
export function replaceSheets({ book, injector }: Spreadsheet, insert: () => void): void {
  const old = book.getSheets();
  const standIn = book.insertSheet(generateRandomId());
  for (const name of book.getDefinedNames()) name.delete();
  for (const sheet of old) book.deleteSheet(sheet);
  insert();
  const active = book.getActiveSheet();
  book.deleteSheet(standIn);
  book.setActiveSheet(active);
  injector.get(IUndoRedoService).clearUndoRedo(book.getId());
}
