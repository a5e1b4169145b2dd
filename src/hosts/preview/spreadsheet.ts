import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import highlightTexts from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import {
  CalculationMode,
  FormulaCalculationTriggerService,
  UniverSheetsCorePreset,
  type FWorkbook,
} from "@univerjs/preset-sheets-core";
import coreTexts from "@univerjs/preset-sheets-core/locales/en-US";
import {
  createUniver,
  greenTheme,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
  type FUniver,
  type ILanguagePack,
  type Injector,
  type IWorkbookData,
} from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";

/** A running Univer: its public API, its one workbook, and the services behind them. */
export interface Spreadsheet {
  readonly api: FUniver;
  readonly book: FWorkbook;
  readonly injector: Injector;
}

/** Univer's public way to wait covers one round of calculation, though another may be queued. */
interface CalculationQueue {
  readonly _executionInProgress: boolean;
  readonly _hasPendingCalculation: boolean;
  readonly _waitingCommandQueue: readonly unknown[];
}

/** Resolves once the grid is drawn. */
export async function startSpreadsheet(
  container: HTMLElement,
  contents: Partial<IWorkbookData>,
): Promise<Spreadsheet> {
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales([coreTexts, highlightTexts] as ILanguagePack[]) },
    theme: greenTheme,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        // Our functions are not registered yet.
        formula: { initialFormulaComputing: CalculationMode.NO_CALCULATION },
        // Product codes are meant to be text.
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsConditionalFormattingPreset(),
    ],
  });
  // Without a locale of its own, a workbook names days and months in Chinese.
  const own = { id: "workbook", name: "ShelfLife preview", locale: LocaleType.EN_US };
  const book = api.createWorkbook({ ...contents, ...own });
  const injector = univer.__getInjector();
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  return { api, book, injector };
}

/** Resolves once no formula is waiting for its value. */
export async function calculated({ injector }: Spreadsheet): Promise<void> {
  const queue = injector.get(FormulaCalculationTriggerService) as unknown as CalculationQueue;
  do await new Promise((resolve) => setTimeout(resolve, 10));
  while (
    queue._executionInProgress ||
    queue._hasPendingCalculation ||
    queue._waitingCommandQueue.length > 0
  );
}

/** What is half typed in a cell is entered, as when the user clicks another. */
export async function finishEditing({ book }: Spreadsheet): Promise<void> {
  if (book.isCellEditing()) await book.endEditingAsync(true);
}
