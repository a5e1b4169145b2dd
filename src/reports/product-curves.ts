import { orderForCycle, stockInCycle } from "../model/given-cycle";
import { type Item, withOptions } from "../model/item";
import type { Regime } from "../model/optimum";
import { hasSteps, LIMITS, withoutLimits } from "../model/terms/tiers";
import type { TimeUnit } from "../model/time-units";
import { textLiteral } from "./call";
import { type Curve, stepAcross, STEPS } from "./curve";
import { figureTitle } from "./figures";
import type { InputCells } from "./input-cells";
import { COLORS } from "./layout/styles";

/** Profit is drawn between these multiples of the best cycle: it plunges without end towards 0. */
export const SHORTEST = 0.25;
const LONGEST = 2.25;

/** An expression, and its value for the inputs that the sheet is written with. */
export interface Calculated<Value = number> {
  readonly formula: string;
  readonly value: Value;
}

/** The report's results. */
export interface Best extends Readonly<Record<"cycle" | "quantity" | "profit", Calculated>> {
  readonly regime: Calculated<Regime>;
}

/**
 * The multiple of the best cycle at which the profit chart ends. At the margin limit a longer cycle
 * may lose less, but the model rules it out, and drawing it would put the best off the peak.
 */
export function reachOf({ regime, profit }: Best): Calculated {
  const limit: Regime = "margin limit";
  return {
    formula: `IF(AND(${regime.formula}=${textLiteral(limit)},${profit.formula}<0),1,${LONGEST})`,
    value: regime.value === limit && profit.value < 0 ? 1 : LONGEST,
  };
}

function profitCurve(inputs: InputCells, item: Item, timeUnit: TimeUnit, best: Best): Curve {
  const { cycle } = best;
  const reach = reachOf(best);
  const age = item.options.age_at_receipt;
  const used = age > 0 ? `-${inputs.termFor("age_at_receipt")}` : "";
  const from = `${SHORTEST}*${cycle.formula}`;
  const to = `MIN(${inputs.termFor("shelf_life")}${used},${reach.formula}*${cycle.formula})`;
  const span = {
    from: SHORTEST * cycle.value,
    to: Math.min(item.shelf_life - age, reach.value * cycle.value),
  };
  const isStepped = hasSteps(item.options);
  const free = isStepped ? withOptions(item, withoutLimits(item.options)) : item;
  const freeTerms = isStepped ? Object.fromEntries(LIMITS.map((name) => [name, undefined])) : {};
  return {
    title: "Profit by cycle",
    name: isStepped ? "Any order" : "Any cycle",
    xTitle: `Cycle (${timeUnit}s)`,
    yTitle: figureTitle("profit", timeUnit),
    color: COLORS.green,
    xFormula: (step) => `${from}+(${to}-${from})*${step}/${STEPS}`,
    x: (step) => stepAcross(span, step),
    yFormula: (x) => inputs.call("PROFIT", [x], freeTerms),
    y: (x) => orderForCycle(free, x).profit,
  };
}

/** Profit, demand and stock. */
export function curvesOf(inputs: InputCells, item: Item, timeUnit: TimeUnit, best: Best): Curve[] {
  const { cycle } = best;
  const life = inputs.termFor("shelf_life");
  const demand = item.demand.curve(item);
  return [
    profitCurve(inputs, item, timeUnit, best),
    {
      title: "Demand by age",
      xTitle: `Age (${timeUnit}s)`,
      yTitle: `Sales (per ${timeUnit})`,
      color: COLORS.blue,
      fromZero: true,
      xFormula: (step) => `${life}*${step}/${STEPS}`,
      x: (step) => (item.shelf_life * step) / STEPS,
      yFormula: (x) => inputs.demandAt(x),
      y: (x) => demand.rateAt(Math.min(x, item.shelf_life)),
    },
    {
      title: "Stock over one cycle",
      xTitle: `Since delivery (${timeUnit}s)`,
      yTitle: "Stock (units)",
      color: COLORS.purple,
      fromZero: true,
      xFormula: (step) => `${cycle.formula}*${step}/${STEPS}`,
      x: (step) => (cycle.value * step) / STEPS,
      yFormula: (x) => inputs.call("STOCK", [x, cycle.formula]),
      y: (x) => stockInCycle(item, x, cycle.value),
    },
  ];
}
