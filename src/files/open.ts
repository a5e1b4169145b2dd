import { open, stat } from "node:fs/promises";
import { Refusal } from "../refusal";
import { checkSize, LARGEST_FILE } from "./limits";
import type { Source } from "./source";
import { openText } from "./text/source";
import { openWorkbook } from "./xlsx/workbook";

/** Other kinds of file, by their first bytes. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^\xD0\xCF.\xE0/, "an old .xls workbook, or one with a password"],
  [/^%PDF-/, "a PDF"],
  [/^.\x8B/, "compressed"],
  [/^(\xEF\xBB\xBF)?\s*<(\?xml|!doctype|html|table)/i, "XML or a web page"],
  [/^(\xEF\xBB\xBF)?\s*(\[\s*)?\{\s*"/, "JSON"],
];

/** The tables in a file: one for delimited text, one a sheet for a workbook. Content decides. */
export async function openSources(file: string, encoding?: string): Promise<Source[]> {
  const status = await stat(file);
  if (status.isDirectory()) throw new Refusal(`${file} is a folder. Name a CSV, TSV or xlsx file.`);
  if (!status.isFile()) {
    throw new Refusal(
      `${file} is a pipe or a device, which cannot be read twice. Save it to a file.`,
    );
  }
  checkSize(`${file} is`, status.size, LARGEST_FILE, "Split it into several files.");

  const start = await firstBytes(file);
  const signature = start.toString("latin1", 0, 100);
  if (signature.startsWith("PK\x03\x04")) return openWorkbook(file);
  const [, kind] = FOREIGN.find(([pattern]) => pattern.test(signature)) ?? [];
  if (kind) throw new Refusal(`${file} is ${kind}. Save it as CSV, or as xlsx with no password.`);
  return [await openText({ path: file, size: status.size, start }, encoding)];
}

async function firstBytes(file: string): Promise<Buffer> {
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(4096));
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}
