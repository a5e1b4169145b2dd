import { type Cell, plain } from "../../cells/cell";
import type { Item } from "../../model/item";
import { Refusal } from "../../refusal";
import { type Column, isInCases } from "../columns/column";
import type { Defaults } from "../defaults";
import type { Field } from "../fields";
import { textOf } from "../layout";
import { isEmpty } from "../text/cell-parts";
import { readFigure, type Setting } from "./model-units";

export type SettledColumn = Column & Setting;

/** What all the rows of a table are read by. */
export interface Reading {
  readonly columns: Readonly<Partial<Record<Field, SettledColumn>>>;
  readonly defaults: Defaults;
  itemOf(row: Row): Item;
  /** Every name and code of the row's product. */
  keysOf(row: Row): string[];
}

/** One row as named values, in days and single units. A bad value throws a Refusal when asked for. */
export class Row {
  /** What was assumed or taken from elsewhere, in sentences, for the end of the row's note. */
  note = "";

  constructor(
    /** Counted from the top of the table, from 0. */
    readonly index: number,
    readonly cells: readonly Cell[],
    /** Its name with its variant, or else its code; "" if it has neither. */
    readonly product: string | number,
    private readonly reading: Reading,
  ) {}

  /** The texts by which another table may know the product: its codes first, then its names. */
  get keys(): string[] {
    return this.reading.keysOf(this);
  }

  item(): Item {
    return this.reading.itemOf(this);
  }

  cell(field: Field): Cell {
    const column = this.reading.columns[field];
    return column && this.cells[column.index];
  }

  /** The row's own text, or else the default, or else "". */
  text(field: Field): string {
    return textOf(this.cell(field)) || textOf(this.reading.defaults[field]);
  }

  /** The row's own value, or the default where it is blank or 0. Undefined if there is neither. */
  number(field: Field): number | undefined {
    const own = this.ownNumber(field);
    return own || ((this.reading.defaults[field] as number | undefined) ?? own);
  }

  ownNumber(field: Field): number | undefined {
    const column = this.reading.columns[field];
    if (!column) return undefined;
    const cell = this.cells[column.index];
    if (isEmpty(cell)) return plain(cell) === "" ? undefined : 0;
    const value = readFigure(field, cell, column);
    return value && isInCases(column) ? value * this.caseSize(field) : value;
  }

  addNote(sentence: string): void {
    if (!this.note.includes(sentence)) this.note = `${this.note} ${sentence}`.trim();
  }

  private caseSize(field: Field): number {
    const size = this.number("case_pack");
    if (size) return size;
    throw new Refusal(`${field} is in cases, so it needs a case_pack.`, field);
  }
}
