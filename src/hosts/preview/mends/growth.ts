/** A Univer sheet has a set size, and a formula cannot spill past its end. */
import {
  SetArrayFormulaDataMutation,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
  type FWorksheet,
  type ISetArrayFormulaDataMutationParams,
} from "@univerjs/preset-sheets-core";
import { ObjectMatrix, type IRange } from "@univerjs/presets";
import { MOST_COLUMNS, MOST_SHEET_ROWS } from "../../../files/limits";
import { toArea } from "../ranges";
import type { Spreadsheet } from "../spreadsheet";

/** Room to work in, beyond what a sheet holds. */
const SPARE = { rows: 1000, columns: 20 };
/** Excel's grid, past which #SPILL! is the right answer. */
const LARGEST = { rows: MOST_SHEET_ROWS, columns: MOST_COLUMNS };

export function sizeToHold(ranges: readonly IRange[]): { rowCount: number; columnCount: number } {
  const rows = ranges.reduce((most, { endRow }) => Math.max(most, endRow + 1), 0);
  const columns = ranges.reduce((most, { endColumn }) => Math.max(most, endColumn + 1), 0);
  return {
    rowCount: Math.min(rows + SPARE.rows, LARGEST.rows),
    columnCount: Math.min(columns + SPARE.columns, LARGEST.columns),
  };
}

export function growSheetsForSpills(spreadsheet: Spreadsheet): void {
  const { api, book } = spreadsheet;
  const sheetSized = new Set<string>();
  /** =A:A*2 is as long as the sheet however that grows, so such a spill gets one try. */
  const isEndless = (sheet: FWorksheet, spill: IRange): boolean => {
    const { row, column, rowCount, columnCount } = toArea(spill);
    if (rowCount !== sheet.getMaxRows() && columnCount !== sheet.getMaxColumns()) return false;
    const place = [sheet.getSheetId(), row, column].join();
    const isTried = sheetSized.has(place);
    sheetSized.add(place);
    return isTried;
  };
  api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
    if (id !== SetArrayFormulaDataMutation.id) return;
    const { arrayFormulaRange } = params as ISetArrayFormulaDataMutationParams;
    for (const [sheetId, spills] of Object.entries(arrayFormulaRange[book.getId()] ?? {})) {
      const sheet = book.getSheetBySheetId(sheetId);
      if (!sheet) continue;
      const finite = new ObjectMatrix(spills)
        .toNativeArray()
        .filter((one) => !isEndless(sheet, one));
      grow(spreadsheet, sheet, finite);
    }
  });
}

function grow({ api, book }: Spreadsheet, sheet: FWorksheet, spills: readonly IRange[]): void {
  const cutOff = spills.filter(
    ({ endRow, endColumn }) =>
      (endRow >= sheet.getMaxRows() || endColumn >= sheet.getMaxColumns()) &&
      endRow < LARGEST.rows &&
      endColumn < LARGEST.columns,
  );
  if (cutOff.length === 0) return;
  const { rowCount, columnCount } = sizeToHold(cutOff);
  // Mutations stay out of the undo history, which is for what the user did.
  const target = { unitId: book.getId(), subUnitId: sheet.getSheetId() };
  if (rowCount > sheet.getMaxRows()) {
    api.syncExecuteCommand(SetWorksheetRowCountMutation.id, { ...target, rowCount });
  }
  if (columnCount > sheet.getMaxColumns()) {
    api.syncExecuteCommand(SetWorksheetColumnCountMutation.id, { ...target, columnCount });
  }
  api.getFormula().executeCalculation();
}
