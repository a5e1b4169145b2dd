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

type ResultCell = string | number;

/** The cells that stand beside a catalogue's row. `dayCell` writes the day of arrival. */
export function orderRow(
  outcome: RowOutcome<OrderLine>,
  dayCell: (day: Today) => ResultCell,
): ResultCell[] {
  if (outcome.kind === "header") return [...ORDER_COLUMNS];
  const cells: Partial<Record<(typeof ORDER_COLUMNS)[number], ResultCell>> =
    outcome.kind === "ordered"
      ? { ...outcome, arrives: outcome.arrives && dayCell(outcome.arrives) }
      : outcome.kind === "refused"
        ? { product: outcome.product, note: outcome.refusal.message }
        : {};
  return ORDER_COLUMNS.map((column) => cells[column] ?? "");
}
