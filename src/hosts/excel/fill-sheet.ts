import type { Sheet, SheetCell } from "../../reports/sheet";
import type { WriteOptions } from "../../taskpane/workbook";
import { writeInChunks } from "../chunks";
import { codeOf } from "./errors";
import { finishingTouches } from "./finishing-touches";
import { rangeOf } from "./range";

/**
 * Draws `sheet` on an empty worksheet, and shows it. Once its cells are written it is worth keeping,
 * so whatever Excel refuses from there on is reported and passed over.
 */
export async function fillSheet(
  worksheetId: string,
  sheet: Sheet,
  options: WriteOptions,
): Promise<void> {
  // Each step is a run of its own, so that Excel lets go of the ranges that it used.
  await writeInChunks(
    sheet.blocks,
    (chunk) =>
      Excel.run(({ workbook }) => {
        const worksheet = workbook.worksheets.getItem(worksheetId);
        for (const piece of chunk) {
          rangeOf(worksheet, piece).formulas = piece.rows.map((row) => row.map(asEntered));
        }
        return Promise.resolve();
      }),
    options,
  );
  for (const { what, queue } of finishingTouches(sheet)) {
    try {
      await Excel.run({ delayForCellEdit: true }, async ({ workbook }) =>
        queue(workbook.worksheets.getItem(worksheetId)),
      );
    } catch (error) {
      if (codeOf(error) === undefined || !(await isThere(worksheetId))) throw error;
      options.onOmission?.(what);
    }
    if (options.signal?.aborted) throw options.signal.reason;
  }
}

/** Excel reads each string as if typed. A leading apostrophe keeps "=1+1" and "00123" as text. */
function asEntered(cell: SheetCell): number | string | null {
  if (typeof cell === "string") return cell === "" ? null : `'${cell}`;
  return cell === null || typeof cell === "number" ? cell : cell.formula;
}

/** False only if Excel says that the user has deleted it. */
function isThere(worksheetId: string): Promise<boolean> {
  return Excel.run(async (context) => {
    const worksheet = context.workbook.worksheets.getItemOrNullObject(worksheetId);
    await context.sync();
    return !worksheet.isNullObject;
  }).catch(() => true);
}
