import { paperExamplesSheet } from "../../reports/paper-examples";
import { sampleCatalogueSheet } from "../../reports/sample-catalogue";
import type { Area } from "../../reports/sheet";
import { mountPane } from "../../taskpane/mount";
import { showCharts } from "./charts";
import { loadCustomFunctions } from "./custom-functions";
import { showErrorMessages } from "./error-messages";
import { registerFunctions } from "./formulas";
import { roundNumbersToFit } from "./general-format";
import { growSheetsForSpills } from "./growth";
import { element, guardEdits, switchFocusOnF6 } from "./page";
import { splitPastedCsv } from "./pasted-text";
import { filledCells, toArea } from "./ranges";
import { startSpreadsheet, type Spreadsheet } from "./spreadsheet";
import { PreviewWorkbook } from "./workbook";

async function open(): Promise<void> {
  roundNumbersToFit();
  const [functions, spreadsheet] = await Promise.all([
    loadCustomFunctions(),
    startSpreadsheet(element("grid")),
  ]);
  const { api, book, injector } = spreadsheet;
  registerFunctions(injector, functions);
  showErrorMessages(spreadsheet);
  growSheetsForSpills(spreadsheet);
  splitPastedCsv(api);
  showCharts(spreadsheet);

  const workbook = new PreviewWorkbook(spreadsheet);
  await workbook.addSheet(paperExamplesSheet());
  await workbook.addSheet(sampleCatalogueSheet);
  const [blank, examples] = book.getSheets();
  book.moveSheet(blank, book.getNumSheets() - 1).setActiveSheet(examples);

  mountPane(element("pane"), workbook);
  guardEdits(spreadsheet);
  switchFocusOnF6(spreadsheet);
  exposeToScripts(spreadsheet, workbook);
}

/** For scripts that drive the page, such as the browser tests. */
function exposeToScripts({ api, book, injector }: Spreadsheet, workbook: PreviewWorkbook): void {
  const calculated = (): Promise<void> => api.getFormula().onCalculationResultApplied();
  const usedArea = (): Area => {
    const used = filledCells(injector, book.getActiveSheet()).getRealRange();
    return toArea({ ...used, startRow: 0, startColumn: 0 });
  };
  Object.assign(globalThis, { preview: { api, workbook, calculated, usedArea } });
}

open().then(
  () => element("status").remove(),
  (error: Error) => {
    console.error(error);
    element("status").textContent = `The preview could not start. ${error.message}`;
  },
);
