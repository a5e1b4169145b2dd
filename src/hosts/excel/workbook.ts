import type { Workbook } from "../../taskpane/workbook";
import { activeCell, setFormula } from "./active-cell";
import { addSheet } from "./add-sheet";
import { inPlainWords } from "./errors";
import { listSheets } from "./list-sheets";
import { readRegion, readSelection, readSheet } from "./selection";

const STATE_SETTING = "ShelfLife.state";

/** The workbook that Excel has opened the add-in for. Needs ExcelApi 1.8. */
export async function excelWorkbook(): Promise<Workbook> {
  return {
    locale: await numberLocale(),
    readSelection: () => readSelection().catch(explain),
    readRegion: () => readRegion().catch(explain),
    listSheets: () => listSheets().catch(explain),
    readSheet: (name, mostRows) => readSheet(name, mostRows).catch(explain),
    addSheet: (sheet, options) => addSheet(sheet, options).catch(explain),
    activeCell: () => activeCell().catch(explain),
    setFormula: (cell, formula) => setFormula(cell, formula).catch(explain),
    loadState: () => Promise.resolve(Office.context.document.settings.get(STATE_SETTING) ?? null),
    saveState,
  };
}

function explain(error: unknown): never {
  throw inPlainWords(error);
}

function saveState(state: unknown): Promise<void> {
  const { settings } = Office.context.document;
  return new Promise((resolve, reject) => {
    settings.set(STATE_SETTING, state);
    settings.saveAsync(({ status, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve();
      else reject(new Error(`Your inputs could not be saved in the workbook: ${error.message}`));
    });
  });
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
