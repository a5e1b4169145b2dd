import { Refusal } from "../../../refusal";
import { type ByteFile, byteText, checkNotForeign, fileInMemory, isZip } from "../../byte-file";
import type { Book } from "../book";
import { readOds } from "./ods";
import { Parts } from "./parts";
import { Reading, type ReadOptions } from "./reading";
import { readText } from "./text";
import { readXlsx } from "./xlsx";

export interface BookFile {
  readonly book: Book;
  /** Kinds of thing that the file holds and the book does not, such as "macros". */
  readonly leftOut: readonly string[];
  /** What else the user should know, in sentences. */
  readonly remarks: readonly string[];
}

/** The container of old workbooks, which also wraps a new one that has a password. */
const COMPOUND_FILE = "\xD0\xCF\x11\xE0";
const ENCRYPTED_PART = [..."EncryptedPackage"].join("\0");
const WORKBOOK_PART = [..."Workbook"].join("\0");
/** An old workbook with a password says so in the record after its first. */
const ENCRYPTED_START = /\t\x08\x10\0\0\x06\x05\0[^]{12}(\x86\0\0\0)?\/\0/; // eslint-disable-line no-control-regex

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
  const locked = new Refusal(
    `${file.name} has a password. Save a copy without one, and open that.`,
  );
  if (file.size === 0) throw new Refusal(`${file.name} is empty.`);
  if (isZip(file)) {
    const parts = new Parts(bytes, reading);
    if (!isValuesOnly(file) && !parts.has("content.xml")) return readXlsx(parts, reading);
    const manifest = await parts.tree("META-INF/manifest.xml");
    if (manifest.search("encryption-data").length > 0) throw locked;
    reading.remarks.add("Of an ods file only the values are read.");
    return readOds(parts, reading);
  }
  if (!isValuesOnly(file)) {
    checkNotForeign(file);
    return readText(file, reading);
  }
  const content = byteText(bytes);
  if (content.includes(ENCRYPTED_PART) || ENCRYPTED_START.test(content)) throw locked;
  if (!content.includes(WORKBOOK_PART)) {
    throw new Refusal(`${file.name} is no workbook of Excel 97 or later. Save it as xlsx or CSV.`);
  }
  reading.remarks.add("Of an xls file only the values are read, and 25% comes in as 0.25.");
  const { readOldWorkbook } = await import(/* webpackMode: "eager" */ "./xls");
  return readOldWorkbook(bytes, reading);
}
