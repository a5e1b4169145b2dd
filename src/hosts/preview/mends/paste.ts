/**
 * Univer alone would paste the text of a CSV file into one column, drop the zeros of "00123" and
 * read "12,5%" as 125%.
 */
import {
  ISheetClipboardService,
  SetRangeValuesMutation,
  type ISetRangeValuesMutationParams,
} from "@univerjs/preset-sheets-core";
import { CellValueType, ObjectMatrix } from "@univerjs/presets";
import Papa from "papaparse";
import type { Spreadsheet } from "../spreadsheet";
import { pastedCells } from "./pasted-cells";

/** A private-use character, which carries a text unread through Univer's paste. */
const TEXT_MARK = "\uE000";
/** A whole cell, alone or between tags. It is the one decimal comma that Univer takes for a number. */
const COMMA_PERCENTAGE = /(^|>)\s*(-?\d+,\d+(?:\s|&nbsp;)*%)(?=\s*(?:<|$))/g;

/** What the clipboard holds, by type. */
interface Pasted {
  readonly "text/plain"?: string;
  readonly "text/html"?: string;
}

export function readPastedLists({ api, injector }: Spreadsheet): void {
  const clipboard = injector.get(ISheetClipboardService);
  const fromKeyboard = clipboard.legacyPaste.bind(clipboard);
  clipboard.legacyPaste = (html, text, ...rest): Promise<boolean> => {
    const pasted = marked({ "text/html": html, "text/plain": text });
    return fromKeyboard(pasted["text/html"], pasted["text/plain"], ...rest);
  };
  const fromMenu = clipboard.paste.bind(clipboard);
  clipboard.paste = async (item, ...rest): Promise<boolean> =>
    fromMenu(await markedItem(item), ...rest);
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id === SetRangeValuesMutation.id) unmarkTexts(params as ISetRangeValuesMutationParams);
  });
}

async function markedItem(item: ClipboardItem): Promise<ClipboardItem> {
  const textOf = async (type: keyof Pasted): Promise<string | undefined> =>
    item.types.includes(type) ? (await item.getType(type)).text() : undefined;
  const texts: Partial<Record<string, string>> = {
    ...marked({ "text/html": await textOf("text/html"), "text/plain": await textOf("text/plain") }),
  };
  const types = item.types.filter((type) => !(type in texts) || texts[type]);
  const blobOf = (type: string): Blob | Promise<Blob> =>
    texts[type] ? new Blob([texts[type]], { type }) : item.getType(type);
  return types.length > 0
    ? new ClipboardItem(Object.fromEntries(types.map((type) => [type, blobOf(type)])))
    : item;
}

function marked({ "text/html": html, "text/plain": text = "" }: Pasted): Pasted {
  const isList = /[\t\r\n]/.test(text.trimEnd());
  if (!isList || html?.includes("<table")) {
    return {
      "text/html": html?.replace(COMMA_PERCENTAGE, `$1${TEXT_MARK}$2`),
      "text/plain": text.replace(COMMA_PERCENTAGE, `$1${TEXT_MARK}$2`),
    };
  }
  const rows = pastedCells(text).map((row) =>
    row.map((cell) => (cell.staysText ? TEXT_MARK + cell.text : cell.text)),
  );
  return { "text/html": undefined, "text/plain": Papa.unparse(rows, { delimiter: "\t" }) };
}

function unmarkTexts({ cellValue }: ISetRangeValuesMutationParams): void {
  new ObjectMatrix(cellValue).forValue((_row, _column, cell) => {
    if (typeof cell?.v !== "string" || !cell.v.startsWith(TEXT_MARK)) return;
    cell.v = cell.v.slice(TEXT_MARK.length);
    cell.t = CellValueType.FORCE_STRING;
  });
}
