import { PLAN_FIELDS } from "../../model/plan";
import { causeOf } from "../refusals";
import type { Outcome, Planned } from "./planner";

export const PLAN_COLUMNS = ["product", ...PLAN_FIELDS] as const;
/** With these a summary can be added up from the rows. The note stays last, where it has room. */
export const DETAILED_COLUMNS = [
  ...PLAN_COLUMNS.filter((column) => column !== "note"),
  "waste_rate",
  "current_profit",
  "gain",
  "refused_for",
  "note",
] as const;

export type ResultColumn = (typeof DETAILED_COLUMNS)[number];
export type ResultCell = string | number;

/** The cells that stand beside a catalogue's row. */
export function resultRow(outcome: Outcome, columns: readonly ResultColumn[]): ResultCell[] {
  if (outcome.kind === "header") return [...columns];
  if (outcome.kind === "planned") return columns.map((column) => figureOf(outcome, column) ?? "");
  if (outcome.kind !== "refused") return columns.map(() => "");
  const { product, refusal } = outcome;
  const cells: Partial<Record<ResultColumn, ResultCell>> = {
    product,
    note: refusal.message,
    refused_for: causeOf(refusal),
  };
  return columns.map((column) => cells[column] ?? "");
}

/** Away from the catalogue's side, a product without a name needs its row's number to be found. */
export function withName(outcome: Outcome, rowNumber: number): Outcome {
  const isNameless = "product" in outcome && outcome.product === "";
  return isNameless ? { ...outcome, product: `row ${rowNumber}` } : outcome;
}

/** Waste is by the cycle, and cycles differ, so only its rate can be added over products. */
export function wasteRateOf({ plan }: Planned): number {
  return plan.waste / plan.cycle;
}

export function gainOf({ plan, currentProfit }: Planned): number | undefined {
  return currentProfit === undefined ? undefined : plan.profit - currentProfit;
}

function figureOf(planned: Planned, column: ResultColumn): ResultCell | undefined {
  switch (column) {
    case "product":
      return planned.product;
    case "waste_rate":
      return wasteRateOf(planned);
    case "current_profit":
      return planned.currentProfit;
    case "gain":
      return gainOf(planned);
    case "refused_for":
      return undefined;
    default:
      return planned.plan[column];
  }
}
