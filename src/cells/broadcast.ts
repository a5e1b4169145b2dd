import { Refusal } from "../refusal";
import { counted } from "../wording";
import { type Cell, type Range, sizeOf, toRange } from "./cell";

export const MOST_RESULTS = 250_000;

/** The size of a result, which grows as Excel's own do: a column against a row gives a grid. */
export class Broadcast {
  rowCount = 1;
  columnCount = 1;
  /** The arguments that set each count, for the message when another does not fit. */
  private tallest = "";
  private widest = "";

  /** Takes an argument into the size, and returns it as a range for `cellAt`. */
  include(name: string, argument: unknown): Range {
    const range = toRange(argument);
    const rows = range.length;
    const columns = range[0].length;
    if (rows === 1 && columns === 1) return range;

    const described = `${name} (${sizeOf(range)} cells)`;
    if (rows > 1 && rows !== this.rowCount) {
      if (this.rowCount > 1) throw misfit(this.tallest, described, "rows", name);
      [this.rowCount, this.tallest] = [rows, described];
    }
    if (columns > 1 && columns !== this.columnCount) {
      if (this.columnCount > 1) throw misfit(this.widest, described, "columns", name);
      [this.columnCount, this.widest] = [columns, described];
    }
    const results = this.rowCount * this.columnCount;
    if (results > MOST_RESULTS) {
      throw new Refusal(
        `${described} makes ${counted(results)} results. The limit is ${counted(MOST_RESULTS)} ` +
          "a call: select only the rows in use, or split them over several formulas.",
        name,
      );
    }
    return range;
  }

  get isSingle(): boolean {
    return this.rowCount === 1 && this.columnCount === 1;
  }

  /** The first argument that is more than one cell. */
  get firstRange(): string {
    return this.tallest || this.widest;
  }
}

/** The cell of an argument that goes with a cell of the result. */
export function cellAt(range: Range, row: number, column: number): Cell {
  const cells = range[range.length === 1 ? 0 : row];
  return cells[cells.length === 1 ? 0 : column];
}

function misfit(first: string, second: string, side: string, input: string): Refusal {
  return new Refusal(
    `${first} and ${second} do not fit together. Give them the same number of ${side}.`,
    input,
  );
}
