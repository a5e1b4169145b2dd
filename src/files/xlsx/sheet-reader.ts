import type { Cell } from "../../cells/cell";
import { formattedCell } from "../../cells/formatted";
import { MOST_COLUMNS, MOST_SHEET_ROWS } from "../limits";
import type { XmlHandler } from "./xml";

export interface Lookups {
  readonly strings: readonly string[];
  /** The number format of each cell style. */
  readonly formats: readonly string[];
  /** Old workbooks from a Mac count their dates from 1904. */
  readonly isFrom1904: boolean;
}

/** A script that writes a workbook leaves its formulas without results. Such a cell is no blank. */
const UNCALCULATED = "formula with no saved result";

/** Gathers the text of a cell or a shared string from its runs, less any phonetic guide. */
export class TextCollector {
  private collected: string | undefined;
  private isInText = false;
  private isInGuide = false;
  private isInline = false;

  open(name: string): void {
    if (name === "rPh") this.isInGuide = true;
    // Some writers put a value beside a cell's own text.
    if (name === "is") [this.collected, this.isInline] = [undefined, true];
    this.isInText = (name === "t" || (name === "v" && !this.isInline)) && !this.isInGuide;
    if (this.isInText) this.collected ??= "";
  }

  text(text: string): void {
    if (this.isInText) this.collected += text;
  }

  close(name: string): void {
    this.isInText = false;
    if (name === "rPh") this.isInGuide = false;
  }

  take(): string | undefined {
    const text = this.collected;
    [this.collected, this.isInline] = [undefined, false];
    return text?.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
  }
}

/** Turns a worksheet's XML into rows. A formula counts as the result that was saved with it. */
export class SheetReader implements XmlHandler {
  private rows: Cell[][] = [];
  private rowCount = 0;
  private row: Cell[] = [];
  private cell = { column: 0, type: "n", format: "", hasFormula: false };
  private readonly collector = new TextCollector();

  constructor(private readonly lookups: Lookups) {}

  /** The rows completed since the last call. */
  takeRows(): Cell[][] {
    return this.rows.splice(0);
  }

  open(name: string, attribute: (name: string) => string | undefined): void {
    this.collector.open(name);
    if (name === "f") this.cell.hasFormula = true;
    if (name === "row") this.startRow(Number(attribute("r") ?? this.rowCount + 1));
    if (name !== "c") return;
    const address = attribute("r");
    const column = address ? columnOf(address) : this.cell.column + 1;
    if (column >= MOST_COLUMNS) throw new Error("a row is wider than a sheet");
    const format = this.lookups.formats[Number(attribute("s") ?? 0)] ?? "";
    this.cell = { column, type: attribute("t") ?? "n", format, hasFormula: false };
  }

  text(text: string): void {
    this.collector.text(text);
  }

  close(name: string): void {
    this.collector.close(name);
    if (name === "row") this.rows.push(this.row);
    if (name !== "c") return;
    const value = this.valueOf(this.collector.take());
    if (value === "") return;
    while (this.row.length < this.cell.column) this.row.push("");
    this.row[this.cell.column] = value;
  }

  /** Empty rows are not stored, but they count in row numbers. */
  private startRow(number: number): void {
    if (number > MOST_SHEET_ROWS) throw new Error("it has more rows than a sheet");
    while (++this.rowCount < number) this.rows.push([]);
    this.row = [];
    this.cell.column = -1;
  }

  private valueOf(text: string | undefined): Cell {
    const { type, format, hasFormula } = this.cell;
    if (!text) return hasFormula && (type !== "str" || text === undefined) ? UNCALCULATED : "";
    if (type === "s") return this.lookups.strings[Number(text)] ?? "#REF!";
    if (type === "b") return text === "1" || text === "true";
    const number = Number(text);
    if (type !== "n" || !Number.isFinite(number)) return text;
    return formattedCell(number, format, this.lookups.isFrom1904);
  }
}

export function columnOf(address: string): number {
  let column = 0;
  for (let index = 0; address.charCodeAt(index) >= 65; index++) {
    column = column * 26 + (address.charCodeAt(index) % 32);
  }
  return column - 1;
}
