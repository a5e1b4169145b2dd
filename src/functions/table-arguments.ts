import { MOST_RESULTS } from "../cells/broadcast";
import { isSingle, type Range, toRange } from "../cells/cell";
import { readNamedValues } from "../cells/options";
import { Refusal } from "../refusal";
import { readCorrections } from "../tables/corrections";
import { defaultNamesFor, readDefaults } from "../tables/defaults";
import { findLayout } from "../tables/layout";
import { problemWith, type Remedies } from "../tables/layout-refusals";
import type { Purpose } from "../tables/purpose";
import type { Table } from "../tables/rows/read-rows";
import { counted } from "../wording";

export type Pairs = ReadonlyMap<string, Range>;

export const REMEDIES: Remedies = {
  supply: ([field]) => `add a column, or a pair such as "${field}", 5`,
  correct: (header, name) => `add "columns", "${header}=${name}"`,
};

/** The pairs after a table: values for all rows, "columns", and the function's `own`. */
export function readPairs(options: unknown, purpose: Purpose, own: readonly string[] = []): Pairs {
  return readNamedValues(options, [...defaultNamesFor(purpose), "columns", ...own]);
}

/** A function's table argument, ready for `readRows`. Throws if it cannot serve the purpose. */
export function readTable(argument: unknown, pairs: Pairs, purpose: Purpose): Table {
  const rows = checkedSize(toRange(argument));
  const defaults = readDefaults(
    defaultNamesFor(purpose).flatMap((name) => {
      const range = pairs.get(name);
      return range ? [[name, isSingle(range) ? range[0][0] : range] as const] : [];
    }),
  );
  const corrections = readCorrections(toRange(pairs.get("columns")));
  const layout = findLayout(rows, corrections, { purpose, defaults });
  const problem = problemWith(layout, defaults, REMEDIES);
  if (problem) throw problem;
  return { layout, defaults, rows: () => [rows] };
}

function checkedSize(rows: Range): Range {
  // The header is no result.
  if (rows.length - 1 <= MOST_RESULTS) return rows;
  throw new Refusal(
    `table has ${counted(rows.length)} rows. The limit is ${counted(MOST_RESULTS)} products a ` +
      "call: select only the rows in use, or use the command shelflife plan.",
    "table",
  );
}
