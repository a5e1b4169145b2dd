import { type Cell, plain } from "../../cells/cell";
import type { DecimalMark } from "../../cells/number-text";
import { readNumber } from "../../cells/numbers";
import { atMost } from "../../numerics/rounding";
import { Refusal } from "../../refusal";
import {
  type ClockName,
  CLOCKS,
  type Life,
  type SalesRecord,
} from "../../reports/analysis/fit-study";
import { columnName, relative } from "../../reports/layout/address";
import { ageLayoutOf, countsFrom, isMoneyColumn } from "../../tables/age-layout";
import { markOfColumn } from "../../tables/columns/number-style";
import { isFigure, partsOf } from "../../tables/text/cell-parts";
import { given, quoted } from "../../wording";
import { fromDays, inFormUnits } from "../form-units";
import type { Draft } from "../state/draft";
import type { Selection } from "../workbook";

/** Which of the selected columns holds what, and how the first counts. */
export interface Columns {
  readonly time: number;
  readonly sales: number;
  readonly clock: ClockName;
}

/** Such as "B: Units sold". */
export function columnLabels({ values, column }: Selection): string[] {
  return ageLayoutOf(values).columns.map(({ header, index }) => {
    const letter = columnName(column + index);
    return header ? `${letter}: ${header}` : `Column ${letter}`;
  });
}

export function guessColumns(selection: Selection): Columns {
  const { time, sales } = ageLayoutOf(selection.values);
  if (time === undefined || sales === undefined) {
    throw new Error("Select two columns of numbers: how old the stock was, and what it sold.");
  }
  return { time, sales, clock: guessClock(selection, time) };
}

export function guessClock({ values }: Selection, column: number): ClockName {
  const origin = countsFrom(ageLayoutOf(values).columns[column]);
  if (origin !== "delivery") return origin === "expiry" ? "left" : "age";
  return values.some((row) => plain(row[column]) === 0) ? "since" : "numbered";
}

/** What the chosen columns' headers or formats say against the way that they are used. */
export function doubtsAbout(
  { values }: Selection,
  { time, sales }: Columns,
  timeUnit: Draft["timeUnit"],
): string[] {
  const { columns, firstDataRow } = ageLayoutOf(values);
  const isMoney = isMoneyColumn(columns[sales], values.slice(firstDataRow));
  const otherUnits = [columns[time], columns[sales]].filter(
    ({ period }) => period?.days && fromDays("shelf_life", period.days, timeUnit) !== 1,
  );
  return [
    ...(isMoney ? ["The sales column seems to be money. A fit needs the units sold."] : []),
    ...otherUnits.map(
      ({ header }) =>
        `${quoted(header)} is taken in ${timeUnit}s. Set the unit of time on the Product screen to match it.`,
    ),
  ];
}

/** The rows that hold two numbers, and how many below the header were marked with text instead. */
export function readRecords(
  selection: Selection,
  { time, sales, clock }: Columns,
  life: Life,
  timeUnit: Draft["timeUnit"] = "day",
): { records: SalesRecord[]; leftOut: number } {
  if (time === sales) throw new Refusal("Choose two different columns.", "sales");
  const { firstDataRow } = ageLayoutOf(selection.values);
  const rows = selection.values.slice(firstDataRow);
  const [timeMark, salesMark] = [time, sales].map((column) => markOfColumn(rows, column));
  const records: SalesRecord[] = [];
  let leftOut = 0;
  rows.forEach((row, index) => {
    const cells = [row[time], row[sales]];
    if (cells.every((cell) => plain(cell) === "")) return;
    if (cells.some((cell) => plain(cell) !== "" && !partsOf(cell))) {
      leftOut++;
      return;
    }
    const nameOf = (column: number): string =>
      `Cell ${relative(selection.row + firstDataRow + index, selection.column + column)}`;
    const record = {
      time: readFigure(
        nameOf(time),
        inFormUnits("lead_time", cells[0], timeUnit),
        "ages",
        timeMark,
      ),
      sales: readFigure(nameOf(sales), inFormUnits("rate", cells[1], timeUnit), "sales", salesMark),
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
function readFigure(name: string, cell: Cell, input: string, mark?: DecimalMark): number {
  // The digits are without a word such as "pcs".
  if (cell !== "")
    return readNumber(name, (isFigure(cell) && partsOf(cell)?.digits) || cell, input, mark);
  throw new Refusal(
    `${name} is blank. Enter a number, or a word such as "closed" to leave the row out.`,
    input,
  );
}
