import { Refusal } from "../refusal";
import { given } from "../wording";
import { type Cell, isErrorText, plain, shown } from "./cell";
import {
  type DecimalMark,
  isAmbiguous,
  isMoneyText,
  isNumberText,
  readingsOf,
} from "./number-text";

/** The inputs that are amounts of money. No other may bear a currency. */
export const MONEY_INPUTS: ReadonlySet<string> = new Set([
  ...["price", "cost", "holding", "order_cost", "salvage", "new_price"],
  ...["shortage_cost", "shared_cost", "min_value"],
]);

/**
 * A required number. Text is read if it can mean only one thing, or if `mark` settles it. `name`
 * is what a message calls the cell, and `input` the argument that it belongs to.
 */
export function readNumber(name: string, cell: Cell, input = name, mark?: DecimalMark): number {
  if (typeof cell === "number" && Number.isFinite(cell)) return cell;
  const number = readMoney(name, cell, input, mark);
  const value = plain(cell);
  if (number === 0 || MONEY_INPUTS.has(input)) return number;
  if (typeof value !== "string" || !isMoneyText(value)) return number;
  const advice = input.endsWith("_order")
    ? "It must be in units: divide it by the unit cost."
    : "It must be a plain number.";
  throw new Refusal(`${name} (${shown(value)}) is money. ${advice}`, input);
}

/** The same for what is money whatever its `input`, such as the unit cost in a price break. */
export function readMoney(name: string, cell: Cell, input = name, mark?: DecimalMark): number {
  const value = plain(cell);
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (value === "") throw new Refusal(`${name} is blank. Enter a number.`, input);

  if (typeof value === "string") {
    if (isErrorText(value)) {
      throw new Refusal(`${name} holds the error ${value}. It must be a number.`, input);
    }
    const readings = readingsOf(value);
    if (isAmbiguous(readings) && !mark) {
      const both = Object.values(readings).map((reading = 0) => given(reading));
      throw new Refusal(
        `${name} (${shown(value)}) is ambiguous: it could be ${both.join(" or ")}. ` +
          "Enter it as a number, not as text.",
        input,
      );
    }
    const number = readings[mark ?? "."] ?? readings["."] ?? readings[","];
    if (number !== undefined) return number;
  }
  throw new Refusal(`${name} (${shown(value)}) must be a number.`, input);
}

/** A number that a blank sets to 0. */
export function readOptionalNumber(name: string, cell: Cell): number {
  return plain(cell) === "" ? 0 : readNumber(name, cell);
}

/** Whether the cell holds a number, or text that is meant as one. */
export function isNumberLike(cell: Cell): boolean {
  const value = plain(cell);
  return typeof value === "number" || (typeof value === "string" && isNumberText(value));
}
