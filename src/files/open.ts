import { createReadStream } from "node:fs";
import { open, readFile, stat } from "node:fs/promises";
import { Refusal } from "../refusal";
import { type ByteFile, checkNotForeign, isZip, START_BYTES } from "./byte-file";
import { checkSize, LARGEST_FILE } from "./limits";
import type { Source } from "./source";
import { openText } from "./text/source";
import { isValuesOnly, LARGEST_IN_MEMORY } from "./workbook/read/book-file";
import { sourcesOfBook } from "./workbook/sources";
import { openWorkbook } from "./xlsx/workbook";

/** The tables in a file: one for delimited text, one a sheet for a workbook. Content decides. */
export async function openSources(path: string, encoding?: string): Promise<Source[]> {
  const file = await fileOnDisk(path);
  if (isValuesOnly(file)) {
    checkSize(`${path} is`, file.size, LARGEST_IN_MEMORY, "Save it as xlsx or CSV.");
    return sourcesOfBook(path, await readFile(path));
  }
  if (isZip(file)) return openWorkbook(path);
  checkNotForeign(file);
  return [await openText(file, encoding)];
}

async function fileOnDisk(path: string): Promise<ByteFile> {
  const status = await stat(path);
  if (status.isDirectory()) throw new Refusal(`${path} is a folder. Name a CSV, TSV or xlsx file.`);
  if (!status.isFile()) {
    throw new Refusal(
      `${path} is a pipe or a device, which cannot be read twice. Save it to a file.`,
    );
  }
  const { size } = status;
  checkSize(`${path} is`, size, LARGEST_FILE, "Split it into several files.");
  return {
    name: path,
    size,
    start: await firstBytes(path),
    // Stopping at the first size keeps every reading alike, should the file grow meanwhile.
    bytes: () => (size > 0 ? createReadStream(path, { end: size - 1 }) : []),
  };
}

async function firstBytes(path: string): Promise<Buffer> {
  const handle = await open(path);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(START_BYTES));
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}
