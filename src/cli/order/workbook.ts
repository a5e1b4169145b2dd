import type { OrderColumnName } from "../../catalogue/order/result-columns";
import type { Orders } from "../../catalogue/order/suppliers";
import { bookSheetOf } from "../../files/sheet-writer/book-sheet";
import { streamedSheet } from "../../files/sheet-writer/streamed-sheet";
import type { Book, RowStream } from "../../files/workbook/book";
import { orderListSheet } from "../../reports/daily/order-list";
import { orderSheet } from "../../reports/daily/order-sheet";
import type { Batches } from "../table/output";

/** The pane's order sheet, and for scripts a second sheet with the lines of the CSV file. */
export function orderWorkbook(
  orders: Orders,
  columns: readonly OrderColumnName[],
  batches: Batches,
): Book<RowStream> {
  const lines = streamedSheet((count) => orderListSheet(columns, count), batches);
  return { sheets: [bookSheetOf(orderSheet(orders)), lines] };
}
