import { JOINT_COLUMNS } from "../../catalogue/joint/result-columns";
import { type FileColumn, fileListSheet } from "../layout/file-list";
import { FORMATS } from "../layout/number-format";
import type { Sheet } from "../sheet";

const { whole, amount, money } = FORMATS;
export const DAYS = "#,##0.00";

const LOOKS: Readonly<Record<(typeof JOINT_COLUMNS)[number], Omit<FileColumn, "name">>> = {
  product: { title: "Product", width: 34 },
  supplier: { title: "Supplier", width: 22 },
  round: { title: "Visit every (days)", width: 12, numberFormat: DAYS },
  every: { title: "On one visit in", width: 12, numberFormat: whole },
  first: { title: "From visit", width: 12, numberFormat: whole },
  cycle: { title: "Order every (days)", width: 12, numberFormat: DAYS },
  quantity: { title: "Order (units)", width: 12, numberFormat: amount },
  cases: { title: "Cases", width: 12, numberFormat: whole },
  profit: { title: "Profit per day", width: 12, numberFormat: money },
  waste: { title: "Waste per order", width: 12, numberFormat: amount },
  note: { title: "Note", width: 70 },
};

/** The first sheet of the workbook that `shelflife plan --joint` writes. */
export function jointListSheet(productCount: number): Sheet {
  const columns = JOINT_COLUMNS.map((name) => ({ name, ...LOOKS[name] }));
  return fileListSheet("JointPlan", columns, productCount);
}
