import { checkBounds, type Item } from "../../model/item";
import { ZERO_OR_MORE } from "../../numerics/bounds";
import type { Pacer } from "../../numerics/pacer";
import { attempt, orThrow, Refusal } from "../../refusal";
import { readAllRows, type RowOutcome, type Table } from "../../tables/rows/read-rows";
import type { Row } from "../../tables/rows/row";
import { given } from "../../wording";
import { type Holding, undated } from "./lots";
import type { Morning } from "./morning";
import { type CountedLot, type Stocked, stockOf } from "./stock-count";
import type { Today } from "./today";

/** A catalogue's row, with all that its order is worked out from. */
export interface Request {
  readonly kind: "request";
  readonly product: string | number;
  readonly code: string;
  readonly supplier: string;
  readonly item: Item;
  readonly morning: Morning;
  readonly note: string;
}

export interface Requests {
  /** One for every row of the catalogue, from the top. */
  readonly rows: readonly RowOutcome<Request>[];
  /** The names in the stock count that the catalogue lacks. */
  readonly strangers: readonly string[];
}

/** A product of the catalogue, by what a stock count may call it. */
interface Listed extends Stocked {
  readonly row: Row;
}

export async function readRequests(
  catalogue: Table,
  today: Today,
  count: readonly CountedLot[] | undefined,
  pacer: Pacer,
): Promise<Requests> {
  const rows = await readAllRows(catalogue, (row): Listed => ({
    row,
    name: String(row.product),
    names: row.keys,
    codes: [],
  }));
  const products = rows.filter((outcome) => "row" in outcome);
  const stock = count && (await stockOf(products, count, pacer));
  const requests = await pacer.map(rows, (listed): RowOutcome<Request> => {
    if (!("row" in listed)) return listed;
    const { row } = listed;
    const request = attempt(() => {
      const item = row.item();
      const counted = stock?.holdings.get(listed);
      const shelf = counted ? countedIn(row, orThrow(counted)) : onHandIn(row, stock !== undefined);
      return requestOf(row, item, today, withoutDebts(shelf, row));
    });
    return request instanceof Refusal
      ? { kind: "refused", product: row.product, refusal: request }
      : request;
  });
  return { rows: requests, strangers: stock?.strangers ?? [] };
}

function requestOf(row: Row, item: Item, today: Today, stock: Holding): Request {
  const onOrder = row.number("on_order") ?? 0;
  checkBounds("on_order", onOrder, ZERO_OR_MORE);
  const code = row.text("code");
  return {
    kind: "request",
    product: row.product,
    code: code === String(row.product) ? "" : code,
    supplier: row.text("supplier"),
    item,
    morning: { today, stock, onOrder: undated(onOrder) },
    note: row.note,
  };
}

/** A column of expiries under a header that we do not know must not be passed over unseen. */
function countedIn(row: Row, stock: Holding): Holding {
  if (stock.undated > 0) {
    const fate = stock.lots.length > 0 ? "they count as fresh" : "their ages are assumed";
    row.addNote(`The stock count gives no expiry for ${given(stock.undated)}: ${fate}.`);
  }
  return stock;
}

function onHandIn(row: Row, hasCount: boolean): Holding {
  const units = row.ownNumber("on_hand");
  if (hasCount) {
    row.addNote(`Not in the stock count: ${units ? "on_hand is used" : "taken as none in stock"}.`);
  } else if (units === undefined) row.addNote("No stock given: taken as none.");
  return undated(units ?? 0);
}

/** A till that sells what was never booked in runs its stock below 0. */
function withoutDebts(stock: Holding, row: Row): Holding {
  const debt = stock.lots.reduce((least, { units }) => Math.min(least, units), stock.undated);
  if (debt >= 0) return stock;
  row.addNote(`A stock of ${given(debt)} is taken as none: count it.`);
  return { lots: stock.lots.filter(({ units }) => units > 0), undated: Math.max(0, stock.undated) };
}
