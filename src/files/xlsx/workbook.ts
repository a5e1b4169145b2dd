import type { Range } from "../../cells/cell";
import { MergeFiller } from "../../tables/merges";
import type { Source } from "../source";
import { Archive } from "./archive";
import { builtInFormat } from "./built-in-formats";
import { type SheetOutline, outlineOf } from "./outline";
import { contentsOf } from "./package";
import { type Lookups, SheetReader } from "./sheet-reader";

/**
 * The sheets of an xlsx file. Ready-made readers hold a whole sheet in memory, and drop what a
 * plan depends on: errors, percentage formats, and the zeros that a format puts before a code.
 */
export async function openWorkbook(file: string): Promise<Source[]> {
  const archive = await Archive.open(file);
  const { main, links, strings, partOf } = await contentsOf(archive, file);
  const formats = await readFormats(archive, partOf("styles"));
  const lookups = { isFrom1904: false, strings, formats };

  const sheets: Source[] = [];
  await archive.read(main, {
    open(name, attribute) {
      if (name === "workbookPr")
        lookups.isFrom1904 ||= /^(1|true)$/.test(attribute("date1904") ?? "");
      const target = name === "sheet" && links.find(({ id }) => id === attribute("id"));
      if (!target || target.kind !== "worksheet") return;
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

async function readFormats(archive: Archive, part: string | undefined): Promise<string[]> {
  const formats: string[] = [];
  if (!part) return formats;
  const custom = new Map<number, string | undefined>();
  let isInCellStyles = false;
  await archive.read(part, {
    open(name, attribute) {
      const id = Number(attribute("numFmtId"));
      if (name === "numFmt" && !custom.has(id)) custom.set(id, attribute("formatCode"));
      if (name === "cellXfs") isInCellStyles = true;
      if (name === "xf" && isInCellStyles)
        formats.push(custom.get(id) ?? builtInFormat(id, "¤") ?? "");
    },
    close(name) {
      if (name === "cellXfs") isInCellStyles = false;
    },
  });
  return formats;
}
