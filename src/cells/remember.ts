import { attempt, orThrow, type Refusal } from "../refusal";
import type { Cell, Range } from "./cell";

// A drag-down is thousands of calls with the same text or table. These let it be read once.

const MOST_TEXTS = 1000;
const MOST_RANGES = 4;

export function rememberingTexts<Result>(read: (text: string) => Result): (text: string) => Result {
  const outcomes = new Map<string, Result | Refusal>();
  return (text) => {
    let outcome = outcomes.get(text);
    if (outcome === undefined) {
      if (outcomes.size >= MOST_TEXTS) outcomes.clear();
      outcome = attempt(() => read(text));
      outcomes.set(text, outcome);
    }
    return orThrow(outcome);
  };
}

/** Every call brings a new array, so ranges are told apart by what they hold. */
export function rememberingRanges<Result>(
  read: (range: Range) => Result,
): (range: Range) => Result {
  let recent: { range: Range; result: Result }[] = [];
  return (range) => {
    let known = recent.find((entry) => isSame(entry.range, range));
    if (!known) {
      known = { result: read(range), range: range.map((row): Cell[] => [...row]) };
      recent = [known, ...recent].slice(0, MOST_RANGES);
    }
    return known.result;
  };
}

function isSame(one: Range, other: Range): boolean {
  return (
    one.length === other.length &&
    one.every((row, index) => row.every((cell, column) => cell === other[index][column]))
  );
}
