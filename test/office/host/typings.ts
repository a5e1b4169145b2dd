/** What Microsoft's typings say of each member of the Excel API, so that no test has to recall it. */
import { readFileSync } from "node:fs";

const typings = readFileSync(require.resolve("@types/office-js/index.d.ts"), "utf8");
const excelApi = typings.slice(typings.indexOf("declare namespace Excel {"));

/** `type` is a property's type, or what a method returns; `choices` are the words that it takes. */
export function describeMember(className, name) {
  const start = excelApi.search(new RegExp(` class ${className}(<T>)? extends`));
  const body = excelApi.slice(start, excelApi.indexOf("\n    }", start));
  const declaration = new RegExp(
    String.raw`Api set: ExcelApi 1\.(\d+)(?:(?!\*/)[^])*\*/\s+(?:readonly )?${name}(\(.*\))?: (.*);`,
    "g",
  );
  // Of a method's overloads, the last spells out the words.
  const [, minorVersion, parameters, type] = [...body.matchAll(declaration)].at(-1) ?? [];
  if (type === undefined) return undefined;
  return {
    minorVersion: Number(minorVersion),
    type: type.replace(/^Excel\.|\[\]$|<.*>$/g, ""),
    choices: [...(parameters ?? type).matchAll(/"(\w+)"/g)].map(([, word]) => word),
  };
}
