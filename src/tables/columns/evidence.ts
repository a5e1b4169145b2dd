import type { Cell, Range } from "../../cells/cell";
import type { Defaults } from "../defaults";
import type { Field } from "../fields";
import type { Purpose } from "../purpose";
import { firstReading, isEmpty, partsOf, textOf } from "../text/cell-parts";
import { inEnglish } from "../vocabulary/translate";
import { checked, type Choice, type Column } from "./column";
import { markOfColumn } from "./number-style";

/** A few strays, such as a row of totals, do not overturn what a column shows. */
const CLEAR_MAJORITY = 0.75;

export function most<Value>(values: readonly Value[], test: (value: Value) => unknown): boolean {
  return values.length > 0 && values.filter(test).length >= CLEAR_MAJORITY * values.length;
}

/** The columns as judged so far, with the first rows to judge them by. */
export class Evidence {
  readonly columns: Column[] = [];
  private readonly filledCells: Cell[][] = [];
  private readonly headerWords: string[] = [];

  constructor(
    readonly rows: Range,
    readonly purpose: Purpose,
    readonly defaults: Defaults,
  ) {}

  all(field: Field | undefined): Column[] {
    return this.columns.filter((column) => column.field === field);
  }

  /** Those that the user has not spoken for, and that a judge may therefore overrule. */
  open(field: Field | undefined): Column[] {
    return this.all(field).filter(({ isCorrected }) => !isCorrected);
  }

  /** The first that can be read and has something in it. */
  sound(field: Field): Column | undefined {
    return this.all(field).find((column) => !column.fault && this.filled(column).length > 0);
  }

  /** Whether the purpose needs it, and neither a column nor a default gives it. */
  lacks(field: Field): boolean {
    const isGiven = (column: Column): boolean =>
      (column.gives ?? column.field) === field && !column.fault && this.filled(column).length > 0;
    return (
      this.purpose.needs.includes(field) && !(field in this.defaults) && !this.columns.some(isGiven)
    );
  }

  filled({ index }: Pick<Column, "index">): readonly Cell[] {
    return (this.filledCells[index] ??= this.rows
      .map((row) => row[index])
      .filter((cell) => !isEmpty(cell)));
  }

  /** How many of its cells hold anything but a zero. */
  fullness(column: Column): number {
    const readings = this.filled(column).map((cell) => partsOf(cell)?.readings);
    return readings.filter((one) => !one || firstReading(one) !== 0).length;
  }

  /** Those whose headers, in English, match. */
  headed(pattern: RegExp): Column[] {
    return this.columns.filter((column) => pattern.test(this.words(column)));
  }

  texts(column: Column): string[] {
    return this.filled(column).map(textOf);
  }

  /** Its header's words, in English. */
  words({ index, header }: Column): string {
    return (this.headerWords[index] ??= inEnglish(header.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")));
  }

  /** The bare numbers of each row that has one above 0 in all these columns. */
  figures(...columns: Column[]): number[][] {
    return this.figuresOf(this.rows, columns);
  }

  /** The same for the rows whose text in `told` passes the test. */
  figuresWhere(told: Column, test: (text: string) => boolean, ...columns: Column[]): number[][] {
    const rows = this.rows.filter((row) => test(textOf(row[told.index])));
    return this.figuresOf(rows, columns);
  }

  private figuresOf(rows: Range, columns: readonly Column[]): number[][] {
    const marks = columns.map(({ index }) => markOfColumn(this.rows, index) ?? ".");
    const numberIn = (cell: Cell, place: number): number => {
      const readings = partsOf(cell)?.readings;
      return readings ? (readings[marks[place]] ?? firstReading(readings)) : 0;
    };
    return rows
      .map((row) => columns.map(({ index }, place) => numberIn(row[index], place)))
      .filter((numbers) => numbers.every((number) => number > 0));
  }

  change({ index }: Column, changes: Partial<Column>, assumption?: string): Column {
    const column = { ...this.columns[index], ...changes };
    if (assumption) column.assumptions = [...(column.assumptions ?? []), assumption];
    return (this.columns[index] = column);
  }

  /** Reads it as another field than its header names, which makes it a loose match. */
  recast(column: Column, changes: Partial<Column>, assumption?: string): Column {
    const recast = this.change(column, { isLoose: true, ...changes }, assumption);
    return (this.columns[column.index] = checked(recast));
  }

  ask(column: Column, fault: string, ...choices: Choice[]): void {
    this.change(column, { fault, choices });
  }

  /** Leaves it unread. */
  drop({ index, header, isCorrected }: Column, assumption?: string): void {
    this.columns[index] = {
      index,
      header,
      ...(isCorrected && { isCorrected }),
      ...(assumption && { assumptions: [assumption] }),
    };
  }
}
