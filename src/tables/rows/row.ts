import { type Cell, plain } from "../../cells/cell";
import type { Item } from "../../model/item";
import { Refusal } from "../../refusal";
import { given, quoted } from "../../wording";
import { type Column, measureOf } from "../columns/column";
import type { Defaults } from "../defaults";
import { countsUnits, type Field, FIELDS, isMoney } from "../fields";
import { isEmpty, isFigure, partsOf, textOf } from "../text/cell-parts";
import { lengthIn } from "../text/lengths";
import { figureInCases, isCaseWord, isMeasure, namesContents, packIn } from "../text/packs";
import { periodNamed } from "../text/time-units";
import { readFigure, type Setting } from "./model-units";
import type { Naming } from "./namer";

export type SettledColumn = Column & Setting;

/** A quick way to a column's bare numbers. */
export interface Shortcut {
  readonly index: number;
  readonly read: (cell: Cell) => number | undefined;
}

/** What all the rows of a table are read by. */
export interface Reading {
  readonly columns: Readonly<Partial<Record<Field, SettledColumn>>>;
  readonly shortcuts: ReadonlyMap<Field, Shortcut>;
  readonly defaults: Defaults;
  itemOf(row: Row): Item;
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
    readonly naming: Naming,
    private readonly reading: Reading,
  ) {}

  /** Its name with its variant, or else its code; "" if it has neither. */
  get product(): string | number {
    return this.naming.product;
  }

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
    const shortcut = this.reading.shortcuts.get(field);
    const bare = shortcut?.read(this.cells[shortcut.index]);
    if (bare !== undefined) return bare;

    const column = this.reading.columns[field];
    if (!column) return this.fromTotal(field);
    const cell = this.cells[column.index];
    if (isEmpty(cell)) return plain(cell) === "" ? undefined : 0;
    if (field === "case_pack") return this.packSize(cell, column);
    const cases = countsUnits(field) ? figureInCases(cell) : undefined;
    const value = readFigure(field, cases ?? cell, this.withTimeUnit(field, cell, column));
    if (typeof cell === "string" && !isFigure(cell) && lengthIn(cell)?.kind === "range") {
      this.addNote(`${field} ${quoted(cell)} is taken as ${given(value)} days.`);
    }
    const isInCases = column.isInCases || cases !== undefined || isCaseWord(this.unitOf(column));
    if (!value || !isInCases) return value;
    return isMoney(field) ? value / this.caseSize(field) : value * this.caseSize(field);
  }

  /** Whether the figure came with a unit of time, so that it is known to be in days. */
  namesTime(field: Field): boolean {
    const column = this.reading.columns[field] ?? this.reading.columns.revenue;
    const cell = this.cell(field);
    const figures = lengthIn(cell)?.figures ?? [cell];
    return (
      Boolean(column?.period ?? column?.unitColumn !== undefined) ||
      figures.some((one) => partsOf(one)?.period)
    );
  }

  addNote(sentence: string): void {
    if (!this.note.includes(sentence)) this.note = `${this.note} ${sentence}`.trim();
  }

  /** What the column that holds this one's unit says in this row, or else "". */
  private unitOf({ unitColumn }: Column): string {
    return unitColumn === undefined ? "" : textOf(this.cells[unitColumn]);
  }

  private withTimeUnit(field: Field, cell: Cell, column: SettledColumn): Setting {
    const isTimed = column.unitColumn !== undefined && FIELDS[field].timePower !== 0;
    if (!isTimed || partsOf(cell)?.period) return column;
    const text = this.unitOf(column);
    const period = text === "" ? column.period : periodNamed(text);
    if (period?.days) return { ...column, period };
    const fault =
      text === "" ? "no unit" : `the unit ${quoted(text)}, which is no fixed number of days`;
    throw new Refusal(`${field} (${textOf(cell)}) has ${fault}.`, field);
  }

  /** 0 for contents such as 500 g, unless the price is for that very measure. */
  private packSize(cell: Cell, column: SettledColumn): number {
    const pack = isFigure(cell) ? undefined : packIn(cell);
    const count = pack?.count ?? readFigure("case_pack", cell, column);
    const unit = this.unitOf(column);
    const measure = pack?.measure ?? (unit && isMeasure(unit) ? unit.toLowerCase() : undefined);
    const priced = measureOf(this.reading.columns.price ?? {});
    const isContents = measure
      ? !priced || priced !== measureOf({ remark: measure })
      : !column.isCorrected && namesContents(String(this.product), count);
    if (!isContents) return count;
    this.addNote(
      `The pack size ${given(count)}${measure ? ` ${measure}` : ""} is taken as its contents, not as a case.`,
    );
    return 0;
  }

  private caseSize(field: Field): number {
    const size = this.number("case_pack");
    if (size) return size;
    throw new Refusal(`${field} is in cases, so it needs a case_pack.`, field);
  }

  /** A price or a cost from a total and the units sold, or those from revenue and the price. */
  private fromTotal(field: Field): number | undefined {
    const { columns } = this.reading;
    const source = field === "cost" ? "cost_of_goods" : "revenue";
    const column = columns[source];
    if (column?.gives !== field) return undefined;
    const total = this.ownNumber(source);
    if (!total) return total;
    const isGross = /gross/.test(column.name ?? "");
    const divisor =
      field === "rate"
        ? this.number("price")
        : (this.ownNumber(columns.rate ? "rate" : "units") ?? 0) -
          (isGross ? 0 : Math.abs(this.ownNumber("refunded") ?? 0));
    if (divisor && divisor > 0) return total / divisor;
    const needed = field === "rate" ? "a price" : "some units sold";
    throw new Refusal(
      `${field} comes from ${quoted(column.header)}, so it needs ${needed}.`,
      field,
    );
  }
}
