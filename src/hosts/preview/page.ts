/** The page around the grid and the pane. */
import { ILayoutService } from "@univerjs/preset-sheets-core";
import { IUndoRedoService } from "@univerjs/presets";
import "./page.css";
import type { Spreadsheet } from "./spreadsheet";

export function element(id: "grid" | "pane" | "status"): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

/** From here on, the browser asks before it leaves a workbook that has been changed. */
export function guardEdits({ book, injector }: Spreadsheet): void {
  const history = injector.get(IUndoRedoService);
  history.clearUndoRedo(book.getId());
  addEventListener("beforeunload", (event) => {
    if (history.getUndoRedoStatus(book.getId()).undos > 0) event.preventDefault();
  });
}

/** The grid keeps the Tab key for itself, so F6 moves between it and the pane, as in Excel. */
export function switchFocusOnF6({ injector }: Spreadsheet): void {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "F6") return;
    event.preventDefault();
    if (element("pane").contains(document.activeElement)) injector.get(ILayoutService).focus();
    else element("pane").focus();
  };
  addEventListener("keydown", onKey, { capture: true });
}
