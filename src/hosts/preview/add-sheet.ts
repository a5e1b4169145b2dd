import {
  InsertSheetCommand,
  SetWorksheetRowIsAutoHeightCommand,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import { IUndoRedoService, ObjectMatrix, type IWorksheetData } from "@univerjs/presets";
import type { Sheet } from "../../reports/sheet";
import { counted } from "../../wording";
import { freeSheetName } from "../names";
import { toRange } from "./ranges";
import type { Spreadsheet } from "./spreadsheet";
import { toRule } from "./styles";

/** Measuring text is slow, and rows further down keep the usual height. */
const MOST_ROWS_FITTED = 500;

/** The largest live report has 300,000, which take Univer 2 GB. A browser ends a page at about 4. */
const MOST_FORMULAS = 350_000;

/** Adds and shows the sheet, as one step of the undo history. Returns the name that it got. */
export function insertSheet(
  spreadsheet: Spreadsheet,
  sheet: Sheet,
  data: Partial<IWorksheetData>,
): string {
  const { api, book, injector } = spreadsheet;
  checkRoom(spreadsheet, data);
  const taken = book.getSheets().map((each) => each.getSheetName());
  const name = freeSheetName(sheet.name, taken);
  const step = injector.get(IUndoRedoService).__tempBatchingUndoRedo(book.getId());
  try {
    // The facade's `insertSheet` would first copy every cell.
    api.syncExecuteCommand(InsertSheetCommand.id, { sheet: { ...data, name } });
    const added = book.getSheetByName(name);
    if (!added) throw new Error("The preview could not add a sheet to this workbook.");
    book.setActiveSheet(added);
    // The rule added last comes first.
    for (const highlight of [...sheet.highlights].reverse()) {
      added.addConditionalFormattingRule(toRule(highlight));
    }
    fitRows(spreadsheet, added, sheet);
  } finally {
    step.dispose();
  }
  return name;
}

function checkRoom({ book }: Spreadsheet, { cellData }: Partial<IWorksheetData>): void {
  const present = book.getSheets().map((each) => each.getSheet().getCellMatrix());
  let formulas = 0;
  for (const cells of [new ObjectMatrix(cellData), ...present]) {
    cells.forValue((_row, _column, cell) => {
      if (cell?.f || cell?.si) formulas++;
    });
  }
  if (formulas <= MOST_FORMULAS) return;
  throw new Error(
    `The preview has room for ${counted(MOST_FORMULAS)} formulas, and this sheet would make ` +
      `${counted(formulas)}. Choose "Values only", or delete a large sheet.`,
  );
}

/** Excel does this by itself for rows with large or wrapped text. */
function fitRows({ api }: Spreadsheet, added: FWorksheet, { formats }: Sheet): void {
  const ranges = formats
    .filter(({ style }) => style.wrap || style.fontSize)
    .map(({ area }) => toRange({ ...area, rowCount: Math.min(area.rowCount, MOST_ROWS_FITTED) }));
  if (ranges.length === 0) return;
  api.syncExecuteCommand(SetWorksheetRowIsAutoHeightCommand.id, {
    subUnitId: added.getSheetId(),
    ranges,
  });
}
