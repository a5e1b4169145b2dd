import type { Item } from "../model/item";
import { regimeFor, RESULTS } from "../model/results";
import type { TimeUnit } from "../model/time-units";

/** A result that one worksheet function gives, and the same result worked out here. */
interface Figure {
  readonly functionName: string;
  readonly label: string;
  /** As in the table of inputs, "{time}" stands for the unit of time. */
  readonly unit: string;
  readonly of: (item: Item) => number | string;
}

export const FIGURES = {
  cycle: { functionName: "OPTIMAL_T", label: "Best cycle", unit: "{time}s", of: RESULTS.cycle },
  quantity: {
    functionName: "OPTIMAL_Q",
    label: "Order quantity",
    unit: "units",
    of: RESULTS.quantity,
  },
  profit: {
    functionName: "MAX_PROFIT",
    label: "Profit",
    unit: "per {time}",
    of: RESULTS.profit,
  },
  omega: { functionName: "OMEGA", label: "Criterion Ω", unit: "", of: RESULTS.omega },
  regime: { functionName: "REGIME", label: "Regime", unit: "", of: regimeFor },
} satisfies Record<string, Figure>;

export type FigureName = keyof typeof FIGURES;
export const FIGURE_NAMES = Object.keys(FIGURES) as readonly FigureName[];

export function figureUnit(name: FigureName, timeUnit: TimeUnit): string {
  return FIGURES[name].unit.replace("{time}", timeUnit);
}

/** A figure as a header or an axis shows it, such as "Best cycle (days)". */
export function figureTitle(name: FigureName, timeUnit: TimeUnit): string {
  const unit = figureUnit(name, timeUnit);
  return unit ? `${FIGURES[name].label} (${unit})` : FIGURES[name].label;
}
