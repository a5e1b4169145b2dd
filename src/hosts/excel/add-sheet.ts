/** Adds a sheet with all its cells or not at all. Excel has no transactions, so a failure is undone by hand. */
import type { Sheet } from "../../reports/sheet";
import type { WriteOptions } from "../../taskpane/workbook";
import { freeSheetName } from "../names";
import { CELL_EDIT_MODE, codeOf, inPlainWords } from "./errors";
import { fillSheet } from "./fill-sheet";

export async function addSheet(sheet: Sheet, options: WriteOptions = {}): Promise<string> {
  const name = await Excel.run((context) => nameForNewSheet(context, sheet.name));
  if (options.signal?.aborted) throw options.signal.reason;
  let id: string | undefined;
  try {
    id = await Excel.run((context) => addWorksheet(context, name));
    await fillSheet(id, sheet, options);
    return name;
  } catch (error) {
    // After these refusals a sheet of that name is not ours. After others it may be there.
    const wasRefused = codeOf(error) === "ItemAlreadyExists" || codeOf(error) === CELL_EDIT_MODE;
    if (id === undefined && wasRefused) throw error;
    const remains = await remove(id ?? name);
    if (remains === undefined) throw error;
    const reason = options.signal?.aborted ? "Cancelled." : (inPlainWords(error) as Error).message;
    throw new Error(`${reason} The unfinished sheet "${name}" ${remains}.`, { cause: error });
  }
}

async function nameForNewSheet(context: Excel.RequestContext, wish: string): Promise<string> {
  const { workbook } = context;
  const { protection, worksheets } = workbook;
  workbook.load("readOnly");
  protection.load("protected");
  worksheets.load("items/name");
  await context.sync();
  if (workbook.readOnly) {
    throw new Error("This workbook is read-only. Enable editing or save a copy, then try again.");
  }
  if (protection.protected) {
    throw new Error(
      "This workbook is protected, so no sheet can be added. " +
        "Turn off Review > Protect Workbook, then try again.",
    );
  }
  const taken = worksheets.items.map(({ name }) => name);
  return freeSheetName(wish, taken);
}

/** Resolves to the id, which finds the sheet even if the user renames it meanwhile. */
async function addWorksheet(context: Excel.RequestContext, name: string): Promise<string> {
  const worksheet = context.workbook.worksheets.add(name);
  worksheet.load("id");
  try {
    await context.sync();
  } catch (error) {
    // This is all that Excel says when another workbook has come to the front.
    if (codeOf(error) !== "GeneralException") throw error;
    const advice = "If another workbook came to the front, go back to this one. Then try again.";
    throw new Error(`Excel could not add a sheet. ${advice}`, { cause: error });
  }
  return worksheet.id;
}

/** Resolves to nothing once the sheet is gone, and otherwise to what becomes of it. */
async function remove(idOrName: string): Promise<string | undefined> {
  async function deleteIfThere(context: Excel.RequestContext): Promise<void> {
    const worksheet = context.workbook.worksheets.getItemOrNullObject(idOrName);
    await context.sync();
    if (!worksheet.isNullObject) worksheet.delete();
  }

  try {
    await Excel.run(deleteIfThere);
    return undefined;
  } catch (error) {
    if (codeOf(error) === "InvalidSelection") {
      return "could not be removed while another workbook is in front: please delete it";
    }
    if (codeOf(error) !== CELL_EDIT_MODE) return "could not be removed: please delete it";
    // Not awaited, or the user would not learn that it is the edit that we are waiting for.
    Excel.run({ delayForCellEdit: true }, deleteIfThere).catch(console.error);
    return "will be removed when you leave the cell";
  }
}
