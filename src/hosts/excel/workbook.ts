import type { Workbook } from "../../taskpane/workbook";
import { activeCell, setFormula } from "./active-cell";
import { addSheet } from "./add-sheet";
import { inPlainWords } from "./errors";
import { listSheets } from "./list-sheets";
import { paneState } from "./pane-state";
import { isOnTheWeb } from "./platform";
import { readRegion, readSelection, readSheet } from "./selection";

/**
 * On the web a function over a large range gives #CALC! or stays #BUSY!. Microsoft names only a limit
 * of 5 MB for what goes in or out, so this is the lowest figure that has been reported.
 */
const MOST_FORMULA_CELLS_ON_THE_WEB = 10_000;

/** The workbook that Excel has opened the add-in for. Needs ExcelApi 1.8. */
export async function excelWorkbook(): Promise<Workbook> {
  return {
    locale: await numberLocale(),
    mostFormulaCells: isOnTheWeb() ? MOST_FORMULA_CELLS_ON_THE_WEB : undefined,
    readSelection: () => readSelection().catch(explain),
    readRegion: () => readRegion().catch(explain),
    listSheets: () => listSheets().catch(explain),
    readSheet: (name, mostRows) => readSheet(name, mostRows).catch(explain),
    addSheet: (sheet, options) => addSheet(sheet, options).catch(explain),
    activeCell: () => activeCell().catch(explain),
    setFormula: (cell, formula) => setFormula(cell, formula).catch(explain),
    ...paneState(),
  };
}

function explain(error: unknown): never {
  throw inPlainWords(error);
}

/** Numbers follow the regional settings, which often differ from the language of Excel's menus. */
async function numberLocale(): Promise<string> {
  const { contentLanguage, displayLanguage, requirements } = Office.context;
  const regional = requirements.isSetSupported("ExcelApi", "1.11")
    ? await Excel.run(regionalLocale).catch(() => "")
    : "";
  return [regional, contentLanguage, displayLanguage].find(isLocale) ?? "en-US";
}

async function regionalLocale(context: Excel.RequestContext): Promise<string> {
  const { cultureInfo } = context.workbook.application;
  cultureInfo.load("name");
  await context.sync();
  return cultureInfo.name;
}

function isLocale(name: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(name).length > 0;
  } catch {
    return false;
  }
}
