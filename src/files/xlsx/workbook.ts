import path from "node:path";
import type { Range } from "../../cells/cell";
import { MergeFiller } from "../../tables/merges";
import { Refusal } from "../../refusal";
import type { Source } from "../source";
import { Archive } from "./archive";
import { builtInFormat } from "./built-in-formats";
import { type SheetOutline, outlineOf } from "./outline";
import { type Lookups, SheetReader, TextCollector } from "./sheet-reader";

interface Relationship {
  readonly id?: string;
  readonly type: string;
  readonly part: string;
}

/**
 * The sheets of an xlsx file. Ready-made readers hold a whole sheet in memory, and drop what a
 * plan depends on: errors, percentage formats, and the zeros that a format puts before a code.
 */
export async function openWorkbook(file: string): Promise<Source[]> {
  const archive = await Archive.open(file);
  const book = partOfType(await relationshipsOf(archive, ""), "officeDocument");
  const related = book?.endsWith(".xml") ? await relationshipsOf(archive, book) : [];
  if (!book || !partOfType(related, "worksheet")) {
    throw new Refusal(`${file} is a zip file, but no xlsx workbook. Save it as xlsx or CSV.`);
  }
  const lookups = {
    isFrom1904: false,
    strings: await readStrings(archive, partOfType(related, "sharedStrings")),
    formats: await readFormats(archive, partOfType(related, "styles")),
  };

  const sheets: Source[] = [];
  await archive.read(book, {
    open(name, attribute) {
      if (name === "workbookPr")
        lookups.isFrom1904 ||= /^(1|true)$/.test(attribute("date1904") ?? "");
      const target = name === "sheet" && related.find(({ id }) => id === attribute("id"));
      if (!target || target.type !== "worksheet") return;
      const isHidden = (attribute("state") ?? "visible") !== "visible";
      let outline: Promise<SheetOutline> | undefined;
      const outlined = (): Promise<SheetOutline> =>
        (outline ??= outlineOf(archive.text(target.part)));
      sheets.push({
        sheet: { name: attribute("name") ?? "", isHidden, outline: outlined },
        rows: (onProgress) => rowsOf(archive, target.part, lookups, outlined, onProgress),
      });
    },
  });
  return sheets;
}

async function* rowsOf(
  archive: Archive,
  part: string,
  lookups: Lookups,
  outline: () => Promise<SheetOutline>,
  onProgress?: (share: number) => void,
): AsyncGenerator<Range> {
  const reader = new SheetReader(lookups);
  const filler = new MergeFiller((await outline()).merges);
  for await (const share of archive.stream(part, reader)) {
    yield reader.takeRows().map((row) => filler.next(row));
    onProgress?.(share);
  }
}

async function relationshipsOf(archive: Archive, part: string): Promise<Relationship[]> {
  const { dir, base } = path.posix.parse(part);
  const list = path.posix.join(dir, "_rels", `${base}.rels`);
  const relationships: Relationship[] = [];
  if (!archive.has(list)) return relationships;
  await archive.read(list, {
    open(name, attribute) {
      if (name !== "Relationship") return;
      relationships.push({
        id: attribute("Id"),
        type: path.posix.basename(attribute("Type") ?? ""),
        part: path.posix.resolve("/", dir, attribute("Target") ?? "").slice(1),
      });
    },
  });
  return relationships;
}

function partOfType(relationships: readonly Relationship[], wanted: string): string | undefined {
  return relationships.find(({ type }) => type === wanted)?.part;
}

async function readStrings(archive: Archive, part: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!part || !archive.has(part)) return strings;
  const collector = new TextCollector();
  await archive.read(part, {
    open: (name) => collector.open(name),
    text: (text) => collector.text(text),
    close(name) {
      collector.close(name);
      if (name === "si") strings.push(collector.take() ?? "");
    },
  });
  return strings;
}

async function readFormats(archive: Archive, part: string | undefined): Promise<string[]> {
  const formats: string[] = [];
  if (!part || !archive.has(part)) return formats;
  const custom = new Map<number, string | undefined>();
  let isInCellStyles = false;
  await archive.read(part, {
    open(name, attribute) {
      const id = Number(attribute("numFmtId"));
      if (name === "numFmt" && !custom.has(id)) custom.set(id, attribute("formatCode"));
      if (name === "cellXfs") isInCellStyles = true;
      if (name === "xf" && isInCellStyles) formats.push(custom.get(id) ?? builtInFormat(id));
    },
    close(name) {
      if (name === "cellXfs") isInCellStyles = false;
    },
  });
  return formats;
}
