import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";

export type Matrix = unknown[][];
type CustomFunction = (...values: unknown[]) => Promise<Matrix>;

/** The benchmark is bundled into a folder beside dist/. */
export const PROJECT = join(__dirname, "..");

class CellError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** The functions of dist/functions.js, by id. */
export const builtFunctions: Record<string, CustomFunction> = {};

const script = readFileSync(join(PROJECT, "dist/functions.js"), "utf8");
Reflect.apply(compileFunction(script, ["CustomFunctions"]), undefined, [
  {
    associate: (id: string, implementation: CustomFunction): void => {
      builtFunctions[id] = implementation;
    },
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  },
]);
