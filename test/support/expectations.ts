import { CellError } from "./functions";

/** `tolerance` is a share of `scale`. */
export function expectNear(actual, expected, tolerance, scale = Math.abs(expected)) {
  if (typeof actual === "number" && Math.abs(actual - expected) <= tolerance * scale) return;
  throw new Error(`Expected ${expected} to ${tolerance}, but got ${JSON.stringify(actual)}`);
}

function expectError(cell, code, message) {
  expect(cell).toBeInstanceOf(CellError);
  expect(cell.message).toMatch(message);
  expect(cell.code).toBe(code);
}

export const expectRefusal = (cell, message) => expectError(cell, "#VALUE!", message);
export const expectNoAnswer = (cell, message) => expectError(cell, "#N/A", message);

/** Compares a cell with how a manual shows it: a rounded number, an error's start, or text. */
export function expectShown(cell, shown) {
  if (cell instanceof CellError) {
    return expect(`${cell.code} ${cell.message}`.slice(0, Math.max(4, shown.length))).toBe(shown);
  }
  if (typeof cell !== "number") return expect(cell).toBe(shown);
  const digits = shown.replace("−", "-").replaceAll(",", "");
  expect(cell.toFixed(digits.split(".")[1]?.length ?? 0)).toBe(digits);
}
