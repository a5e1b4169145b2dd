/** The global `preview`, through which scripts such as the browser tests drive the page. */
import type { FUniver } from "@univerjs/presets";
import type { Area } from "../../reports/sheet";
import type { Workbook } from "../../taskpane/workbook";
import type { Keeper } from "./keeping/keeper";
import { toArea, toRange, usedArea } from "./ranges";
import { calculated, type Spreadsheet } from "./spreadsheet";

export interface Scripting {
  readonly api: FUniver;
  readonly workbook: Workbook;
  /** Resolves once no formula is waiting for its value. */
  calculated(): Promise<void>;
  /** Resolves once the browser has stored the latest changes. */
  kept(): Promise<void>;
  /** From A1 to the last value of the active sheet. */
  usedArea(): Area;
}

export function exposeToScripts(
  spreadsheet: Spreadsheet,
  workbook: Workbook,
  keeper: Keeper,
): void {
  const { api, book, injector } = spreadsheet;
  const preview: Scripting = {
    api,
    workbook,
    calculated: () => calculated(spreadsheet),
    kept: () => keeper.flush(),
    usedArea() {
      const used = toRange(usedArea(injector, book.getActiveSheet()));
      return toArea({ ...used, startRow: 0, startColumn: 0 });
    },
  };
  Object.assign(globalThis, { preview });
}
