import { columnName } from "../../../reports/layout/address";
import type { Area } from "../../../reports/sheet";
import type { BookCell, Line, Row, Value } from "../book";
import { plainReference } from "../references";
import { isWellFormed, storedFormula } from "../stored-formulas";
import type { StyleSheet } from "./styles";
import { escaped } from "./xml";

const LONGEST_TEXT = 32_767;
/** The errors that a cell can store. Excel keeps newer ones, such as #SPILL!, as #VALUE! too. */
const STORED_ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;
/** What Excel might take for a formula, a number or a truth value if it were typed in. */
const NEEDS_QUOTE = /^([=+\-@']|[\d\s.,:/%()$€£e]+$|(true|false)$)/i;

/** Writes cells, and notes what the rest of the file must say about them. */
export class RowWriter {
  hasArrays = false;
  lacksResults = false;
  /** The areas that formulas fill with several results, since the list was last emptied. */
  readonly spills: Area[] = [];
  private readonly letters: string[] = [];

  constructor(private readonly styles: StyleSheet) {}

  /** Joined by hand, since this runs for every cell. A `fitted` height changes with later edits. */
  xml(row: number, cells: Row = [], line?: Line, fitted?: number): string {
    let xml = "";
    cells.forEach((cell, column) => {
      if (cell) xml += this.cellXml(row, column, cell);
    });
    if (!xml && !line) return "";
    const size = line?.size ?? fitted;
    const isSet = line?.size === undefined ? "" : ' customHeight="1"';
    const height = size === undefined ? "" : ` ht="${size}"${isSet}`;
    const style = line?.style ? ` s="${this.styles.ofCell(line.style)}" customFormat="1"` : "";
    return `<row r="${row + 1}"${style}${height}${line?.isHidden ? ' hidden="1"' : ""}>${xml}</row>`;
  }

  private cellXml(row: number, column: number, cell: BookCell): string {
    const { value, formula, style } = cell;
    if (formula && typeof value === "object" && !isWellFormed(formula)) {
      return this.cellXml(row, column, { value: formula, style });
    }
    const isText = typeof value === "string" && !formula;
    const place = this.styles.ofCell(style, isText && NEEDS_QUOTE.test(value));
    const address = (this.letters[column] ??= columnName(column)) + (row + 1);
    const start = `<c r="${address}"${place ? ` s="${place}"` : ""}`;
    // An empty text is a result only within a spill, where the cell must hold one.
    if (isText && value !== "") {
      return `${start} t="inlineStr"><is><t xml:space="preserve">${textOf(value)}</t></is></c>`;
    }
    const [type, stored] = storedValue(isText && !this.isSpilt(row, column) ? undefined : value);
    if (!formula) return stored ? `${start}${type}>${stored}</c>` : place ? `${start}/>` : "";

    const { text, needsArrays } = storedFormula(formula);
    if (value === undefined) this.lacksResults = true;
    if (!needsArrays && !cell.spill) return `${start}${type}><f>${escaped(text)}</f>${stored}</c>`;
    this.hasArrays = true;
    const filled = { row, column, rowCount: 1, columnCount: 1, ...cell.spill };
    if (filled.rowCount * filled.columnCount > 1) this.spills.push(filled);
    const array = `<f t="array" ref="${plainReference(filled)}">${escaped(text)}</f>`;
    return `${start}${type} cm="1">${array}${stored}</c>`;
  }

  private isSpilt(row: number, column: number): boolean {
    for (let index = this.spills.length - 1; index >= 0; index--) {
      const spill = this.spills[index];
      const [down, across] = [row - spill.row, column - spill.column];
      if (down < spill.rowCount && across >= 0 && across < spill.columnCount) return true;
    }
    return false;
  }
}

function storedValue(value: Value | undefined): [type: string, xml: string] {
  if (value === undefined) return ["", ""];
  if (typeof value === "string") return [' t="str"', `<v>${textOf(value)}</v>`];
  if (typeof value === "boolean") return [' t="b"', `<v>${Number(value)}</v>`];
  if (typeof value === "number") {
    return Number.isFinite(value) ? ["", `<v>${value}</v>`] : storedValue({ error: "#NUM!" });
  }
  return [' t="e"', `<v>${STORED_ERROR.test(value.error) ? value.error : "#VALUE!"}</v>`];
}

function textOf(text: string): string {
  return escaped(text.slice(0, LONGEST_TEXT));
}
