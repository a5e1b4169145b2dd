import type { OrderLine } from "../../catalogue/order/order-line";
import { longName, shortName } from "../../catalogue/order/today";
import { shortWeekday } from "../../model/weekdays";
import { FORMATS } from "../layout/number-format";
import { STYLES } from "../layout/styles";
import type { Style } from "../sheet";
import { LOOKS } from "./order-list";

export interface OrderColumn {
  readonly title: string;
  readonly width: number;
  readonly style: Style;
  readonly entryOf: (line: OrderLine) => string | number | undefined;
  /** The two columns whose product it is, so that the sheet follows a line that the buyer overrules. */
  readonly factors?: readonly [OrderColumn, OrderColumn];
  /** Whether it is added up for each supplier. */
  readonly isSummed?: boolean;
}

const TEXT: Style = { align: "left", numberFormat: FORMATS.text };

function column(
  name: Exclude<keyof typeof LOOKS, "arrives">,
  more?: Partial<OrderColumn>,
): OrderColumn {
  const { title, width, numberFormat } = LOOKS[name];
  const style: Style = numberFormat ? { align: "right", numberFormat } : TEXT;
  return { title, width, style, entryOf: (line) => line[name], ...more };
}

function deliveryOf({ order, arrives }: OrderLine): string | undefined {
  if (order === 0 || !arrives) return undefined;
  if (arrives.day === undefined) return longName(arrives);
  return `${shortWeekday(arrives.weekday)} ${shortName(arrives)}`;
}

export const PRODUCT = column("product");
const CASES = column("cases", { isSummed: true });
const CASE_SIZE = column("case_pack");
const UNITS = column("order", { factors: [CASES, CASE_SIZE], isSummed: true });
const UNIT_COST = column("cost");
export const VALUE = column("value", { factors: [UNITS, UNIT_COST], isSummed: true });

/** What the supplier sees. */
export const SENT: readonly OrderColumn[] = [
  PRODUCT,
  column("code"),
  { ...LOOKS.arrives, width: 16, style: TEXT, entryOf: deliveryOf },
  CASES,
  CASE_SIZE,
  UNITS,
  UNIT_COST,
  VALUE,
];

/** Why: beside the order, but not printed. */
export const KEPT: readonly OrderColumn[] = [
  column("on_hand"),
  column("on_order", { entryOf: (line) => line.on_order || undefined }),
  column("par"),
  column("fill_rate"),
  column("waste_share"),
  column("note", { style: { align: "left", ...STYLES.indented } }),
];
