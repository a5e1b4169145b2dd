import { paperExamplesSheet } from "../../reports/paper-examples";
import { sampleCatalogueSheet } from "../../reports/sample-catalogue";
import type { Area } from "../../reports/sheet";
import { mountPane } from "../../taskpane/mount";
import { loadCustomFunctions } from "./custom-functions";
import { showErrorMessages } from "./error-messages";
import { registerFunctions } from "./formulas";
import { filledCells, toArea } from "./ranges";
import { startSpreadsheet } from "./spreadsheet";
import { PreviewWorkbook } from "./workbook";
import "./page.css";

async function open(): Promise<void> {
  const [functions, spreadsheet] = await Promise.all([
    loadCustomFunctions(),
    startSpreadsheet(element("grid")),
  ]);
  const { api, book, injector } = spreadsheet;
  registerFunctions(injector, functions);
  showErrorMessages(injector);

  const workbook = new PreviewWorkbook(spreadsheet);
  await workbook.addSheet(paperExamplesSheet());
  await workbook.addSheet(sampleCatalogueSheet);
  const [blank, examples] = book.getSheets();
  book.moveSheet(blank, book.getNumSheets() - 1).setActiveSheet(examples);
  mountPane(element("pane"), workbook);

  const calculated = (): Promise<void> => api.getFormula().onCalculationResultApplied();
  const usedArea = (): Area => {
    const used = filledCells(injector, book.getActiveSheet()).getRealRange();
    return toArea({ ...used, startRow: 0, startColumn: 0 });
  };
  // For scripts that drive the page, such as the browser tests.
  Object.assign(globalThis, { preview: { api, workbook, calculated, usedArea } });
}

function element(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

open().then(
  () => element("status").remove(),
  (error: Error) => {
    console.error(error);
    element("status").textContent = `The preview could not start. ${error.message}`;
  },
);
