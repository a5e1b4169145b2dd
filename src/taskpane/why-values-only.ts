import { Pacer } from "../numerics/pacer";
import { Refusal } from "../refusal";
import { counted, listed } from "../wording";
import type { Selection } from "./workbook";

/** A result that the pane has worked out from cells, and that a formula should give as well. */
export interface FromCells<Result> {
  /** Every table that the formula would take, as the pane used it. */
  readonly selections: readonly Selection[];
  /** The same work on other cells, from finding the columns on. It may throw a `Refusal`. */
  resultFrom(selections: Selection[], signal: AbortSignal): Promise<Result | undefined>;
  /** The names and figures on which two results must agree, a line at a time. Not their notes. */
  linesOf(result: Result): Iterable<unknown>;
}

/**
 * Why a formula over the cells would not give `result`, if it would not. A formula sees bare values
 * in all rows. Most formats make no difference to it, and only doing the work again tells which do.
 */
export async function whyValuesOnly<Result>(
  result: Result,
  work: FromCells<Result>,
  { mostCells = Infinity, signal }: { mostCells?: number; signal: AbortSignal },
): Promise<string | undefined> {
  const { selections } = work;
  const cells = selections.reduce((sum, area) => sum + area.rowCount * area.columnCount, 0);
  if (cells > mostCells) {
    return `Excel on the web may never finish a formula over more than ${counted(mostCells)} cells.`;
  }
  const unseen = selections.filter(differsFromBare);
  if (unseen.length === 0 || (await isSameWhenBare(result, work, signal))) return undefined;
  if (unseen.some(leavesOutRows)) return "A formula could not leave out the hidden rows.";
  const merges = unseen.some(({ merges }) => merges.length > 0) ? "the merged cells, or " : "";
  const sheets = listed([...new Set(unseen.map(({ sheetName }) => sheetName))]);
  return `A formula could not see ${merges}the units, dates or leading zeros that number formats show in ${sheets}.`;
}

function differsFromBare({ values, bareValues }: Selection): boolean {
  return values.some((cells, row) => cells.some((cell, index) => cell !== bareValues[row][index]));
}

function leavesOutRows({ hiddenRows, values, bareValues }: Selection): boolean {
  const isBlank = (cells: readonly unknown[]): boolean => cells.every((cell) => cell === "");
  return hiddenRows.some((row) => isBlank(values[row]) && !isBlank(bareValues[row]));
}

async function isSameWhenBare<Result>(
  result: Result,
  work: FromCells<Result>,
  signal: AbortSignal,
): Promise<boolean> {
  const bare = work.selections.map((selection) => ({ ...selection, values: selection.bareValues }));
  let other: Result | undefined;
  try {
    other = await work.resultFrom(bare, signal);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  if (other === undefined) return false;

  const pacer = new Pacer(signal);
  const otherLines = work.linesOf(other)[Symbol.iterator]();
  for (const line of work.linesOf(result)) {
    if (pacer.isDue()) await pacer.rest();
    if (JSON.stringify(line) !== JSON.stringify(otherLines.next().value)) return false;
  }
  return otherLines.next().done === true;
}
