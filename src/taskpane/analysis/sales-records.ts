import { plain } from "../../cells/cell";
import { isNumberLike, readNumber } from "../../cells/numbers";
import { atMost } from "../../numerics/rounding";
import { Refusal } from "../../refusal";
import {
  type ClockName,
  CLOCKS,
  type Life,
  type SalesRecord,
} from "../../reports/analysis/fit-study";
import { columnName, relative } from "../../reports/layout/address";
import { given } from "../../wording";
import type { Selection } from "../workbook";

/** Which of the selected columns holds what, and how the first counts. */
export interface Columns {
  readonly time: number;
  readonly sales: number;
  readonly clock: ClockName;
}

const TIME_HEADER = /\bage\b|left|remain|expir|since|deliver|^(hour|day|week|month|year)s?\b/i;
const SALES_HEADER = /sales|sold|units|demand|quantity|qty/i;

/** The text in a column's first cell, if that is a header. */
function headerOf({ values }: Selection, column: number): string {
  const cell = plain(values[0][column]);
  return typeof cell === "string" && !isNumberLike(cell) ? cell : "";
}

/** Such as "B: Units sold". */
export function columnLabels(selection: Selection): string[] {
  return selection.values[0].map((_, column) => {
    const [letter, header] = [columnName(selection.column + column), headerOf(selection, column)];
    return header ? `${letter}: ${header}` : `Column ${letter}`;
  });
}

/** Goes by the headers. Without them, the first column of numbers is the age and the next the sales. */
export function guessColumns(selection: Selection): Columns {
  const { values } = selection;
  const numeric = (values[0] ?? [])
    .map((_, column) => column)
    .filter((column) => values.some((row) => isNumberLike(row[column])));
  if (numeric.length < 2) {
    throw new Error("Select two columns of numbers: how old the stock was, and what it sold.");
  }
  const headed = (pattern: RegExp, taken?: number): number | undefined =>
    numeric.find((column) => column !== taken && pattern.test(headerOf(selection, column)));
  const other = (taken?: number): number => (numeric[0] === taken ? numeric[1] : numeric[0]);
  const time = headed(TIME_HEADER) ?? other(headed(SALES_HEADER));
  return {
    time,
    sales: headed(SALES_HEADER, time) ?? other(time),
    clock: guessClock(selection, time),
  };
}

export function guessClock(selection: Selection, column: number): ClockName {
  const header = headerOf(selection, column);
  if (/left|remain|expir|until/i.test(header)) return "left";
  if (!/deliver|receipt|arriv/i.test(header)) return "age";
  return selection.values.some((row) => row[column] === 0) ? "since" : "numbered";
}

/** The rows that hold two numbers, and how many below the header were marked with text instead. */
export function readRecords(
  selection: Selection,
  { time, sales, clock }: Columns,
  life: Life,
): { records: SalesRecord[]; leftOut: number } {
  if (time === sales) throw new Refusal("Choose two different columns.", "sales");
  const records: SalesRecord[] = [];
  let leftOut = 0;
  selection.values.forEach((row, index) => {
    const cells = [plain(row[time]), plain(row[sales])];
    if (cells.every((cell) => cell === "")) return;
    if (cells.some((cell) => cell !== "" && !isNumberLike(cell))) {
      if (index > 0 || cells.some(isNumberLike)) leftOut++;
      return;
    }
    const nameOf = (column: number): string =>
      `Cell ${relative(selection.row + index, selection.column + column)}`;
    const record = {
      time: readFigure(nameOf(time), cells[0], "ages"),
      sales: readFigure(nameOf(sales), cells[1], "sales"),
    };
    const age = CLOCKS[clock].age(record.time, life);
    if (age < 0 || !atMost(age, life.shelf_life)) {
      throw new Refusal(
        `${nameOf(time)} (${given(record.time)}) makes the stock's age ${given(age)}, which is not ` +
          `from 0 to the shelf life (${given(life.shelf_life)}). Check what the column counts, and the shelf life.`,
        "ages",
      );
    }
    if (record.sales < 0) {
      throw new Refusal(`${nameOf(sales)} (${given(record.sales)}) must be 0 or more.`, "sales");
    }
    records.push(record);
  });
  return { records, leftOut };
}

/** A blank could be a day that sold nothing or a day without a record, and the fit would differ. */
function readFigure(name: string, cell: unknown, input: string): number {
  if (cell !== "") return readNumber(name, cell, input);
  throw new Refusal(
    `${name} is blank. Enter a number, or a word such as "closed" to leave the row out.`,
    input,
  );
}
