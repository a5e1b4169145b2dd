import { paperExamplesSheet } from "../../reports/paper-examples";
import { sampleCatalogueSheet } from "../../reports/sample-catalogue";
import { mountPane } from "../../taskpane/mount";
import { showCharts } from "./charts";
import { loadCustomFunctions } from "./custom-functions";
import { indexFormulasOnce, keepHighlightsOffTheGrid } from "./dependencies";
import { showErrorMessages } from "./error-messages";
import { registerFunctions } from "./formulas";
import { roundNumbersToFit } from "./general-format";
import { growSheetsForSpills } from "./growth";
import { registerHints } from "./hints";
import { element, guardEdits, switchFocusOnF6 } from "./page";
import { readPastedLists } from "./paste";
import { exposeToScripts } from "./scripting";
import { startSpreadsheet } from "./spreadsheet";
import { keepTypedDecimalCommas } from "./typing";
import { PreviewWorkbook } from "./workbook";

async function open(): Promise<void> {
  roundNumbersToFit();
  keepHighlightsOffTheGrid();
  const [functions, spreadsheet] = await Promise.all([
    loadCustomFunctions(),
    startSpreadsheet(element("grid")),
  ]);
  const { api, book, injector } = spreadsheet;
  indexFormulasOnce(injector);
  registerFunctions(injector, functions);
  registerHints(injector, functions);
  showErrorMessages(spreadsheet);
  growSheetsForSpills(spreadsheet);
  readPastedLists(api);
  keepTypedDecimalCommas(injector);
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

open().then(
  () => element("status").remove(),
  (error: Error) => {
    console.error(error);
    element("status").textContent = `The preview could not start. ${error.message}`;
  },
);
