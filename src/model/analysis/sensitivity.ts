import { paced } from "../../numerics/pacer";
import { attempt, Refusal, requireFinite } from "../../refusal";
import { given } from "../../wording";
import { bestOrder } from "../best-order";
import { isOption, NUMERIC_NAMES, type NumericName } from "../inputs";
import { type Item, usesInput, valueOf, withValue } from "../item";
import type { Order } from "../order";

/** A figure, or why the changed input gives none. */
type Outcome = number | Refusal;

/** What comes of one input times 1 − change (low) and 1 + change (high). */
export interface Sensitivity {
  readonly input: NumericName;
  readonly cycle_low: Outcome;
  readonly cycle_high: Outcome;
  readonly profit_low: Outcome;
  readonly profit_high: Outcome;
}

export const SENSITIVITY_FIELDS = [
  "input",
  "cycle_low",
  "cycle_high",
  "profit_low",
  "profit_high",
] as const satisfies readonly (keyof Sensitivity)[];

/** A row for each number that describes the item, the largest effect on profit first. */
export async function sensitivityOf(item: Item, change: number): Promise<Sensitivity[]> {
  if (!(change > 0 && change <= 1)) {
    throw new Refusal(
      `change (${given(change)}) must be above 0 and at most 1. For 10%, enter 0.1.`,
      "change",
    );
  }
  const orderWith = paced(([input, factor]: [NumericName, number]) =>
    attempt(() => bestOrder(withValue(item, input, valueOf(item, input) * factor))),
  );
  const today = requireFinite(bestOrder(item).profit);

  const rows: Sensitivity[] = [];
  for (const input of NUMERIC_NAMES) {
    if (isOption(input) ? item.options[input] === 0 : !usesInput(item, input)) continue;
    const low = await orderWith([input, 1 - change]);
    const high = await orderWith([input, 1 + change]);
    rows.push({
      input,
      cycle_low: figureOf(low, "cycle"),
      cycle_high: figureOf(high, "cycle"),
      profit_low: figureOf(low, "profit"),
      profit_high: figureOf(high, "profit"),
    });
  }
  return rows.sort((a, b) => swingOf(b, today) - swingOf(a, today));
}

function figureOf(order: Order | Refusal, field: "cycle" | "profit"): Outcome {
  return order instanceof Refusal ? order : attempt(() => requireFinite(order[field]));
}

/** The width of the input's bar in a tornado chart. Both changes can lie on one side of today. */
function swingOf({ profit_low, profit_high }: Sensitivity, today: number): number {
  const profits = [profit_low, today, profit_high].filter((profit) => typeof profit === "number");
  return Math.max(...profits) - Math.min(...profits);
}
