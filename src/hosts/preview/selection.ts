import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";
import type { Area } from "../../reports/sheet";
import { selectionOf } from "../../taskpane/selection";
import type { Selection } from "../../taskpane/workbook";
import { toArea, valuesIn } from "./ranges";

export function selectionIn(injector: Injector, sheet: FWorksheet, area: Area): Selection {
  const worksheet = sheet.getSheet();
  const values = valuesIn(injector, sheet, area);
  function formatAt(row: number, column: number): string {
    const cell = worksheet.getCellRaw(row, column);
    return worksheet.getComposedCellStyleByCellData(row, column, cell).n?.pattern ?? "";
  }
  return selectionOf({
    ...area,
    sheetName: sheet.getSheetName(),
    values,
    numberFormats: values.map((cells, down) =>
      cells.map((cell, across) =>
        typeof cell === "number" ? formatAt(area.row + down, area.column + across) : "",
      ),
    ),
    hiddenRows: values
      .map((_, down) => area.row + down)
      .filter((row) => !worksheet.getRowVisible(row)),
    merges: worksheet.getMergeData().map(toArea),
  });
}
