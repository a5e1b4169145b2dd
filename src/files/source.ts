import { HEAD_ROWS } from "../tables/layout";
import type { Cell, Range } from "../cells/cell";
import type { SheetOutline } from "./xlsx/outline";

/** What a file is written from. Text stays text, whatever it looks like. */
export type WrittenCell = string | number;

/** A table in a file, which can be read as often as needed without being held in memory. */
export interface Source {
  /** Of a workbook's sheet. */
  readonly sheet?: {
    readonly name: string;
    readonly isHidden: boolean;
    outline?(): Promise<SheetOutline>;
  };
  readonly delimiter?: string;
  /** A guess at the encoding, which the user should know of. */
  readonly warning?: string;
  /** `onProgress` gets the share read so far, from 0 to 1. */
  rows(onProgress?: (share: number) => void): AsyncIterable<Range>;
}

/** The first rows, in which the header lies. */
export async function headOf(source: Source): Promise<Range> {
  let head: (readonly Cell[])[] = [];
  for await (const batch of source.rows()) {
    head = head.concat(batch.slice(0, HEAD_ROWS - head.length));
    if (head.length === HEAD_ROWS) break;
  }
  return head;
}
