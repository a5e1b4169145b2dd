/** Shows why a function refused, beside the selected error cell. Univer alone names only the code. */
import {
  CellAlertManagerService,
  ErrorValueObject,
  FormulaDataModel,
  type ErrorType,
  type ISheetLocationBase,
} from "@univerjs/preset-sheets-core";
import { IUniverInstanceService, type Injector, type Workbook } from "@univerjs/presets";
import type { CellError } from "./custom-functions";

const ALERT_WIDTH = 320;

/** Univer stores a result's custom data in its cell, so the message moves when the cell does. */
export function explainedError({ code, message }: CellError): ErrorValueObject {
  const value = new ErrorValueObject(code as ErrorType);
  value.withCustomData({ errorMessage: message });
  return value;
}

export function showErrorMessages(injector: Injector): void {
  const alerts = injector.get(CellAlertManagerService);
  alerts.currentAlert$.subscribe((shown) => {
    for (const [, { alert }] of shown) {
      const message = messageAt(injector, alert.location);
      if (message && message !== alert.message) {
        alerts.showAlert({ ...alert, message, width: ALERT_WIDTH });
      }
    }
  });
}

function messageAt(injector: Injector, location: ISheetLocationBase): string | undefined {
  const { unitId, subUnitId, row, col } = location;
  const spills = injector.get(FormulaDataModel).getArrayFormulaCellData();
  const workbook = injector.get(IUniverInstanceService).getUnit<Workbook>(unitId);
  const cell =
    spills[unitId]?.[subUnitId]?.[row]?.[col] ??
    workbook?.getSheetBySheetId(subUnitId)?.getCellRaw(row, col);
  return cell?.custom?.errorMessage;
}
