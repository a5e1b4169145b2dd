import { Broadcast, cellAt } from "../cells/broadcast";
import { type Cell, isSingle, type Range, toRange } from "../cells/cell";
import { isUnused } from "../cells/item";
import { type ItemArguments, ItemGrid } from "../cells/item-grid";
import type { Item } from "../model/item";
import { prepareDemand } from "../model/prepare";
import { Pacer } from "../numerics/pacer";
import { NoAnswer, Refusal, requireFinite } from "../refusal";
import { checkDeliverable } from "./result-size";

export type Answer = number | string;
type Matrix = unknown[][];

/** Only #VALUE! and #N/A can carry a message. */
function toCellError(error: unknown): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  const message =
    error instanceof Refusal ? error.message : `ShelfLife failed unexpectedly: ${String(error)}`;
  const code = error instanceof NoAnswer ? notAvailable : invalidValue;
  return new CustomFunctions.Error(code, message);
}

/** Runs a whole function, so that whatever stops it reaches the cell with its message. */
export async function respond(work: () => Matrix | Promise<Matrix>): Promise<Matrix> {
  try {
    const result = work();
    const rows = Array.isArray(result) ? result : await result;
    checkDeliverable(rows);
    return rows;
  } catch (error) {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel drops any other error's message
    throw toCellError(error);
  }
}

/** Fills a result cell by cell. In a spill a bad cell spoils only itself. */
export function spill(
  size: Broadcast,
  answerAt: (row: number, column: number, pacer?: Pacer) => Answer | Promise<Answer>,
): Matrix | Promise<Matrix> {
  if (!size.isSingle) return fill(size, answerAt);
  const answer = answerAt(0, 0);
  return typeof answer === "object"
    ? answer.then((value) => [[checked(value)]])
    : [[checked(answer)]];
}

async function fill(
  { rowCount, columnCount }: Broadcast,
  answerAt: (row: number, column: number, pacer?: Pacer) => Answer | Promise<Answer>,
): Promise<Matrix> {
  const pacer = new Pacer();
  // One flat list until the end, so that the garbage collector has no rows to move meanwhile.
  const cells = new Array<unknown>(rowCount * columnCount);
  for (let row = 0, index = 0; row < rowCount; row++) {
    for (let column = 0; column < columnCount; column++, index++) {
      if (pacer.isDue()) await pacer.rest();
      try {
        const answer = answerAt(row, column, pacer);
        cells[index] = checked(typeof answer === "object" ? await answer : answer);
      } catch (error) {
        cells[index] = toCellError(error);
      }
    }
  }
  return inRows(cells, columnCount);
}

function inRows(cells: readonly unknown[], columnCount: number): Matrix {
  const rows: Matrix = new Array<unknown[]>(cells.length / columnCount);
  for (let row = 0, start = 0; row < rows.length; row++, start += columnCount) {
    rows[row] = cells.slice(start, start + columnCount);
  }
  return rows;
}

/** Excel would show NaN in a matrix as 0. Adding 0 turns −0 into 0. */
function checked(answer: Answer): Answer {
  return typeof answer === "number" ? requireFinite(answer) + 0 : answer;
}

/** A header of `fields`, then a row for each record. A refusal spoils only its own cell. */
export function tableOf<Field extends string>(
  fields: readonly Field[],
  records: readonly Readonly<Record<Field, Answer | Refusal | undefined>>[],
): Matrix {
  const toCell = (value: Answer | Refusal = ""): unknown =>
    value instanceof Refusal ? toCellError(value) : checked(value);
  return [[...fields], ...records.map((record) => fields.map((field) => toCell(record[field])))];
}

/**
 * Answers for every item that the arguments describe. `own` holds the function's other arguments
 * by name, which broadcast too; `answer` gets their cells in the same order.
 */
export function forEachItem(
  itemArguments: ItemArguments,
  answer: (item: Item, cells: readonly Cell[], pacer?: Pacer) => Answer | Promise<Answer>,
  own?: Readonly<Record<string, unknown>>,
): Promise<Matrix> {
  return respond(() => {
    const size = new Broadcast();
    const ranges = own ? Object.keys(own).map((name) => size.include(name, own[name])) : NO_RANGES;
    const grid = gridOf(size, itemArguments);
    return spill(size, (row, column, pacer) => {
      const item = grid?.itemAt(row, column);
      if (!item) return "";
      const cells = own ? ranges.map((range) => cellAt(range, row, column)) : ranges;
      if (!item.demand.isLarge) return answer(item, cells, pacer);
      return prepareDemand(item, pacer).then(() => answer(item, cells, pacer));
    });
  });
}

const NO_RANGES: readonly Range[] = [];

/** For a function whose result is a table about one item. */
export function forOneItem(
  itemArguments: ItemArguments,
  answer: (item: Item) => Matrix | Promise<Matrix>,
): Promise<Matrix> {
  return respond(() => {
    const size = new Broadcast();
    const grid = gridOf(size, itemArguments);
    if (!size.isSingle) {
      throw new Refusal(
        `This function takes one item, but ${size.firstRange} holds several. ` +
          "Give single cells, or use PLAN for a whole list.",
      );
    }
    const item = grid?.itemAt(0, 0);
    if (!item) return [[""]];
    return item.demand.isLarge ? prepareDemand(item).then(() => answer(item)) : answer(item);
  });
}

/** A formula dragged past the end of a list stays empty, whatever else is wrong with its row. */
function gridOf(size: Broadcast, itemArguments: ItemArguments): ItemGrid | undefined {
  try {
    return new ItemGrid(size, itemArguments);
  } catch (error) {
    const price = toRange(itemArguments[0]);
    const cost = toRange(itemArguments[1]);
    const isOneRow = size.isSingle && isSingle(price) && isSingle(cost);
    if (isOneRow && isUnused({ price: price[0][0], cost: cost[0][0] })) return undefined;
    throw error;
  }
}
