import { nextTask } from "../numerics/pacer";
import type { Area, Block, SheetCell } from "../reports/sheet";
import type { WriteOptions } from "../taskpane/workbook";

/** Consecutive rows of one block, and where on the sheet they go. */
export interface Piece extends Area {
  readonly rows: readonly (readonly SheetCell[])[];
}

/** What a host writes in one go: part of a large block, or several small ones. */
export type Chunk = readonly Piece[];

/** Excel on the web refuses a request of 5 MB. The margin covers hosts that escape more than we count. */
const CHUNK_BYTES = 1_000_000;
/** Making a row may solve a product, on the thread that the pane and the formulas share. */
const CHUNK_MILLISECONDS = 50;
/** What a request spends on saying where a piece goes. */
const PIECE_BYTES = 500;

const encoder = new TextEncoder();

/**
 * Hands the blocks' cells to `write` one chunk at a time, in order. Between chunks it reports
 * progress and lets the page handle events; once aborted, it rejects with the signal's reason.
 */
export async function writeInChunks(
  blocks: readonly Block[],
  write: (chunk: Chunk) => Promise<void> | void,
  { signal, onProgress }: WriteOptions = {},
): Promise<void> {
  const total = cellCount(blocks);
  let written = 0;
  if (signal?.aborted) throw signal.reason;
  for (const chunk of chunksOf(blocks)) {
    await write(chunk);
    written += cellCount(chunk);
    onProgress?.(written / total);
    await nextTask();
    if (signal?.aborted) throw signal.reason;
  }
}

function* chunksOf(blocks: readonly Block[]): Generator<Chunk> {
  let chunk: Piece[] = [];
  let bytes = 0;
  let deadline = performance.now() + CHUNK_MILLISECONDS;
  for (const block of blocks) {
    const { column, columnCount } = block;
    for (let index = 0; index < block.rowCount;) {
      const row = block.row + index;
      const rows: (readonly SheetCell[])[] = [];
      let isFull = false;
      bytes += PIECE_BYTES;
      while (index < block.rowCount && !isFull) {
        const cells = block.rowAt(index++);
        rows.push(cells);
        bytes += encoder.encode(JSON.stringify(cells)).length;
        isFull = bytes >= CHUNK_BYTES || performance.now() >= deadline;
      }
      chunk.push({ row, column, rowCount: rows.length, columnCount, rows });
      if (isFull) {
        yield chunk;
        chunk = [];
        bytes = 0;
        deadline = performance.now() + CHUNK_MILLISECONDS;
      }
    }
  }
  if (chunk.length > 0) yield chunk;
}

function cellCount(areas: readonly Area[]): number {
  return areas.reduce((sum, area) => sum + area.rowCount * area.columnCount, 0);
}
