/** The preview cannot open files, so the text of a CSV file goes into columns when it is pasted. */
import {
  SheetPasteShortKeyCommand,
  type ISheetPasteByShortKeyParams,
} from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { csvAsTabs } from "./csv";

export function splitPastedCsv(api: FUniver): void {
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id !== SheetPasteShortKeyCommand.id) return;
    const pasted = params as ISheetPasteByShortKeyParams;
    if (pasted.htmlContent?.includes("<table")) return;
    const textContent = csvAsTabs(pasted.textContent ?? "");
    if (textContent) Object.assign(pasted, { textContent, htmlContent: undefined });
  });
}
