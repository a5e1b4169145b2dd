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
  const [ageRange, salesRange] = [toRange(ages), toRange(sales)];
  const ageCells = cellsInLine("ages", ageRange);
  const salesCells = cellsInLine("sales", salesRange);
  if (ageCells.length !== salesCells.length) {
    throw new Refusal(
      `ages (${sizeOf(ageRange)} cells) and sales (${sizeOf(salesRange)} cells) do not fit ` +
        "together. Give one age for each figure of sales.",
      "sales",
    );
  }

  let count = ageCells.length;
  while (count > 0 && isBlankOrZero(ageCells[count - 1]) && isBlankOrZero(salesCells[count - 1])) {
    count--;
  }
  if (count > MOST_OBSERVATIONS) {
    throw new Refusal(
      `sales has ${counted(count)} rows. The limit is ${counted(MOST_OBSERVATIONS)}: average ` +
        "them by age first.",
      "sales",
    );
  }

  const observations: Observation[] = [];
  const pacer = new Pacer();
  for (let index = 0; index < count; index++) {
    if (pacer.isDue()) await pacer.rest();
    if (isMarked(ageCells[index]) || isMarked(salesCells[index])) continue;
    observations.push({
      age: readFigure("ages", ageCells[index], index),
      sales: readFigure("sales", salesCells[index], index),
    });
  }
  return observations;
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
