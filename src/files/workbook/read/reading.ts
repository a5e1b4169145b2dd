import { Pacer } from "../../../numerics/pacer";
import { Refusal } from "../../../refusal";
import { counted } from "../../../wording";

/** A browser ends a page at about 4 GB, and the preview's grid takes a third of that for so many. */
export const MOST_CELLS = 4_000_000;

export interface ReadOptions {
  readonly signal?: AbortSignal;
  /** Called with the share read so far, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** The reading of one file: its pace, its size so far, and what the user must be told of it. */
export class Reading {
  /** Kinds of thing, such as "macros". */
  readonly leftOut = new Set<string>();
  /** Whole sentences. */
  readonly remarks = new Set<string>();
  private readonly pacer: Pacer;
  private cellCount = 0;

  constructor(
    readonly file: string,
    private readonly options: ReadOptions = {},
  ) {
    this.pacer = new Pacer(options.signal);
  }

  countCells(count: number): void {
    this.cellCount += count;
    if (this.cellCount <= MOST_CELLS) return;
    throw new Refusal(
      `${this.file} has more than ${counted(MOST_CELLS)} cells, which is the limit. ` +
        "Split it, or save it as CSV for the shelflife command.",
    );
  }

  locked(): Refusal {
    return new Refusal(`${this.file} has a password. Save a copy without one, and open that.`);
  }

  /** Lets the page draw and the user cancel. */
  async pause(share?: number): Promise<void> {
    if (share !== undefined) this.options.onProgress?.(share);
    if (this.pacer.isDue()) await this.pacer.rest();
  }
}

/** A workbook keeps each text once, and its cells give only the text's number. */
export function sharedString(strings: readonly string[], index: number): string {
  if (strings[index] === undefined) throw new Error("the text of a cell is missing");
  return strings[index];
}
