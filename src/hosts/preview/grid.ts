/** All that needs Univer. It is megabytes of code, which the page loads while the pane works. */
import { ILayoutService } from "@univerjs/preset-sheets-core";
import { IUndoRedoService } from "@univerjs/presets";
import { nextTask } from "../../numerics/pacer";
import { paperExamplesSheet } from "../../reports/paper-examples";
import { sampleCatalogueSheet } from "../../reports/sample-catalogue";
import { sampleSalesSheet } from "../../reports/sample-sales";
import type { Workbook } from "../../taskpane/workbook";
import { chartSelection } from "./charts/from-selection";
import { showCharts } from "./charts/layer";
import type { CustomFunction } from "./custom-functions";
import { type Opened, openFile, type OpenOptions } from "./files/open";
import { type Saved, xlsxOfGrid } from "./files/save";
import { registerFunctions } from "./formulas";
import { contentsOf, keepEdits } from "./keeping/grid-changes";
import type { Keeper } from "./keeping/keeper";
import { indexFormulasOnce, keepHighlightsOffTheGrid } from "./mends/dependencies";
import { showErrorMessages } from "./mends/error-messages";
import { roundNumbersToFit } from "./mends/general-format";
import { growSheetsForSpills } from "./mends/growth";
import { registerHints } from "./mends/hints";
import { readPastedLists } from "./mends/paste";
import { keepTypedDecimalCommas } from "./mends/typing";
import { element } from "./page";
import { exposeToScripts } from "./scripting";
import { blankBook, styleNewSheets } from "./sheets/blank";
import { keepExtras } from "./sheets/extras";
import { calculated, finishEditing, type Spreadsheet, startSpreadsheet } from "./spreadsheet";
import { GridWorkbook } from "./workbook";

export interface Grid {
  readonly workbook: GridWorkbook;
  open(file: File, options: OpenOptions): Promise<Opened>;
  xlsx(paneState: () => unknown): Promise<Saved>;
  chartSelection(): Promise<void>;
  focus(): void;
}

/** Resolves once the kept workbook, or else the examples, can be worked on. */
export async function startGrid(
  functions: readonly CustomFunction[],
  keeper: Keeper,
  paneWorkbook: Workbook,
): Promise<Grid> {
  roundNumbersToFit();
  keepHighlightsOffTheGrid();
  const { kept } = keeper.claim;
  const contents = (kept && contentsOf(kept)) ?? blankBook();
  const spreadsheet = await startSpreadsheet(element("grid"), contents);
  await nextTask();
  const { api, book, injector } = spreadsheet;
  indexFormulasOnce(injector);
  registerFunctions(injector, functions);
  registerHints(injector, functions);
  showErrorMessages(spreadsheet);
  growSheetsForSpills(spreadsheet);
  readPastedLists(spreadsheet);
  keepTypedDecimalCommas(injector);
  keepExtras(spreadsheet);
  styleNewSheets(spreadsheet);
  const selectChart = showCharts(spreadsheet, element("charts"));

  const workbook = new GridWorkbook(spreadsheet);
  if (kept?.head.grid) {
    book.setActiveSheet(kept.head.grid.activeSheet);
    // Spills are not stored, and the functions may have been corrected since.
    api.getFormula().executeCalculation();
  } else await addExamples(spreadsheet, workbook);
  injector.get(IUndoRedoService).clearUndoRedo(book.getId());
  keepEdits(spreadsheet, keeper);
  void calculated(spreadsheet).then(() => keeper.opened());
  exposeToScripts(spreadsheet, paneWorkbook, keeper);

  return {
    workbook,
    open: (file, options) => openFile(spreadsheet, file, options),
    xlsx: (paneState) => xlsxOfGrid(spreadsheet, paneState),
    async chartSelection(): Promise<void> {
      await finishEditing(spreadsheet);
      await calculated(spreadsheet);
      selectChart(chartSelection(spreadsheet));
    },
    focus: () => injector.get(ILayoutService).focus(),
  };
}

async function addExamples({ book }: Spreadsheet, workbook: GridWorkbook): Promise<void> {
  for (const sheet of [paperExamplesSheet(), sampleCatalogueSheet, sampleSalesSheet()]) {
    await workbook.addSheet(sheet);
    await nextTask();
  }
  const [blank, examples] = book.getSheets();
  book.moveSheet(blank, book.getNumSheets() - 1).setActiveSheet(examples);
}
