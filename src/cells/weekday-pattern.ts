import { checkBounds, NO_OPTIONS } from "../model/item";
import { DAYS_A_WEEK, WEEKDAYS } from "../model/weekdays";
import { ZERO_OR_MORE } from "../numerics/bounds";
import { Refusal } from "../refusal";
import { type Cell, isBlankOrZero, isRange, isSingle, plain, type Range, shown } from "./cell";
import type { DecimalMark } from "./number-text";
import { isNumberLike, readNumber } from "./numbers";
import { rememberingTexts } from "./remember";

const INPUT = "weekday_pattern";
const FORM =
  'must be seven weights, Monday first: a row, a column or text such as "1; 1; 1; 1; 1.5; 2; 0"';

/** Whether a range is the weights of one week, rather than a pattern in each cell. */
export function holdsWeights(range: Range): boolean {
  if (isSingle(range)) return false;
  const cells = range.flat();
  const filled = cells.filter((cell) => !isBlankOrZero(cell));
  if (filled.length === 0) return cells.length === DAYS_A_WEEK;
  return filled.some(isNumberLike) && !filled.some(isPatternText);
}

/** Seven weights, Monday first. A blank, or seven of them, is a week of like days. */
export function readWeekdayPattern(cell: Cell): readonly number[] {
  if (isRange(cell)) {
    const cells = cell.flat();
    if (cells.every(isBlankOrZero)) return NO_OPTIONS.weekday_pattern;
    if (cells.length === 1) return readWeekdayPattern(cells[0]);
    if (cells.length !== DAYS_A_WEEK) refuse(`has ${cells.length} cells. It ${FORM}.`);
    return readWeights(cells);
  }
  if (isBlankOrZero(cell)) return NO_OPTIONS.weekday_pattern;
  return readText(String(plain(cell)));
}

const readText = rememberingTexts((text): readonly number[] => {
  if (text === "0") return NO_OPTIONS.weekday_pattern;
  const entries = entriesOf(text);
  if (!entries) refuse(`(${shown(text)}) ${FORM}.`);
  // Weights are small, so "1.125" and "1,125" are fractions, unless the text has both marks.
  const weights = readWeights(entries, text.includes(".") ? "." : ",");
  return weights.some((weight) => weight > 0) ? weights : refuse("needs a weight above 0.");
});

/** A comma parts the weights only where nothing else does, since it may be a decimal mark. */
function entriesOf(text: string): string[] | undefined {
  const bare = text.replace(/^[[{(]|[\]});]$/g, "").trim();
  return [/\s*[;|/\n]\s*/, /,?\s+/, /,/]
    .map((separator) => bare.split(separator))
    .find((entries) => entries.length === DAYS_A_WEEK && !entries.includes(""));
}

function isPatternText(cell: Cell): boolean {
  const value = plain(cell);
  return typeof value === "string" && entriesOf(value) !== undefined;
}

function readWeights(cells: readonly Cell[], mark?: DecimalMark): number[] {
  return cells.map((cell, weekday) => {
    const name = `${WEEKDAYS[weekday]}'s weight in ${INPUT}`;
    const weight = isBlankOrZero(cell) ? 0 : readNumber(name, cell, INPUT, mark);
    checkBounds(name, weight, ZERO_OR_MORE, INPUT);
    return weight;
  });
}

function refuse(fault: string): never {
  throw new Refusal(`${INPUT} ${fault}`, INPUT);
}
