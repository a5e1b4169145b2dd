import type { Observation } from "../model/analysis/observations";
import { Pacer } from "../numerics/pacer";
import { Refusal } from "../refusal";
import { counted } from "../wording";
import { type Cell, isBlankOrZero, plain, type Range, sizeOf, toRange } from "./cell";
import { isNumberLike, readNumber } from "./numbers";

const MOST_OBSERVATIONS = 100_000;

/**
 * Ages and sales from two columns or two rows. A row marked with text or an error, such as a
 * header, "closed" or "sold out", is left out.
 */
export async function readObservations(ages: unknown, sales: unknown): Promise<Observation[]> {
  const [ageCells, salesCells] = readColumnPair("ages", ages, sales, "age");
  const observations: Observation[] = [];
  const pacer = new Pacer();
  for (let index = 0; index < ageCells.length; index++) {
    if (pacer.isDue()) await pacer.rest();
    if (isMarked(ageCells[index]) || isMarked(salesCells[index])) continue;
    observations.push({
      age: readFigure("ages", ageCells[index], index),
      sales: readFigure("sales", salesCells[index], index),
    });
  }
  return observations;
}

/** The cells of `sales` and of the argument that it goes by, less any blank rows at their end. */
export function readColumnPair(
  name: string,
  argument: unknown,
  sales: unknown,
  noun: string,
): [Cell[], Cell[]] {
  const [range, salesRange] = [toRange(argument), toRange(sales)];
  const cells = cellsInLine(name, range);
  const salesCells = cellsInLine("sales", salesRange);
  if (cells.length !== salesCells.length) {
    throw new Refusal(
      `${name} (${sizeOf(range)} cells) and sales (${sizeOf(salesRange)} cells) do not fit ` +
        `together. Give one ${noun} for each figure of sales.`,
      "sales",
    );
  }

  let count = cells.length;
  while (count > 0 && isBlankOrZero(cells[count - 1]) && isBlankOrZero(salesCells[count - 1])) {
    count--;
  }
  if (count > MOST_OBSERVATIONS) {
    throw new Refusal(
      `sales has ${counted(count)} rows. The limit is ${counted(MOST_OBSERVATIONS)}: give ` +
        `one row for each ${noun}.`,
      "sales",
    );
  }
  return [cells.slice(0, count), salesCells.slice(0, count)];
}

function cellsInLine(name: string, range: Range): readonly Cell[] {
  if (range.length === 1) return range[0];
  if (range[0].length === 1) return range.map(([cell]) => cell);
  throw new Refusal(`${name} must be one column or one row, not ${sizeOf(range)} cells.`, name);
}

function isMarked(cell: Cell): boolean {
  return plain(cell) !== "" && !isNumberLike(cell);
}

/** Some versions of Excel pass a blank as 0, so a blank cannot mean "leave this out". */
function readFigure(name: string, cell: Cell, index: number): number {
  const place = `Row ${index + 1} of ${name}`;
  if (plain(cell) !== "") return readNumber(place, cell, name);
  throw new Refusal(
    `${place} is blank. Enter a number, or a word such as "closed" to leave the row out.`,
    name,
  );
}
