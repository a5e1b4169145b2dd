import {
  InsertSheetCommand,
  SetWorksheetRowIsAutoHeightCommand,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import { IUndoRedoService, ObjectMatrix } from "@univerjs/presets";
import { MOST_CELLS } from "../../../files/workbook/read/reading";
import { Refusal } from "../../../refusal";
import { counted } from "../../../wording";
import type { Spreadsheet } from "../spreadsheet";
import { toUniverRule } from "./rules";
import type { SheetDraft } from "./sheet-data";

/** The largest live report has 300,000, which take Univer 2 GB. A browser ends a page at about 4. */
const MOST_FORMULAS = 350_000;

export function sheetNames({ book }: Spreadsheet): string[] {
  return book.getSheets().map((sheet) => sheet.getSheetName());
}

/** Whatever `work` does is taken back by one Undo. */
export function inOneStep({ book, injector }: Spreadsheet, work: () => void): void {
  const step = injector.get(IUndoRedoService).__tempBatchingUndoRedo(book.getId());
  try {
    work();
  } finally {
    step.dispose();
  }
}

/** `name` must be free. */
export function insertSheet(
  { api, book }: Spreadsheet,
  { data, rules, tall }: SheetDraft,
  name: string,
): FWorksheet {
  // The facade's `insertSheet` would first copy every cell.
  api.syncExecuteCommand(InsertSheetCommand.id, { sheet: { ...data, name } });
  const added = book.getSheetBySheetId(data.id ?? "");
  if (!added) throw new Error("The preview could not add a sheet to this workbook.");
  // The rule added last comes first.
  for (const rule of [...rules].reverse()) added.addConditionalFormattingRule(toUniverRule(rule));
  if (tall.length > 0) {
    // Univer measures only the sheet that it shows.
    if (!data.hidden) book.setActiveSheet(added);
    const rows = { subUnitId: added.getSheetId(), ranges: tall };
    api.syncExecuteCommand(SetWorksheetRowIsAutoHeightCommand.id, rows);
  }
  return added;
}

export function checkRoom(
  sheets: readonly FWorksheet[],
  drafts: readonly SheetDraft[],
  advice: string,
): void {
  const present = sheets.map((sheet) => sheet.getSheet().getCellMatrix());
  let [cells, formulas] = [0, 0];
  for (const matrix of [...drafts.map(({ data }) => new ObjectMatrix(data.cellData)), ...present]) {
    matrix.forValue((_row, _column, cell) => {
      cells++;
      if (cell?.f || cell?.si) formulas++;
    });
  }
  const check = (count: number, most: number, things: string): void => {
    if (count <= most) return;
    throw new Refusal(
      `The preview has room for ${counted(most)} ${things}, and this would make ` +
        `${counted(count)}. ${advice}`,
    );
  };
  check(formulas, MOST_FORMULAS, "formulas");
  check(cells, MOST_CELLS, "cells");
}
