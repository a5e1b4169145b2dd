import { JOINT_COLUMNS } from "../../catalogue/joint/result-columns";
import { area, columnOf } from "../layout/address";
import { Draft } from "../layout/draft";
import type { Sheet, Style } from "../sheet";

const TWO_PLACES = { numberFormat: "#,##0.00" };
const WHOLE = { numberFormat: "#,##0" };
const AMOUNT = { numberFormat: "#,##0.0" };
/** It keeps a name such as "=1+1" text even after the user edits it. */
const TEXT = { numberFormat: "@" };

const LOOKS: Readonly<Record<(typeof JOINT_COLUMNS)[number], readonly [number, Style]>> = {
  product: [34, TEXT],
  supplier: [22, TEXT],
  round: [12, TWO_PLACES],
  every: [12, WHOLE],
  first: [12, WHOLE],
  cycle: [12, TWO_PLACES],
  quantity: [12, AMOUNT],
  cases: [12, WHOLE],
  profit: [12, TWO_PLACES],
  waste: [12, AMOUNT],
  note: [70, { wrap: true }],
};

/** For scripts: the columns of the CSV file from A1, for so many products. Their cells are the caller's. */
export function jointListSheet(productCount: number): Sheet {
  const draft = new Draft();
  const header = draft.header(0, 0, JOINT_COLUMNS);
  const body = area(1, 0, productCount, JOINT_COLUMNS.length);
  // A filter button would cover the end of a name on the right.
  draft.format(header, { align: "center" });
  JOINT_COLUMNS.forEach((name, index) => draft.format(columnOf(body, index), LOOKS[name][1]));
  draft.markLosses(body);
  draft.tables.push({ name: "JointPlan", area: { ...header, rowCount: productCount + 1 } });
  const widths = JOINT_COLUMNS.map((name) => LOOKS[name][0]);
  return { ...draft.finish("Plan", widths, 1), print: { landscape: true, headerRow: 0 } };
}
