import type { BookSheet } from "../../../files/workbook/book";
import { callsAddIn } from "../../../files/workbook/stored-formulas";
import { xlsxChunks } from "../../../files/workbook/write/xlsx";
import { nextTask } from "../../../numerics/pacer";
import { calculated, finishEditing, type Spreadsheet } from "../spreadsheet";
import { bookOf } from "./to-book";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export interface Saved {
  readonly file: Blob;
  /** The kinds of thing that the file does not hold. */
  readonly leftOut: readonly string[];
  /** The names of the sheets that call our functions. */
  readonly liveSheets: readonly string[];
}

export async function xlsxOfGrid(
  spreadsheet: Spreadsheet,
  paneState: () => unknown,
): Promise<Saved> {
  await finishEditing(spreadsheet);
  await calculated(spreadsheet);
  const leftOut = new Set<string>();
  const book = await bookOf(spreadsheet, leftOut);
  const chunks: Uint8Array[] = [];
  for await (const chunk of xlsxChunks({ ...book, paneState: paneState() })) {
    chunks.push(chunk);
    await nextTask();
  }
  return {
    file: new Blob(chunks as BlobPart[], { type: XLSX }),
    leftOut: [...leftOut],
    liveSheets: book.sheets.filter(isLive).map(({ name }) => name),
  };
}

function isLive({ rows }: BookSheet): boolean {
  return rows.some((row) => row?.some((cell) => cell?.formula && callsAddIn(cell.formula)));
}
