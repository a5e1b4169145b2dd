/** Shows why a function refused, beside the selected error cell. Univer alone names only the code. */
import {
  CellAlertManagerService,
  ErrorValueObject,
  FormulaDataModel,
  SetFormulaCalculationResultMutation,
  type ErrorType,
  type ISetFormulaCalculationResultMutation,
  type ISheetLocationBase,
} from "@univerjs/preset-sheets-core";
import {
  IUniverInstanceService,
  ObjectMatrix,
  type Injector,
  type Workbook,
} from "@univerjs/presets";
import type { CellError } from "../custom-functions";
import "./error-messages.css";
import type { Spreadsheet } from "../spreadsheet";

const ALERT_WIDTH = 320;

/** Univer stores a result's custom data in its cell, so the message moves when the cell does. */
export function explainedError({ code, message }: CellError): ErrorValueObject {
  const value = new ErrorValueObject(code as ErrorType);
  value.withCustomData({ errorMessage: message });
  return value;
}

export function showErrorMessages({ api, injector }: Spreadsheet): void {
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id !== SetFormulaCalculationResultMutation.id) return;
    dropOldMessages(params as ISetFormulaCalculationResultMutation);
  });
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

/** A result without custom data would leave the cell's earlier message in place. */
function dropOldMessages({ unitData }: ISetFormulaCalculationResultMutation): void {
  for (const cells of Object.values(unitData).flatMap((sheets) => Object.values(sheets ?? {}))) {
    new ObjectMatrix(cells).forValue((_row, _column, cell) => {
      if (cell) cell.custom ??= null;
    });
  }
}

function messageAt(injector: Injector, location: ISheetLocationBase): string | undefined {
  const { unitId, subUnitId, row, col } = location;
  const spills = injector.get(FormulaDataModel).getArrayFormulaCellData();
  const workbook = injector.get(IUniverInstanceService).getUnit<Workbook>(unitId);
  const own = workbook?.getSheetBySheetId(subUnitId)?.getCellRaw(row, col);
  // An error that was typed over a formula, or pasted as a value, has no message.
  const cell = own?.f || own?.si ? own : spills[unitId]?.[subUnitId]?.[row]?.[col];
  return cell?.custom?.errorMessage as string | undefined;
}
