import { MOST_RESULTS } from "../cells/broadcast";
import { readCorrections } from "../tables/corrections";
import { DEFAULT_NAMES, readDefaults } from "../tables/defaults";
import { findLayout } from "../tables/layout";
import { planCatalogue } from "../catalogue/plan/planner";
import { problemWith, type Remedies } from "../tables/layout-refusals";
import { DETAILED_COLUMNS, PLAN_COLUMNS, resultRow } from "../catalogue/plan/result-columns";
import { type Cell, isSingle, plain, type Range, shown, singleCell, toRange } from "../cells/cell";
import { readNamedValues } from "../cells/options";
import { Refusal } from "../refusal";
import { counted } from "../wording";
import { respond } from "./answers";

const REMEDIES: Remedies = {
  supply: ([field]) => `add a column, or a pair such as "${field}", 5`,
  correct: (header, name) => `add "columns", "${header}=${name}"`,
};

/**
 * Plans a whole catalogue: for each row, how often and how much to order, and the profit.
 * @customfunction PLAN PLAN
 * @param table Your list of products with its header row, such as Product, Price, Cost, Daily sales and Shelf life.
 * @param options Values for rows that lack them, in name, value pairs, such as "order_cost", 5, or a two-column range of them.
 */
export function plan(table: unknown[][], options?: unknown[][][]): Promise<unknown[][]> {
  return respond(async () => {
    const rows = checkedSize(toRange(table));
    const pairs = readNamedValues(options, [...DEFAULT_NAMES, "columns", "details"]);
    const defaults = readDefaults(
      DEFAULT_NAMES.flatMap((name) => {
        const range = pairs.get(name);
        return range ? [[name, isSingle(range) ? range[0][0] : range] as const] : [];
      }),
    );
    const layout = findLayout(rows, readCorrections(toRange(pairs.get("columns"))));
    const problem = problemWith(layout, defaults, REMEDIES);
    if (problem) throw new Refusal(problem);

    const compares = isOn(singleCell("details", pairs.get("details")));
    const columns = compares ? DETAILED_COLUMNS : PLAN_COLUMNS;
    const result: unknown[][] = [];
    for await (const batch of planCatalogue({ layout, defaults, compares, rows: () => [rows] })) {
      for (const outcome of batch) result.push(resultRow(outcome, columns));
    }
    return result;
  });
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

function isOn(cell: Cell): boolean {
  const text = String(plain(cell));
  if (/^(true|1|false|0|)$/i.test(text)) return /^(true|1)$/i.test(text);
  throw new Refusal(`details (${shown(plain(cell))}) must be TRUE or FALSE.`, "details");
}
