import type { SheetSize } from "../../taskpane/workbook";

export function listSheets(): Promise<SheetSize[]> {
  return Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name, items/visibility");
    await context.sync();
    const inSight = worksheets.items.filter(({ visibility }) => visibility === "Visible");
    const used = inSight.map((sheet) =>
      sheet.getUsedRangeOrNullObject(true).load("rowCount, columnCount"),
    );
    await context.sync();
    return inSight.map(({ name }, index) => {
      const { rowCount, columnCount } = used[index].isNullObject ? EMPTY : used[index];
      return { name, rowCount, columnCount };
    });
  });
}

const EMPTY = { rowCount: 0, columnCount: 0 };
