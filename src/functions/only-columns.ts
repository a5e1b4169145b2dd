import { plain, type Range } from "../cells/cell";
import { Refusal } from "../refusal";
import { quoted, suggestion } from "../wording";

/**
 * Applies the pair "only" to a function's table: the columns that it names, in its order, from
 * below the header. A sheet can then set its own titles above them, also where Excel has no DROP.
 */
export function onlyColumns(table: unknown[][], only: Range | undefined): unknown[][] {
  const wanted = (only ?? [])
    .flat()
    .map(plain)
    .flatMap((cell) => (cell === 0 ? [] : (String(cell).match(/[^\s,;]+/g) ?? [])));
  if (wanted.length === 0) return table;
  const headerRow = table.findIndex(([first]) => first !== "");
  const names = table[headerRow].map(String);
  const indexes = wanted.map((name) => {
    const index = names.indexOf(name.toLowerCase());
    if (index >= 0) return index;
    throw new Refusal(`only names no column ${quoted(name)}. ${suggestion(name, names)}`, "only");
  });
  if (new Set(indexes).size < indexes.length) {
    throw new Refusal("only names a column twice.", "only");
  }
  const rows = table.slice(headerRow + 1).map((row) => indexes.map((index) => row[index]));
  return rows.length > 0 ? rows : [[""]];
}
