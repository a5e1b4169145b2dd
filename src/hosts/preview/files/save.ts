import { xlsxChunks } from "../../../files/workbook/write/xlsx";
import { nextTask } from "../../../numerics/pacer";
import { calculated, finishEditing, type Spreadsheet } from "../spreadsheet";
import { bookOf } from "./to-book";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** The workbook as an xlsx file, and the kinds of thing that it does not hold. */
export async function xlsxOfGrid(
  spreadsheet: Spreadsheet,
  paneState: () => unknown,
): Promise<{ file: Blob; leftOut: string[] }> {
  await finishEditing(spreadsheet);
  await calculated(spreadsheet);
  const leftOut = new Set<string>();
  const book = await bookOf(spreadsheet, leftOut);
  const chunks: Uint8Array[] = [];
  for await (const chunk of xlsxChunks({ ...book, paneState: paneState() })) {
    chunks.push(chunk);
    await nextTask();
  }
  return { file: new Blob(chunks as BlobPart[], { type: XLSX }), leftOut: [...leftOut] };
}
