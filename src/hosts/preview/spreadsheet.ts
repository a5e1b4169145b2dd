import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import highlightTexts from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset, type FWorkbook } from "@univerjs/preset-sheets-core";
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
} from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";

/** A running Univer: its public API, its one workbook, and the services behind them. */
export interface Spreadsheet {
  readonly api: FUniver;
  readonly book: FWorkbook;
  readonly injector: Injector;
}

/** Resolves once the grid is drawn, with one blank sheet. */
export async function startSpreadsheet(container: HTMLElement): Promise<Spreadsheet> {
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales([coreTexts, highlightTexts] as ILanguagePack[]) },
    theme: greenTheme,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        // Product codes are meant to be text.
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsConditionalFormattingPreset(),
    ],
  });
  const book = api.createWorkbook({ name: "ShelfLife preview" });
  const injector = univer.__getInjector();
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  return { api, book, injector };
}
