import { orderForCycle, stockInCycle } from "../model/given-cycle";
import type { Item } from "../model/item";
import { type Curve, STEPS } from "./curve";
import { figureTitle } from "./figures";
import type { InputCells } from "./input-cells";
import { COLORS } from "./layout/styles";
import type { Product } from "./product";

/** Profit is drawn between these multiples of the best cycle: it plunges without end towards 0. */
const SHORTEST = 0.25;
const LONGEST = 2.25;

/** `best` refers to the cell that holds `cycle`. */
export function curvesOf(
  inputs: InputCells,
  { timeUnit }: Product,
  item: Item,
  cycle: number,
  best: string,
): Curve[] {
  const life = inputs.termFor("shelf_life");
  const age = item.options.age_at_receipt;
  const lifeLeft = age > 0 ? `${life}-${inputs.termFor("age_at_receipt")}` : life;
  const shortest = SHORTEST * cycle;
  const longest = Math.min(item.shelf_life - age, LONGEST * cycle);
  const demand = item.demand.curve(item);
  return [
    {
      title: "Profit by cycle",
      xTitle: `Cycle (${timeUnit}s)`,
      yTitle: figureTitle("profit", timeUnit),
      color: COLORS.green,
      xFormula: (step) =>
        `${SHORTEST}*${best}+(MIN(${lifeLeft},${LONGEST}*${best})-${SHORTEST}*${best})*${step}/${STEPS}`,
      x: (step) => shortest + ((longest - shortest) * step) / STEPS,
      yFormula: (x) => inputs.call("PROFIT", [x]),
      y: (x) => orderForCycle(item, x).profit,
    },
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
      xFormula: (step) => `${best}*${step}/${STEPS}`,
      x: (step) => (cycle * step) / STEPS,
      yFormula: (x) => inputs.call("STOCK", [x, best]),
      y: (x) => stockInCycle(item, x, cycle),
    },
  ];
}
