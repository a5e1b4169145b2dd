import { planCatalogue } from "../catalogue/plan/planner";
import { DETAILED_COLUMNS, PLAN_COLUMNS, resultRow } from "../catalogue/plan/result-columns";
import { type Cell, plain, shown, singleCell } from "../cells/cell";
import { Refusal } from "../refusal";
import { PLANNING } from "../tables/purpose";
import { respond } from "./answers";
import { onlyColumns } from "./only-columns";
import { readCatalogue, SALES_PAIRS } from "./sales-arguments";
import { readPairs } from "./table-arguments";

/**
 * Plans a whole catalogue: for each row, how often and how much to order, and the profit.
 * @customfunction PLAN PLAN
 * @param table Your list of products with its header row, such as Product, Price, Cost, Daily sales and Shelf life.
 * @param options Name, value pairs for rows that lack them, such as "order_cost", 5. "sales", range takes demand from a sales history.
 */
export function plan(table: unknown[][], options?: unknown[][][]): Promise<unknown[][]> {
  return respond(async () => {
    const pairs = readPairs(options, PLANNING, [...SALES_PAIRS, "details", "only"]);
    const catalogue = await readCatalogue(table, pairs, PLANNING);
    const compares = isOn(singleCell("details", pairs.get("details")));
    const columns = compares ? DETAILED_COLUMNS : PLAN_COLUMNS;
    const result: unknown[][] = [];
    for await (const batch of planCatalogue({ ...catalogue, compares })) {
      for (const outcome of batch) result.push(resultRow(outcome, columns));
    }
    return onlyColumns(result, pairs.get("only"));
  });
}

function isOn(cell: Cell): boolean {
  const text = String(plain(cell));
  if (/^(true|1|false|0|)$/i.test(text)) return /^(true|1)$/i.test(text);
  throw new Refusal(`details (${shown(plain(cell))}) must be TRUE or FALSE.`, "details");
}
