import { Refusal } from "../refusal";
import { counted } from "../wording";
import {
  type Cell,
  isBlankOrZero,
  isErrorText,
  plain,
  type Range,
  withoutTrailingBlanks,
} from "./cell";
import { isNumberLike, readMoney, readNumber } from "./numbers";

export interface PairsFormat {
  readonly input: string;
  /** What a message calls the whole range, and its two columns. */
  readonly title: string;
  readonly columns: readonly [string, string];
  readonly mostRows: number;
  /** Whether the second column is money. The first never is. */
  readonly endsInMoney?: boolean;
}

/** Whether a range is two columns with numbers in them, rather than a grid to broadcast. */
export function holdsPairs(range: Range): boolean {
  const isFigure = (cell: Cell): boolean => !isBlankOrZero(cell) && isNumberLike(cell);
  return range[0].length === 2 && range.some((row) => row.some(isFigure));
}

/** Two columns of numbers, below a header row or not. */
export function readPairs(range: Range, format: PairsFormat): [number, number][] {
  const { input, title, columns, mostRows, endsInMoney } = format;
  const rows = withoutTrailingBlanks(range);
  const first = rows.length > 0 && isHeader(rows[0]) ? 1 : 0;
  if (rows.length - first > mostRows) {
    const count = counted(rows.length - first);
    throw new Refusal(
      `There are ${count} rows in ${title}. The limit is ${counted(mostRows)}.`,
      input,
    );
  }
  function read(row: number, column: 0 | 1): number {
    const cell = rows[row][column];
    // Naming each of 20,000 cells, for a message that is seldom needed, would take most of the time.
    if (typeof cell === "number" && Number.isFinite(cell)) return cell;
    const name = `The ${columns[column]} in row ${row + 1} of ${title}`;
    return (column === 1 && endsInMoney ? readMoney : readNumber)(name, cell, input);
  }
  return rows.slice(first).map((_, index) => [read(first + index, 0), read(first + index, 1)]);
}

/** Words and no figure: a first row with one mistyped number is refused, not passed over. */
function isHeader(row: readonly Cell[]): boolean {
  const isWord = (cell: Cell): boolean => {
    const value = plain(cell);
    return typeof value === "string" && value !== "" && !isNumberLike(value) && !isErrorText(value);
  };
  return row.every(isWord);
}
