import { CellError } from "./functions";

/** `tolerance` is a share of `scale`. */
export function expectNear(actual, expected, tolerance, scale = Math.abs(expected)) {
  if (typeof actual === "number" && Math.abs(actual - expected) <= tolerance * scale) return;
  throw new Error(`Expected ${expected} to ${tolerance}, but got ${JSON.stringify(actual)}`);
}

export function expectError(cell, code, message) {
  expect(cell).toBeInstanceOf(CellError);
  expect(cell.message).toMatch(message);
  expect(cell.code).toBe(code);
}

export const expectRefusal = (cell, message) => expectError(cell, "#VALUE!", message);
export const expectNoAnswer = (cell, message) => expectError(cell, "#N/A", message);
