import type { ActiveCell } from "../../taskpane/workbook";

export function activeCell(): Promise<ActiveCell> {
  return Excel.run(async (context) => {
    const cell = context.workbook.getActiveCell();
    const { worksheet } = cell;
    cell.load("rowIndex, columnIndex, formulas, values");
    worksheet.load("name");
    await context.sync();
    return {
      sheetName: worksheet.name,
      row: cell.rowIndex,
      column: cell.columnIndex,
      // A cell that a formula spills into has a value but no formula.
      isEmpty: cell.formulas[0][0] === "" && cell.values[0][0] === "",
    };
  });
}

export function setFormula({ sheetName, row, column }: ActiveCell, formula: string): Promise<void> {
  return Excel.run(async (context) => {
    const cell = context.workbook.worksheets.getItem(sheetName).getCell(row, column);
    cell.load("numberFormat");
    await context.sync();
    // A cell formatted as text would show the formula instead of calculating it.
    if (cell.numberFormat[0][0] === "@") cell.numberFormat = [["General"]];
    cell.formulas = [[formula]];
  });
}
