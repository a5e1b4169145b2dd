import { AFTER_CELL_EDIT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { CellValueType, type Injector } from "@univerjs/presets";
import { markShownBy, readingsOf } from "../../../cells/number-text";

/** Univer would read a typed "12,5%" as 125%. Kept as text, it reaches the functions as meant. */
export function keepTypedDecimalCommas(injector: Injector): void {
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: Number.MAX_SAFE_INTEGER,
    handler(cell, _context, next) {
      const text = cell?.p?.body?.dataStream.trim() ?? cell?.v;
      const isComma = typeof text === "string" && markShownBy(readingsOf(text)) === ",";
      return next(isComma ? { ...cell, p: null, v: text, t: CellValueType.FORCE_STRING } : cell);
    },
  });
}
