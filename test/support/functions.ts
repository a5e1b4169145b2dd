import { readFileSync } from "node:fs";
import { builtFile } from "./build";

/** What a cell shows in place of a result. */
export class CellError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

export const metadata = JSON.parse(readFileSync(builtFile("functions.json"), "utf8"));

const implementations = new Map();
new Function("CustomFunctions", readFileSync(builtFile("functions.js"), "utf8"))({
  associate: (id, implementation) => implementations.set(id, implementation),
  Error: CellError,
  ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
});

const toMatrix = (value) => (Array.isArray(value) ? value : [[value]]);

/** Calls a built function as Excel would, and returns its cells. A thrown error is one cell. */
export async function cellsOf(id, ...values) {
  const { parameters } = metadata.functions.find((declared) => declared.id === id);
  const passed = parameters.map(({ repeating }, index) => {
    if (repeating) return values.slice(index).map(toMatrix);
    return values[index] === undefined ? null : toMatrix(values[index]);
  });
  try {
    return await implementations.get(id)(...passed, { address: "Sheet1!A1" });
  } catch (error) {
    if (error instanceof CellError) return [[error]];
    throw error;
  }
}

/** The one cell of a result that does not spill. */
export async function call(id, ...values) {
  const cells = await cellsOf(id, ...values);
  if (cells.length !== 1 || cells[0].length !== 1) throw new Error(`${id} spilled`);
  return cells[0][0];
}

/** An item with its options mixed in, as the arguments that end most functions. */
export function argumentsOf(item) {
  const { price, cost, holding, order_cost, shelf_life, demand, rate, shape, ...options } = item;
  const pairs = Object.entries(options).flat();
  return [price, cost, holding, order_cost, shelf_life, demand, rate, shape, ...pairs];
}

/** `ask("PROFIT", item, cycle)` is =SHELFLIFE.PROFIT(cycle, ITEM). */
export function ask(id, item, ...leading) {
  return call(id, ...leading, ...argumentsOf(item));
}

/** SOLVE's rows as an object, or its error. */
export async function solve(item) {
  const rows = await cellsOf("SOLVE", ...argumentsOf(item));
  return rows[0][0] instanceof CellError ? rows[0][0] : Object.fromEntries(rows);
}

/** The rows below a header, as objects. */
export function recordsOf([header, ...rows]) {
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
}

export const column = (values) => values.map((value) => [value]);
