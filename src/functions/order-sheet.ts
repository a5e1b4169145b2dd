import { ORDER_COLUMNS, orderRow } from "../catalogue/order/result-columns";
import { orderCatalogue } from "../catalogue/order/run";
import { type CountedLot, readStockCount } from "../catalogue/order/stock-count";
import { readToday, shortName, type Today } from "../catalogue/order/today";
import { plain, singleCell, toRange, withoutTrailingBlanks } from "../cells/cell";
import { Pacer } from "../numerics/pacer";
import { readCorrections } from "../tables/corrections";
import { readDateWish } from "../tables/dates/read-dates";
import { ORDERING } from "../tables/purpose";
import { respond } from "./answers";
import { onlyColumns } from "./only-columns";
import { readCatalogue, SALES_PAIRS } from "./sales-arguments";
import { type Pairs, readPairs } from "./table-arguments";

const STOCK_PAIRS = ["stock", "stock_columns", "stock_dates"];

/**
 * This morning's order for a whole catalogue: for each row, the units, cases, value and day of arrival.
 * @customfunction ORDER_SHEET ORDER_SHEET
 * @param table Your list of products with its header row, such as Product, Supplier, Price, Cost, Shelf life and On hand.
 * @param today A date, or a weekday's name such as "Mon".
 * @param options Name, value pairs: "sales" and a history, "stock" and a count of lots, or a value for rows that lack it.
 */
export function orderSheet(
  table: unknown[][],
  today: unknown[][],
  options?: unknown[][][],
): Promise<unknown[][]> {
  return respond(async () => {
    const todayCell = singleCell("today", today);
    const day = readToday(todayCell);
    const pairs = readPairs(options, ORDERING, [...SALES_PAIRS, ...STOCK_PAIRS, "only"]);
    const count = await countIn(pairs, day);
    const catalogue = await readCatalogue(table, pairs, ORDERING);
    const { outcomes } = await orderCatalogue({ catalogue, today: day, count }, new Pacer());
    // The day of arrival is written as today was: as Excel's number for a date, or as text.
    const isNumber = typeof plain(todayCell) === "number";
    const dayCell = (arrival: Today): string | number =>
      (isNumber && arrival.day) || shortName(arrival);
    const rows = outcomes.map((outcome) => orderRow(outcome, ORDER_COLUMNS, dayCell));
    return onlyColumns(rows, pairs.get("only"));
  });
}

function countIn(pairs: Pairs, today: Today): Promise<CountedLot[]> | undefined {
  const rows = withoutTrailingBlanks(toRange(pairs.get("stock")));
  if (rows.length === 0) return undefined;
  const corrections = readCorrections(toRange(pairs.get("stock_columns")));
  const dates = readDateWish(singleCell("stock_dates", pairs.get("stock_dates")));
  return readStockCount({ rows, corrections, dates }, today, {
    correct: (header, name) => `add "stock_columns", "${header}=${name}"`,
    dates: (answer) => `add "stock_dates", "${answer}"`,
  });
}
