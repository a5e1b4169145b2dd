import { salesTable } from "../catalogue/sales/sales";
import { readNamedValues } from "../cells/options";
import { respond } from "./answers";
import { onlyColumns } from "./only-columns";
import { readSalesArgument } from "./sales-arguments";

/**
 * Each product's daily sales, their spread and their weekday pattern, from a sales history.
 * @customfunction SALES SALES
 * @param history Your sales with their header row: till lines, daily rows, a column for each product, or a column for each day.
 * @param options Name, value pairs: "days", 28 for the latest four weeks; "dates", "day first"; "columns", "Menge=units".
 */
export function sales(history: unknown[][], options?: unknown[][][]): Promise<unknown[][]> {
  return respond(async () => {
    const pairs = readNamedValues(options, ["days", "dates", "columns", "only"]);
    const table = salesTable(await readSalesArgument(history, pairs, "columns"));
    return onlyColumns(table, pairs.get("only"));
  });
}
