/**
 * The values of an xls file, with their number formats. hucre's reader loses percentages and the
 * texts of filled-down formulas, and writes a chart's numbers over the cells of its sheet.
 */
import { Refusal } from "../../../../refusal";
import { area } from "../../../../reports/layout/address";
import type { Area } from "../../../../reports/sheet";
import { builtInFormat } from "../../../xlsx/built-in-formats";
import type { Book, BookCell, BookSheet, CellStyle, Line, Value } from "../../book";
import { from1904 } from "../dates";
import { type Reading, sharedString } from "../reading";
import { streamsOf, viewOf } from "./compound-file";
import { type BinaryRecord, recordsOf } from "./records";

const KIND = {
  ...{ start: 0x809, password: 0x2f, from1904: 0x22, sheet: 0x85 },
  ...{ format: 0x41e, style: 0xe0, strings: 0xfc, row: 0x208, merges: 0xe5 },
  ...{ number: 0x203, packed: 0x27e, packedRun: 0xbd, sharedText: 0xfd, truthOrError: 0x205 },
  ...{ text: 0x204, richText: 0xd6, formula: 0x06, formulaText: 0x207 },
};
const EXCEL_97 = 0x600;
const HIDDEN_ROW = 0x20;
const ERRORS: Partial<Record<number, string>> = {
  ...{ 0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!" },
  ...{ 29: "#NAME?", 36: "#NUM!", 42: "#N/A" },
};

/** What all the sheets share. */
interface Shared {
  readonly sheets: { name: string; offset: number; isHidden: boolean }[];
  readonly strings: string[];
  readonly styles: (CellStyle | undefined)[];
  isFrom1904: boolean;
}

export async function readXls(bytes: Uint8Array, reading: Reading): Promise<Book> {
  const streams = streamsOf(bytes);
  // A newer workbook with a password is wrapped in the old container.
  if (streams.has("ENCRYPTEDPACKAGE")) throw reading.locked();
  const stream = streams.get("WORKBOOK")?.();
  if (!stream || viewOf(stream).getUint16(4, true) !== EXCEL_97) {
    throw new Refusal(
      `${reading.file} is no workbook of Excel 97 or later. Save it as xlsx or CSV.`,
    );
  }
  const shared = readShared(stream, reading);
  const sheets: BookSheet[] = [];
  for (const { name, offset, isHidden } of shared.sheets) {
    const reader = new SheetReader(shared, reading);
    for (const record of recordsOf(stream, offset)) reader.add(record);
    const { rows, rowLines, merges } = reader;
    sheets.push({ name, isHidden, rows, rowLines, merges });
    await reading.pause(sheets.length / shared.sheets.length);
  }
  return { sheets };
}

function readShared(stream: Uint8Array, reading: Reading): Shared {
  const shared: Shared = { sheets: [], strings: [], styles: [], isFrom1904: false };
  const formats = new Map<number, string>();
  for (const record of recordsOf(stream, 0)) {
    const { kind } = record;
    if (kind === KIND.password) throw reading.locked();
    if (kind === KIND.from1904) shared.isFrom1904 = record.short() === 1;
    if (kind === KIND.format) formats.set(record.short(), record.text());
    if (kind === KIND.style) {
      const id = record.long() >>> 16;
      const numberFormat = formats.get(id) ?? builtInFormat(id) ?? "General";
      shared.styles.push(/^general$/i.test(numberFormat) ? undefined : { numberFormat });
    }
    if (kind === KIND.sheet) {
      const [offset, state, type] = [record.long(), record.byte(), record.byte()];
      const name = record.text(record.byte());
      if (type === 0) shared.sheets.push({ name, offset, isHidden: (state & 3) > 0 });
    }
    if (kind === KIND.strings) {
      // The counts that come first are wrong in some programs' files.
      record.skip(8);
      while (!record.isDone) shared.strings.push(record.text());
    }
  }
  return shared;
}

class SheetReader {
  readonly rows: BookCell[][] = [];
  readonly rowLines = new Map<number, Line>();
  readonly merges: Area[] = [];
  /** The cell last named. A formula's text comes in a later record. */
  private place = { row: 0, column: 0, style: 0 };

  constructor(
    private readonly shared: Shared,
    private readonly reading: Reading,
  ) {}

  add(record: BinaryRecord): void {
    switch (record.kind) {
      case KIND.number:
        return this.at(record).set(record.bytes(8).getFloat64(0, true));
      case KIND.packed:
        return this.at(record).set(unpacked(record.long()));
      case KIND.packedRun:
        this.at(record).set(unpacked(record.long()));
        while (record.rest > 2) {
          this.place = { ...this.place, column: this.place.column + 1, style: record.short() };
          this.set(unpacked(record.long()));
        }
        return;
      case KIND.sharedText:
        return this.at(record).set(sharedString(this.shared.strings, record.long()));
      case KIND.text:
      case KIND.richText:
        return this.at(record).set(record.text());
      case KIND.truthOrError:
        return this.at(record).set(truthOrError(record.byte(), record.byte() === 1));
      case KIND.formula:
        return this.at(record).set(resultOf(record.bytes(8)));
      case KIND.formulaText:
        return this.set(record.text());
      case KIND.row: {
        const row = record.short();
        record.skip(10);
        if (record.byte() & HIDDEN_ROW) this.rowLines.set(row, { isHidden: true });
        return;
      }
      case KIND.merges:
        for (let left = record.short(); left > 0; left--) {
          const [top, bottom, first, last] = Array.from({ length: 4 }, () => record.short());
          this.merges.push(area(top, first, bottom - top + 1, last - first + 1));
        }
    }
  }

  private at(record: BinaryRecord): this {
    this.place = { row: record.short(), column: record.short(), style: record.short() };
    return this;
  }

  private set(stored: Value): void {
    if (stored === "") return;
    const { row, column } = this.place;
    const style = this.shared.styles[this.place.style];
    const isShifted = this.shared.isFrom1904 && typeof stored === "number";
    (this.rows[row] ??= [])[column] = {
      value: isShifted ? from1904(stored, style) : stored,
      style,
    };
    this.reading.countCells(1);
  }
}

/** Thirty bits hold a whole number or the start of a double, perhaps in hundredths. */
function unpacked(bits: number): number {
  const double = new DataView(new ArrayBuffer(8));
  double.setInt32(0, bits & ~3);
  return (bits & 2 ? bits >> 2 : double.getFloat64(0)) / (bits & 1 ? 100 : 1);
}

function truthOrError(code: number, isError: boolean): Value {
  return isError ? { error: ERRORS[code] ?? "#VALUE!" } : code !== 0;
}

/** What is no number is marked by two bytes that no number has. */
function resultOf(result: DataView): Value {
  if (result.getUint16(6) !== 0xffff) return result.getFloat64(0, true);
  const type = result.getUint8(0);
  return type === 1 || type === 2 ? truthOrError(result.getUint8(2), type === 2) : "";
}
