/**
 * With cases or delivery rounds, profit by cycle is a saw-tooth that no 40 samples can draw. So the
 * product report draws the curve without the supplier's limits, and these orders as points.
 */
import { bestOrder } from "../model/best-order";
import { orderForCycle } from "../model/given-cycle";
import { type Item, withOptions } from "../model/item";
import { hasSteps } from "../model/terms/tiers";
import type { TimeUnit } from "../model/time-units";
import { plottable } from "./call";
import { point } from "./curve";
import { FIGURES, figureTitle } from "./figures";
import type { InputCells } from "./input-cells";
import { area, columnOf, relative } from "./layout/address";
import { formatFor } from "./layout/number-format";
import { COLORS } from "./layout/styles";
import { type Best, type Calculated, reachOf, SHORTEST } from "./product-curves";
import type { Report } from "./report";
import type { Area, Series } from "./sheet";

/** A best order of more cases or rounds than this has only some of its neighbours drawn. */
const ALL_UP_TO = 12;
const MOST_POINTS = 2 * ALL_UP_TO + 1;

/** A figure of the order of so many cases or rounds. A Refusal leaves a gap. */
interface Figure {
  formula(count: string): string;
  value(count: number): number;
}

/** What the supplier counts in. */
interface Step {
  readonly title: string;
  /** How many make the best order, before rounding. */
  readonly best: Calculated;
  readonly cycle: Figure;
  readonly profit: Figure;
}

/** Writes the orders around the best from `corner` down, and returns their series, if any. */
export function addAllowedOrders(
  report: Report,
  item: Item,
  timeUnit: TimeUnit,
  best: Best,
  { row, column }: Pick<Area, "row" | "column">,
): Series[] {
  if (!hasSteps(item.options)) return [];
  const { inputs } = report;
  const step = (item.options.delivery_interval > 0 ? rounds : cases)(inputs, item, best);
  const counts = countsAround(step.best, reachOf(best));
  const titles = [step.title, `Cycle (${timeUnit}s)`, figureTitle("profit", timeUnit)];
  report.header(row, column, titles);
  const data = report.fill(area(row + 1, column, MOST_POINTS, titles.length), (index) => {
    const count = counts.values[index];
    const cell = relative(row + 1 + index, column);
    const next = index === 0 ? counts.first : counts.after(relative(row + index, column));
    return [
      inputs.cell(plottable(next), () => count ?? null),
      ...[step.cycle, step.profit].map((figure) =>
        inputs.cell(plottable(figure.formula(cell)), () => (count ? figure.value(count) : null)),
      ),
    ];
  });
  const [x, y] = [columnOf(data, 1), columnOf(data, 2)];
  report.format(x, { numberFormat: formatFor([best.cycle.value]) });
  report.format(y, { numberFormat: formatFor([best.profit.value]) });
  report.dimGaps(data);
  return [point("Allowed orders", x, y, COLORS.blue)];
}

function rounds(inputs: InputCells, item: Item, { cycle }: Best): Step {
  const { delivery_interval } = item.options;
  const interval = inputs.termFor("delivery_interval");
  const cycleOf = (count: number): number => count * delivery_interval;
  return {
    title: "Supplier's rounds",
    best: { formula: `${cycle.formula}/${interval}`, value: cycle.value / delivery_interval },
    cycle: { formula: (count) => `${count}*${interval}`, value: cycleOf },
    profit: {
      formula: (count) => inputs.call("PROFIT", [`${count}*${interval}`]),
      value: (count) => orderForCycle(item, cycleOf(count)).profit,
    },
  };
}

/** Each number of cases has its own best cycle: that of a supplier who allows no other number. */
function cases(inputs: InputCells, item: Item, { quantity }: Best): Step {
  const { case_pack, min_order, max_order } = item.options;
  const size = inputs.termFor("case_pack");
  const [least, most] = [inputs.termFor("min_order"), inputs.termFor("max_order")];
  const figure = (name: "cycle" | "profit"): Figure => ({
    formula(count): string {
      const units = `${count}*${size}`;
      return inputs.call(FIGURES[name].functionName, [], {
        min_order: min_order > 0 ? `MAX(${units},${least})` : units,
        max_order: max_order > 0 ? `IF(${most}>0,MIN(${units},${most}),${units})` : units,
      });
    },
    value(count): number {
      const only = {
        min_order: Math.max(count * case_pack, min_order),
        max_order: Math.min(count * case_pack, max_order || Infinity),
      };
      return bestOrder(withOptions(item, only))[name];
    },
  });
  return {
    title: "Cases",
    best: { formula: `${quantity.formula}/${size}`, value: quantity.value / case_pack },
    cycle: figure("cycle"),
    profit: figure("profit"),
  };
}

/** Evenly spaced whole numbers, `best` among them, over the span that the profit curve has. */
function countsAround(
  best: Calculated,
  reach: Calculated,
): { values: number[]; first: string; after(previous: string): string } {
  const middle = Math.round(best.value);
  const gap = Math.ceil(middle / ALL_UP_TO);
  const least = middle - gap * Math.floor(((1 - SHORTEST) * middle) / gap);
  const values = Array.from({ length: MOST_POINTS }, (_, index) => least + index * gap);

  const count = `ROUND(${best.formula},0)`;
  const stride = `ROUNDUP(${count}/${ALL_UP_TO},0)`;
  return {
    values: values.filter((value) => value <= reach.value * middle),
    first: `${count}-${stride}*INT(${1 - SHORTEST}*${count}/${stride})`,
    after: (previous) =>
      `IF(${previous}+${stride}<=${reach.formula}*${count},${previous}+${stride},NA())`,
  };
}
