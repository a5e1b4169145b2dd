import { render } from "preact";
import { mountPane } from "../../taskpane/mount";
import type { Workbook } from "../../taskpane/workbook";
import type { Grid } from "./grid";
import type { Keeper } from "./keeping/keeper";
import { element } from "./page";

/** The pane starts before the grid, so whatever it asks of the cells waits for them. */
export function paneWorkbook(grid: Promise<Grid>, keeper: Keeper): Workbook {
  const cells = async (): Promise<Grid["workbook"]> => (await grid).workbook;
  return {
    locale: navigator.language,
    readSelection: async () => (await cells()).readSelection(),
    readRegion: async () => (await cells()).readRegion(),
    listSheets: async () => (await cells()).listSheets(),
    readSheet: async (name, mostRows) => (await cells()).readSheet(name, mostRows),
    addSheet: async (sheet, options) => (await cells()).addSheet(sheet, options),
    activeCell: async () => (await cells()).activeCell(),
    setFormula: async (cell, formula) => (await cells()).setFormula(cell, formula),
    onSheetsChanged(listener) {
      const listening = cells().then(
        (workbook) => workbook.onSheetsChanged(listener),
        () => undefined,
      );
      return () => void listening.then((stop) => stop?.());
    },
    loadState: () => Promise.resolve(keeper.loadState()),
    saveState: (state) => new Promise((resolve) => resolve(keeper.saveState(state))),
  };
}

/** Shows the pane afresh, with the inputs that the workbook has now. */
export function showPane(workbook: Workbook): void {
  render(null, element("pane"));
  mountPane(element("pane"), workbook);
}
