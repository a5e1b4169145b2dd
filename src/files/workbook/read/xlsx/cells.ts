import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { relative } from "../../../../reports/layout/address";
import { MOST_COLUMNS, MOST_SHEET_ROWS } from "../../../limits";
import { columnOf, TextCollector } from "../../../xlsx/sheet-reader";
import type { Attribute, XmlHandler } from "../../../xlsx/xml";
import type { BookCell, CellStyle, Line, Value } from "../../book";
import { parseArea } from "../../references";
import { typedFormula } from "../../stored-formulas";
import { dayNumberOf, from1904 } from "../dates";
import { type Reading, sharedString } from "../reading";
import { isTrue } from "../tree";
import type { Styles } from "./styles";

export type DraftCell = { -readonly [Key in keyof BookCell]: BookCell[Key] };

/** What all the sheets of a file share. */
export interface Shared {
  readonly reading: Reading;
  readonly strings: readonly string[];
  readonly styles: Styles;
  /** Old workbooks from a Mac count their days from 1904. */
  readonly isFrom1904: boolean;
}

export interface PlacedCell {
  readonly row: number;
  readonly column: number;
  readonly cell: DraftCell;
}

/** Reads the `sheetData` of a worksheet. */
export class CellReader implements XmlHandler {
  readonly rows: DraftCell[][] = [];
  readonly rowLines = new Map<number, Line>();
  readonly formulas: PlacedCell[] = [];
  private row = -1;
  private column = -1;
  private type: string | undefined;
  private style: CellStyle | undefined;
  private formula: { text: string; kind?: string; group?: string; filled?: string } | undefined;
  private isInFormula = false;
  private readonly collector = new TextCollector();
  /** A formula that was filled down is stored once, and its other cells give only its number. */
  private readonly groups = new Map<string | undefined, string>();
  private readonly members: (PlacedCell & { group?: string })[] = [];

  constructor(private readonly shared: Shared) {}

  open(name: string, attribute: Attribute): void {
    this.collector.open(name);
    if (name === "c") this.startCell(attribute);
    else if (name === "row") this.startRow(attribute);
    else if (name === "f") {
      const [kind, group, filled] = ["t", "si", "ref"].map(attribute);
      this.formula = { text: "", kind, group, filled };
      this.isInFormula = true;
    }
  }

  text(text: string): void {
    if (this.isInFormula && this.formula) this.formula.text += text;
    else this.collector.text(text);
  }

  close(name: string): void {
    this.collector.close(name);
    this.isInFormula = false;
    if (name !== "c") return;
    const { row, column, style, formula } = this;
    const value = this.valueOf(this.collector.take());
    if (value === undefined && !style && !formula) return;
    const cell: DraftCell = { value, style };
    (this.rows[row] ??= [])[column] = cell;
    this.shared.reading.countCells(1);
    if (formula) this.addFormula({ row, column, cell }, formula);
  }

  /** Call after the last cell, since a group's formula may come after its other cells. */
  finish(): void {
    for (const { row, column, cell, group } of this.members) {
      const formula = this.groups.get(group);
      if (!formula) continue;
      cell.formula = translateFormulaToA1(formula, relative(row, column));
      this.formulas.push({ row, column, cell });
    }
  }

  private startRow(attribute: Attribute): void {
    this.row = Number(attribute("r") ?? this.row + 2) - 1;
    this.column = -1;
    if (!(this.row >= 0 && this.row < MOST_SHEET_ROWS)) throw new Error("a row is off the sheet");
    const size = isTrue(attribute("customHeight")) ? Number(attribute("ht")) : NaN;
    const isHidden = isTrue(attribute("hidden")) || size === 0;
    const hasStyle = isTrue(attribute("customFormat"));
    const style = hasStyle ? this.shared.styles.ofCells[Number(attribute("s"))] : undefined;
    if (size || isHidden || style) {
      this.rowLines.set(this.row, { size: size || undefined, isHidden, style });
    }
  }

  private startCell(attribute: Attribute): void {
    const address = attribute("r");
    this.column = address ? columnOf(address) : this.column + 1;
    if (this.column < 0 || this.column >= MOST_COLUMNS) throw new Error("a cell is off the sheet");
    this.type = attribute("t");
    this.style = this.shared.styles.ofCells[Number(attribute("s") ?? 0)];
    this.formula = undefined;
  }

  private valueOf(text: string | undefined): Value | undefined {
    const { type = "n", shared } = this;
    if (!text) return type === "str" ? text : undefined;
    if (type === "s") return sharedString(shared.strings, Number(text));
    if (type === "b") return isTrue(text);
    if (type === "e") return { error: text };
    if (type === "d") return dayNumberOf(text) ?? text;
    const number = Number(text);
    if (type !== "n" || !Number.isFinite(number)) return text;
    return shared.isFrom1904 ? from1904(number, this.style) : number;
  }

  private addFormula(placed: PlacedCell, stored: NonNullable<CellReader["formula"]>): void {
    const { row, column, cell } = placed;
    const { text, kind, group, filled } = stored;
    if (kind === "dataTable") this.shared.reading.leftOut.add("data tables (their values stay)");
    if (!text.trim()) {
      if (kind === "shared") this.members.push({ ...placed, group });
      return;
    }
    cell.formula = typedFormula(text);
    this.formulas.push(placed);
    if (kind === "shared") {
      this.groups.set(group, translateFormulaToR1C1(cell.formula, relative(row, column)));
    }
    const area = kind === "array" ? parseArea(filled ?? "")?.area : undefined;
    if (area) cell.spill = { rowCount: area.rowCount, columnCount: area.columnCount };
  }
}
