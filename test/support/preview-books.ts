/** Workbooks as files, for the tests of opening them. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Book } from "../../src/files/workbook/book";
import { xlsxChunks } from "../../src/files/workbook/write/xlsx";

/** One illustrative workbook, as LibreOffice 7.4 saves it in each format. */
export function shopAs(extension: "xlsx" | "xls" | "ods") {
  return readFileSync(path.join(__dirname, `../fixtures/workbooks/shop.${extension}`));
}

export async function xlsxOf(book: Book) {
  const chunks: Uint8Array[] = [];
  for await (const chunk of xlsxChunks(book)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export function partOf(zip: Uint8Array, name: string) {
  return strFromU8(unzipSync(zip)[name]);
}

/** A sound zip file in which these parts are changed, or new. */
export function withParts(zip: Uint8Array, changes: Record<string, (xml: string) => string>) {
  const parts = unzipSync(zip);
  for (const [name, change] of Object.entries(changes)) {
    parts[name] = strToU8(change(parts[name] ? strFromU8(parts[name]) : ""));
  }
  return zipSync(parts);
}

/** The shop's xlsx with other rows in its first sheet, given as XML. */
export function withRows(xml: string) {
  return withParts(shopAs("xlsx"), {
    "xl/worksheets/sheet1.xml": (sheet) =>
      sheet.replace(/<sheetData>.*<\/sheetData>/s, () => `<sheetData>${xml}</sheetData>`),
  });
}
