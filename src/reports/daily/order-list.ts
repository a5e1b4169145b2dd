import type { OrderColumnName } from "../../catalogue/order/result-columns";
import { type FileColumn, fileListSheet } from "../layout/file-list";
import { FORMATS } from "../layout/number-format";
import type { Sheet } from "../sheet";

const { whole, money, share } = FORMATS;

/** How the figures of an order are headed and shown, on either of its sheets. */
export const LOOKS: Readonly<Record<OrderColumnName, Omit<FileColumn, "name">>> = {
  product: { title: "Product", width: 34 },
  supplier: { title: "Supplier", width: 20 },
  order: { title: "Units", width: 10, numberFormat: whole },
  cases: { title: "Cases", width: 10, numberFormat: whole },
  value: { title: "Value", width: 13, numberFormat: money },
  arrives: { title: "Delivery", width: 13 },
  par: { title: "Par", width: 10, numberFormat: whole },
  fill_rate: { title: "Shoppers served", width: 10, numberFormat: share },
  waste_share: { title: "Waste", width: 10, numberFormat: share },
  code: { title: "Code", width: 15 },
  case_pack: { title: "Case size", width: 10, numberFormat: "General" },
  cost: { title: "Unit cost", width: 10, numberFormat: `${money}##` },
  on_hand: { title: "In stock", width: 10, numberFormat: whole },
  on_order: { title: "On order", width: 10, numberFormat: whole },
  note: { title: "Note", width: 70 },
};

/** For so many lines of the CSV file, whose cells are left to the caller. */
export function orderListSheet(names: readonly OrderColumnName[], lineCount: number): Sheet {
  const columns = names.map((name) => ({ name, ...LOOKS[name] }));
  return { ...fileListSheet("OrderLines", columns, lineCount), name: "Lines" };
}
