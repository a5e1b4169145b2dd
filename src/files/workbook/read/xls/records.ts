/** The records of a workbook from Excel 97 to 2003, as Microsoft's [MS-XLS] lays them out. */
import { viewOf } from "./compound-file";

const CONTINUE = 0x3c;
const TEXT = { isWide: 1, hasPhonetics: 4, hasRuns: 8 };

/** Read from start to end. A long record goes on in further pieces. */
export class BinaryRecord {
  private at = 0;

  constructor(
    readonly kind: number,
    private readonly pieces: DataView[],
  ) {}

  /** The bytes that are left in the present piece. */
  get rest(): number {
    return this.pieces[0].byteLength - this.at;
  }

  get isDone(): boolean {
    return this.rest === 0 && this.pieces.length === 1;
  }

  byte(): number {
    if (this.rest === 0) this.nextPiece();
    return this.pieces[0].getUint8(this.at++);
  }

  short(): number {
    return this.byte() | (this.byte() << 8);
  }

  long(): number {
    return this.short() | (this.short() << 16);
  }

  bytes(count: number): DataView {
    return viewOf(Uint8Array.from({ length: count }, () => this.byte()));
  }

  skip(count: number): void {
    for (let left = count; left > 0; left--) this.byte();
  }

  text(length = this.short()): string {
    const flags = this.byte();
    const runs = flags & TEXT.hasRuns ? this.short() : 0;
    const phonetics = flags & TEXT.hasPhonetics ? this.long() : 0;
    let isWide = flags & TEXT.isWide;
    const codes: number[] = [];
    while (codes.length < length) {
      // Each piece says afresh how wide its characters are.
      if (this.rest === 0) isWide = this.byte() & TEXT.isWide;
      codes.push(isWide ? this.short() : this.byte());
    }
    this.skip(4 * runs + phonetics);
    return String.fromCharCode(...codes);
  }

  private nextPiece(): void {
    if (this.pieces.length === 1) throw new Error("a record ends early");
    this.pieces.shift();
    this.at = 0;
  }
}

const START = 0x809;
const END = 0x0a;

/**
 * Those of the part that starts at `offset`, less any of the parts inside it: a chart brings cell
 * records of its own.
 */
export function* recordsOf(stream: Uint8Array, offset: number): Generator<BinaryRecord> {
  const view = viewOf(stream);
  const kindAt = (at: number): number => (at + 4 <= stream.length ? view.getUint16(at, true) : -1);
  if (kindAt(offset) !== START) throw new Error("a sheet is missing");
  let [at, depth] = [offset, 0];
  do {
    const kind = kindAt(at);
    if (kind < 0) throw new Error("a sheet has no end");
    const pieces: DataView[] = [];
    do {
      const end = at + 4 + view.getUint16(at + 2, true);
      pieces.push(viewOf(stream.subarray(at + 4, end)));
      at = end;
    } while (kindAt(at) === CONTINUE);
    depth += Number(kind === START) - Number(kind === END);
    if (depth === 1) yield new BinaryRecord(kind, pieces);
  } while (depth > 0);
}
