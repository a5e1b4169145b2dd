/**
 * The preview cannot open files, so lists arrive as pasted text. Univer alone would put a CSV file
 * in one column, drop the zeros of "00123" and read "12,5%" as 125%.
 */
import {
  SetRangeValuesMutation,
  SheetPasteShortKeyCommand,
  type ISetRangeValuesMutationParams,
  type ISheetPasteByShortKeyParams,
} from "@univerjs/preset-sheets-core";
import { CellValueType, ObjectMatrix, type FUniver } from "@univerjs/presets";
import Papa from "papaparse";
import { pastedCells } from "./pasted-cells";

/** A private-use character, which carries a text unread through Univer's paste. */
const TEXT_MARK = "\uE000";
/** A whole cell, alone or between tags. It is the one decimal comma that Univer takes for a number. */
const COMMA_PERCENTAGE = /(^|>)\s*(-?\d+,\d+(?:\s|&nbsp;)*%)(?=\s*(?:<|$))/g;

export function readPastedLists(api: FUniver): void {
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id === SheetPasteShortKeyCommand.id) markTexts(params as ISheetPasteByShortKeyParams);
    if (id === SetRangeValuesMutation.id) unmarkTexts(params as ISetRangeValuesMutationParams);
  });
}

function markTexts(pasted: ISheetPasteByShortKeyParams): void {
  const { htmlContent = "", textContent = "" } = pasted;
  const isList = /[\t\r\n]/.test(textContent.trimEnd());
  if (!isList || htmlContent.includes("<table")) {
    pasted.htmlContent &&= htmlContent.replace(COMMA_PERCENTAGE, `$1${TEXT_MARK}$2`);
    pasted.textContent &&= textContent.replace(COMMA_PERCENTAGE, `$1${TEXT_MARK}$2`);
    return;
  }
  const rows = pastedCells(textContent).map((row) =>
    row.map(({ text, staysText }) => (staysText ? TEXT_MARK + text : text)),
  );
  pasted.textContent = Papa.unparse(rows, { delimiter: "\t" });
  pasted.htmlContent = undefined;
}

function unmarkTexts({ cellValue }: ISetRangeValuesMutationParams): void {
  new ObjectMatrix(cellValue).forValue((_row, _column, cell) => {
    if (typeof cell?.v !== "string" || !cell.v.startsWith(TEXT_MARK)) return;
    cell.v = cell.v.slice(TEXT_MARK.length);
    cell.t = CellValueType.FORCE_STRING;
  });
}
