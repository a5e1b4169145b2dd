/** Every sheet has the same font and row height, so that saving and opening changes no size. */
import { InsertSheetMutation, type IInsertSheetMutationParams } from "@univerjs/preset-sheets-core";
import { generateRandomId, type IWorkbookData, type IWorksheetData } from "@univerjs/presets";
import type { Spreadsheet } from "../spreadsheet";

/** Arial at this size is about as wide as Excel's default font. */
function usualLook(): Partial<IWorksheetData> {
  return { defaultStyle: { fs: 10 }, defaultRowHeight: 21 };
}

export function blankBook(): Partial<IWorkbookData> {
  const id = generateRandomId();
  return { sheetOrder: [id], sheets: { [id]: { id, name: "Sheet1", ...usualLook() } } };
}

export function styleNewSheets({ api }: Spreadsheet): void {
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id !== InsertSheetMutation.id) return;
    Object.assign((params as IInsertSheetMutationParams).sheet, usualLook());
  });
}
