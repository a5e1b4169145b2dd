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

let loads = 0;

/** The functions of dist/functions.js, by id, compiled afresh. */
export function loadFunctions(): Record<string, CustomFunction> {
  const functions: Record<string, CustomFunction> = {};
  // The engine would reuse what it had compiled of the very same text.
  const script = `${readFileSync(join(PROJECT, "dist/functions.js"), "utf8")}\n// ${++loads}`;
  Reflect.apply(compileFunction(script, ["CustomFunctions"]), undefined, [
    {
      associate: (id: string, implementation: CustomFunction): void => {
        functions[id] = implementation;
      },
      Error: CellError,
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    },
  ]);
  return functions;
}

export const builtFunctions = loadFunctions();
