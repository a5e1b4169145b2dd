/** The global `preview`, through which scripts such as the browser tests drive the page. */
import { FormulaCalculationTriggerService } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import type { Area } from "../../reports/sheet";
import type { Workbook } from "../../taskpane/workbook";
import { toArea, toRange, usedArea } from "./ranges";
import type { Spreadsheet } from "./spreadsheet";

export interface Scripting {
  readonly api: FUniver;
  readonly workbook: Workbook;
  /** Resolves once no formula is waiting for its value. */
  calculated(): Promise<void>;
  /** From A1 to the last value of the active sheet. */
  usedArea(): Area;
}

/** Univer's public way to wait covers one round of calculation, though another may be queued. */
interface CalculationQueue {
  readonly _executionInProgress: boolean;
  readonly _hasPendingCalculation: boolean;
  readonly _waitingCommandQueue: readonly unknown[];
}

export function exposeToScripts({ api, book, injector }: Spreadsheet, workbook: Workbook): void {
  const queue = injector.get(FormulaCalculationTriggerService) as unknown as CalculationQueue;
  const isBusy = (): boolean =>
    queue._executionInProgress ||
    queue._hasPendingCalculation ||
    queue._waitingCommandQueue.length > 0;
  const preview: Scripting = {
    api,
    workbook,
    async calculated() {
      do await new Promise((resolve) => setTimeout(resolve, 10));
      while (isBusy());
    },
    usedArea() {
      const used = toRange(usedArea(injector, book.getActiveSheet()));
      return toArea({ ...used, startRow: 0, startColumn: 0 });
    },
  };
  Object.assign(globalThis, { preview });
}
