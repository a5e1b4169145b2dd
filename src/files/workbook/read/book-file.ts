import { Refusal } from "../../../refusal";
import { type ByteFile, byteText, checkNotForeign, fileInMemory, isZip } from "../../byte-file";
import type { Book } from "../book";
import { readOds } from "./ods";
import { Parts } from "./parts";
import { Reading, type ReadOptions } from "./reading";
import { readText } from "./text/workbook";
import { withFittedWidths } from "./widths";
import { readXls } from "./xls/workbook";
import { readXlsx } from "./xlsx/workbook";

export interface BookFile {
  readonly book: Book;
  /** Kinds of thing that the file holds and the book does not, such as "macros". */
  readonly leftOut: readonly string[];
  /** What else the user should know, in sentences. */
  readonly remarks: readonly string[];
}

/** In bytes, of a file that is read whole. */
export const LARGEST_IN_MEMORY = 100_000_000;

const COMPOUND_FILE = "\xD0\xCF\x11\xE0";

/** Reads a whole file, or else refuses it. Its content decides what kind it is, not its name. */
export async function readBookFile(
  name: string,
  bytes: Uint8Array,
  options?: ReadOptions,
): Promise<BookFile> {
  const reading = new Reading(name, options);
  try {
    const book = await bookIn(fileInMemory(name, bytes), bytes, reading);
    if (book.sheets.length === 0) throw new Refusal(`${name} has no sheets.`);
    const names = new Set(book.sheets.map((sheet) => sheet.name.toUpperCase()));
    if (names.size < book.sheets.length) throw new Error("two sheets have one name");
    return { book, leftOut: [...reading.leftOut], remarks: [...reading.remarks] };
  } catch (error) {
    if (error instanceof Refusal || options?.signal?.aborted) throw error;
    const cause = (error instanceof Error ? error.message : String(error)).split(/\n|\. /)[0];
    throw new Refusal(`${name} is damaged or cut short (${cause}). Save or download it again.`);
  }
}

/** Whether the file is an xls or an ods, of which only the values are read. */
export function isValuesOnly({ start }: ByteFile): boolean {
  const signature = byteText(start.subarray(0, 100));
  return signature.startsWith(COMPOUND_FILE) || signature.includes("opendocument.spreadsheet");
}

async function bookIn(file: ByteFile, bytes: Uint8Array, reading: Reading): Promise<Book> {
  if (file.size === 0) throw new Refusal(`${file.name} is empty.`);
  const parts = isZip(file) ? new Parts(bytes, reading) : undefined;
  if (parts && !parts.has("content.xml")) return readXlsx(parts, reading);
  if (!parts && !isValuesOnly(file)) {
    checkNotForeign(file);
    return withFittedWidths(await readText(file, reading));
  }
  reading.remarks.add("Of this kind of file only the values are read, without formulas or charts.");
  return withFittedWidths(await (parts ? readOds(parts, reading) : readXls(bytes, reading)));
}
