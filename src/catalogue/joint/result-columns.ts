import type { ResultCell } from "../plan/result-columns";
import type { JointOutcome } from "./planner";

export const JOINT_COLUMNS = [
  "product",
  "supplier",
  "round",
  "every",
  "first",
  "cycle",
  "quantity",
  "cases",
  "profit",
  "waste",
  "note",
] as const;

/** The cells that stand beside a catalogue's row. */
export function jointRow(outcome: JointOutcome): ResultCell[] {
  if (outcome.kind === "header") return [...JOINT_COLUMNS];
  const cells: Partial<Record<(typeof JOINT_COLUMNS)[number], ResultCell>> =
    outcome.kind === "carried"
      ? { ...outcome, note: `${outcome.note} ${outcome.supplierNote}`.trim() }
      : outcome.kind === "refused"
        ? { product: outcome.product, supplier: outcome.supplier, note: outcome.refusal.message }
        : {};
  return JOINT_COLUMNS.map((column) => cells[column] ?? "");
}
