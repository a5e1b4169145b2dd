import { curveOf, supplierName } from "../../catalogue/joint/overview";
import type { JointPlan, SupplierPlan } from "../../catalogue/joint/planner";
import type { Pacer } from "../../numerics/pacer";
import { area, columnOf } from "../layout/address";
import type { Draft } from "../layout/draft";
import { FORMATS } from "../layout/number-format";
import { COLORS, STYLES } from "../layout/styles";
import { CHART_ROWS } from "../report";
import type { Series } from "../sheet";

const MOST_CHARTS = 8;
/** Two charts stand side by side, over the sheet's wide and narrow columns. */
const PLACES = [
  { column: 0, columnCount: 3 },
  { column: 3, columnCount: 4 },
];

export const ROUND_TITLE = "Days between visits";
export const PROFIT_TITLE = "Profit per day";

/** With an interval there is nothing between two allowed rounds. */
export function curveLook({ terms }: SupplierPlan): Pick<Series, "name" | "mark"> {
  return {
    name: terms.minValue > 0 ? "With no minimum value" : "Other choices",
    mark: terms.interval > 0 ? "points" : "line",
  };
}

/** Charts the suppliers with the most products, from cells at `dataColumn`. Returns the row below. */
export async function putProfitCharts(
  draft: Draft,
  top: number,
  dataColumn: number,
  plan: JointPlan,
  pacer: Pacer,
): Promise<number> {
  const bySize = [...plan.suppliers].sort((a, b) => b.products.length - a.products.length);
  const largest = new Set(bySize.slice(0, MOST_CHARTS));
  const charted = plan.suppliers.filter((supplier) => largest.has(supplier));
  if (charted.length === 0) return top;
  const which = bySize.length > MOST_CHARTS ? `, for the ${MOST_CHARTS} largest suppliers` : "";
  draft.text(top, 0, `Profit by the days between visits${which}`, STYLES.heading);

  for (const [index, supplier] of charted.entries()) {
    const name = supplierName(supplier, plan);
    const column = dataColumn + 3 * index;
    const points = [supplier, ...(await curveOf(supplier, pacer))];
    const rows = points.map(({ round, profit }) => [round, profit]);
    draft.text(top, column, `Chart data: ${name}`, STYLES.aside);
    const cells = draft.put(top + 1, column, rows, { ...STYLES.note, numberFormat: FORMATS.money });
    const chosen = { ...cells, rowCount: 1 };
    const curve = { ...cells, row: cells.row + 1, rowCount: cells.rowCount - 1 };
    const row = top + 1 + Math.floor(index / PLACES.length) * CHART_ROWS;
    draft.charts.push({
      kind: "scatter",
      title: name,
      xTitle: ROUND_TITLE,
      yTitle: PROFIT_TITLE,
      series: [
        {
          ...curveLook(supplier),
          x: columnOf(curve, 0),
          y: columnOf(curve, 1),
          color: COLORS.green,
        },
        {
          name: "The plan",
          x: columnOf(chosen, 0),
          y: columnOf(chosen, 1),
          color: COLORS.orange,
          mark: "points",
        },
      ],
      place: { ...area(row, 0, CHART_ROWS), ...PLACES[index % PLACES.length] },
    });
  }
  return top + 2 + Math.ceil(charted.length / PLACES.length) * CHART_ROWS;
}
