import { Refusal } from "../../refusal";
import { counted } from "../../wording";
import { LONGEST_LINE, MOST_COLUMNS } from "../limits";

/** What was read, and where the text goes on. */
type Read<Value> = readonly [value: Value, end: number];

/**
 * Splits delimited text into rows as it arrives. CSV libraries expect one kind of line end in a
 * file, and let one stray quote swallow the rows after it. Here any line end will do, and a quote
 * that is not closed properly is an ordinary character.
 */
export class Splitter {
  private text = "";
  private rowCount = 0;
  private isComplete = false;
  private readonly lineEnd = /[\r\n]/g;
  private readonly cellEnd: RegExp;

  constructor(private readonly delimiter: string) {
    this.cellEnd = new RegExp(`[\\r\\n\\u{${delimiter.charCodeAt(0).toString(16)}}]`, "gu");
  }

  /** The rows that this chunk completes. */
  push(chunk: string, isLast = false): string[][] {
    this.text += chunk;
    this.isComplete = isLast;
    const rows: string[][] = [];
    let start = 0;
    while (start < this.text.length) {
      const [row, end] = this.rowAt(start) ?? [undefined, this.text.length];
      // A last "\r" may be half of a line end.
      const isWhole = row && (isLast || end < this.text.length - Number(this.text[end] === "\r"));
      this.checkSize(row, end - start);
      if (!isWhole) break;
      rows.push(row);
      this.rowCount++;
      start = end + (this.text.startsWith("\r\n", end) ? 2 : 1);
    }
    this.text = this.text.slice(start);
    return rows;
  }

  private rowAt(start: number): Read<string[]> | undefined {
    const lineEnd = this.find(this.lineEnd, start);
    const line = this.text.slice(start, lineEnd);
    if (!line.includes('"')) return [split(line, this.delimiter), lineEnd];

    const row: string[] = [];
    for (let position = start; ; position++) {
      const cell = this.cellAt(position);
      if (!cell) return undefined;
      row.push(cell[0]);
      position = cell[1];
      if (this.text[position] !== this.delimiter) return [row, position];
    }
  }

  /** Undefined while more text is needed to tell. */
  private cellAt(start: number): Read<string> | undefined {
    const { text } = this;
    const opening = this.afterSpaces(start);
    if (text[opening] === '"') {
      let closing = text.indexOf('"', opening + 1);
      while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
      const mayClose = !this.isComplete && text.length - start < LONGEST_LINE / 2;
      if (closing < 0 && mayClose) return undefined;
      const end = this.afterSpaces(closing + 1);
      if (closing >= 0 && (text[end] === this.delimiter || this.find(this.cellEnd, end) === end)) {
        const cell = text.slice(opening + 1, closing);
        return [cell.includes('"') ? unguarded(cell.replace(/""/g, '"')) : cell, end];
      }
    }
    const end = this.find(this.cellEnd, start);
    return [unguarded(text.slice(start, end)), end];
  }

  private afterSpaces(start: number): number {
    let position = start;
    while (this.text[position] === " " && this.delimiter !== " ") position++;
    return position;
  }

  private find(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex - 1 : this.text.length;
  }

  private checkSize(row: readonly string[] | undefined, length: number): void {
    if (length <= LONGEST_LINE && (row?.length ?? 0) <= MOST_COLUMNS) return;
    throw new Refusal(
      `Row ${counted(this.rowCount + 1)} is too long. The limit is ${counted(LONGEST_LINE)} ` +
        `characters and ${counted(MOST_COLUMNS)} cells a line. Check that the file is a table.`,
    );
  }
}

/** As `String.split`, which takes twice as long. */
function split(line: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = line.indexOf(delimiter); end >= 0; end = line.indexOf(delimiter, start)) {
    cells.push(line.slice(start, end));
    start = end + 1;
  }
  cells.push(line.slice(start));
  return cells;
}

/** Exports write ="00123" to keep Excel from dropping the zeros. */
function unguarded(cell: string): string {
  return cell.startsWith('="') ? (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell) : cell;
}
