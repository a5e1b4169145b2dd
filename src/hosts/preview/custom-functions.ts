/** The part of Office's custom functions runtime that functions.js relies on. */

import type { FunctionMetadata, Metadata } from "../../functions/metadata";

/** Every parameter and every result is a matrix. */
export interface CustomFunction extends FunctionMetadata {
  call(...parameters: unknown[]): Promise<unknown[][]>;
}

/** Excel takes the namespace from the manifest. */
export function fullName({ name }: FunctionMetadata): string {
  return `SHELFLIFE.${name}`;
}

const ErrorCode = {
  invalidValue: "#VALUE!",
  notAvailable: "#N/A",
  divisionByZero: "#DIV/0!",
  invalidNumber: "#NUM!",
  nullReference: "#NULL!",
  invalidName: "#NAME?",
  invalidReference: "#REF!",
} as const;

/** `CustomFunctions.Error`. Like Office's, it does not extend Error. */
export class CellError {
  constructor(
    readonly code: string = ErrorCode.invalidValue,
    readonly message?: string,
  ) {}
}

/** Loads the same two files as Excel does, and pairs each declaration with its code. */
export async function loadCustomFunctions(): Promise<CustomFunction[]> {
  const code = new Map<string, CustomFunction["call"]>();
  const runtime = { associate: code.set.bind(code), Error: CellError, ErrorCode };
  Object.assign(globalThis, { CustomFunctions: runtime });

  const [declared] = await Promise.all([fetchMetadata("functions.json"), run("functions.js")]);
  return declared.functions.map((metadata) => {
    const call = code.get(metadata.id);
    if (!call) throw new Error(`functions.js does not define ${metadata.id}.`);
    return { ...metadata, call };
  });
}

async function fetchMetadata(url: string): Promise<Metadata> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded.`);
  return (await response.json()) as Metadata;
}

function run(url: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = url;
    script.onload = resolve;
    script.onerror = (): void => reject(new Error(`${url} could not be loaded.`));
    document.head.append(script);
  });
}
