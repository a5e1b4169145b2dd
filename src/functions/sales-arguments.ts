import { readDays, readSales, type Sales } from "../catalogue/sales/sales";
import { purposeWith, supplementOf } from "../catalogue/sales/supplement";
import { isBlankOrZero, singleCell, toRange, withoutTrailingBlanks } from "../cells/cell";
import { Pacer } from "../numerics/pacer";
import { Refusal } from "../refusal";
import { readCorrections } from "../tables/corrections";
import { readDateWish } from "../tables/dates/read-dates";
import { layoutIfHistory } from "../tables/history/is-history";
import { columnsFor, findHistoryLayout } from "../tables/history/layout";
import { IGNORE } from "../tables/layout";
import type { Purpose } from "../tables/purpose";
import type { Table } from "../tables/rows/read-rows";
import { type Pairs, readTable, REMEDIES } from "./table-arguments";

/** The pairs by which a function that takes a list takes a history too. */
export const SALES_PAIRS = ["sales", "days", "dates", "sales_columns"] as const;

/** A list of products, with the demand of the pair "sales" if there is one. */
export async function readCatalogue(
  argument: unknown,
  pairs: Pairs,
  purpose: Purpose,
): Promise<Table> {
  const pacer = new Pacer();
  await refuseHistory(argument, pairs);
  const sales = await salesBeside(pairs);
  // While their code is cold, each of these steps takes a slice of its own.
  if (pacer.isDue()) await pacer.rest();
  const table = readTable(argument, pairs, sales ? purposeWith(purpose, sales) : purpose);
  if (pacer.isDue()) await pacer.rest();
  return { ...table, supplement: sales && supplementOf(sales) };
}

function salesBeside(pairs: Pairs): Promise<Sales> | undefined {
  const history = pairs.get("sales");
  if (!history || (history.length === 1 && history[0].every(isBlankOrZero))) {
    const idle = SALES_PAIRS.slice(1).find((name) => pairs.has(name));
    if (idle) throw new Refusal(`${idle} is about a history. Add one as "sales", range.`, idle);
    return undefined;
  }
  return readSalesArgument(history, pairs, "sales_columns");
}

/** `columnsPair` names the pair that corrects the history's columns. */
export function readSalesArgument(
  argument: unknown,
  pairs: Pairs,
  columnsPair: string,
): Promise<Sales> {
  const rows = withoutTrailingBlanks(toRange(argument));
  return readSales(
    {
      layout: findHistoryLayout(rows, readCorrections(toRange(pairs.get(columnsPair)))),
      rows: () => [rows],
      days: readDays(singleCell("days", pairs.get("days"))),
      dates: readDateWish(singleCell("dates", pairs.get("dates"))),
    },
    {
      correct: (header, name) => `add "${columnsPair}", "${header}=${name}"`,
      dates: (answer) => `add "dates", "${answer}"`,
    },
  );
}

async function refuseHistory(argument: unknown, pairs: Pairs): Promise<void> {
  const rows = toRange(argument);
  const corrections = readCorrections(toRange(pairs.get("columns")));
  const layout = await layoutIfHistory(rows, () => [rows], corrections);
  if (!layout) return;
  const [date] = columnsFor(layout, "date");
  const otherwise = date
    ? ` If it is a list of products, ${REMEDIES.correct(date.header || `#${date.index + 1}`, IGNORE)}.`
    : "";
  throw new Refusal(
    "table is a sales history, not a list of products. Put SALES(history) in its place, or give " +
      `it beside your list as "sales", history.${otherwise}`,
    "table",
    "sales history",
  );
}
