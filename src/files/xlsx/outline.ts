import type { Merge } from "../../tables/merges";
import { columnOf } from "./sheet-reader";

/** What a sheet says of its rows apart from their cells. */
export interface SheetOutline {
  /** Those that span several rows. */
  readonly merges: readonly Merge[];
  /** By hand or by a filter. */
  readonly hiddenRows: number;
}

const MERGE = /<(?:\w+:)?mergeCell\s[^>]*?ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)/g;
const HIDDEN_ROW = /<(?:\w+:)?row\s[^>]*?hidden=["'](?:1|true)["'][^>/]*>/g;

/**
 * Merges are listed after the rows that they affect, so they take a reading of their own. It looks
 * for two tags without parsing the rest, and so costs little more than the unpacking.
 */
export async function outlineOf(xml: AsyncIterable<[string, number]>): Promise<SheetOutline> {
  const merges: Merge[] = [];
  let hiddenRows = 0;
  let rest = "";
  for await (const [piece] of xml) {
    const text = rest + piece;
    const end = text.lastIndexOf(">") + 1;
    const tags = text.slice(0, end);
    rest = text.slice(end);
    if (tags.includes("hidden")) hiddenRows += tags.match(HIDDEN_ROW)?.length ?? 0;
    if (!tags.includes("mergeCell")) continue;
    for (const [, letters, top, bottom] of tags.matchAll(MERGE)) {
      const rowCount = Number(bottom) - Number(top) + 1;
      if (rowCount > 1) merges.push({ row: Number(top) - 1, column: columnOf(letters), rowCount });
    }
  }
  return { merges, hiddenRows };
}
