import type { RowOutcome } from "../../tables/rows/read-rows";
import type { OrderLine } from "./order-line";
import type { Today } from "./today";

export const ORDER_COLUMNS = [
  "product",
  "supplier",
  "order",
  "cases",
  "value",
  "arrives",
  "par",
  "fill_rate",
  "waste_share",
  "note",
] as const;

/** With what each order was worked out from. The note stays last, where it has room. */
export const DETAILED_ORDER_COLUMNS = [
  ...ORDER_COLUMNS.filter((column) => column !== "note"),
  "code",
  "case_pack",
  "cost",
  "on_hand",
  "on_order",
  "note",
] as const;

export type OrderColumnName = (typeof DETAILED_ORDER_COLUMNS)[number];
type ResultCell = string | number;

/** The cells that stand beside a catalogue's row. `dayCell` writes the day of arrival. */
export function orderRow(
  outcome: RowOutcome<OrderLine>,
  columns: readonly OrderColumnName[],
  dayCell: (day: Today) => ResultCell,
): ResultCell[] {
  if (outcome.kind === "header") return [...columns];
  const cells = cellsOf(outcome, dayCell);
  return columns.map((column) => cells[column] ?? "");
}

function cellsOf(
  outcome: RowOutcome<OrderLine>,
  dayCell: (day: Today) => ResultCell,
): Partial<Record<OrderColumnName, ResultCell>> {
  if (outcome.kind === "refused")
    return { product: outcome.product, note: outcome.refusal.message };
  if (outcome.kind !== "ordered") return {};
  return { ...outcome, arrives: outcome.arrives && dayCell(outcome.arrives) };
}
