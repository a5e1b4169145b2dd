import { type Figures, figuresOf } from "../../daily";
import { withOptions } from "../../model/item";
import type { Pacer } from "../../numerics/pacer";
import { NoAnswer } from "../../refusal";
import type { ReportOptions } from "../input-cells";
import { area, columnOf, relative } from "../layout/address";
import { FORMATS } from "../layout/number-format";
import { COLORS } from "../layout/styles";
import type { Product } from "../product";
import type { Sheet, SheetCell } from "../sheet";
import { dailyItemOf } from "./daily-product";
import { DailyReport } from "./daily-report";
import { figureCell, MEASURES, putMeasures } from "./measures";

const KIND = { tab: "Availability", title: "What a fuller shelf costs" };
const USUAL_LEVELS = [0.8, 0.9, 0.95, 0.98, 0.99, 0.995];
/** What a buyer asks about who has set no level. */
const COMMON_LEVEL = 0.98;

export const NO_TARGET = "None";

export interface Point {
  /** 0 for none. */
  readonly level: number;
  readonly figures: Figures;
}

export interface AvailabilityStudy {
  /** Without its own service level. */
  readonly product: Product;
  /** The product's service level, or else a common one. */
  readonly asked: number;
  /** First with no service level, then with each higher one that can be reached. */
  readonly points: readonly Point[];
}

export async function studyAvailability(
  product: Product,
  pacer?: Pacer,
): Promise<AvailabilityStudy> {
  const item = dailyItemOf(product);
  const asked = item.options.service_level || COMMON_LEVEL;
  const pointAt = async (level: number): Promise<Point> => ({
    level,
    figures: await figuresOf(withOptions(item, { service_level: level }), "best", pacer),
  });
  const points = [await pointAt(0)];
  for (const level of [...new Set([...USUAL_LEVELS, asked])].sort((a, b) => a - b)) {
    if (level <= points[0].figures.fill_rate) continue;
    try {
      points.push(await pointAt(level));
    } catch (error) {
      if (error instanceof NoAnswer) break;
      throw error;
    }
  }
  const daily = { ...product.daily, service_level: undefined };
  return { product: { ...product, daily }, asked, points };
}

export function availabilitySheet(
  { product, points }: AvailabilityStudy,
  options: ReportOptions,
): Sheet {
  const report = new DailyReport(KIND, product, options);
  const top = report.bodyRow + 1;
  const cellsOf = ({ level, figures }: Point, index: number): SheetCell[] => {
    const replaced = level ? { service_level: relative(top + index, 0) } : {};
    return [
      level || NO_TARGET,
      ...MEASURES.map(({ name }) => figureCell(report, "best", name, figures, replaced)),
    ];
  };
  const body = putMeasures(report, "Service level", MEASURES, points.map(cellsOf));
  report.format(columnOf(body, 0), { numberFormat: FORMATS.share, align: "left" });
  if (points.length > 1) report.inputs.markAsInput(area(top + 1, 0, points.length - 1));

  const costs = points.map(({ figures }, index) => [
    report.inputs.cell(
      `${relative(top, 1)}-${relative(top + index, 1)}`,
      () => points[0].figures.profit - figures.profit,
    ),
  ]);
  report.header(top - 1, body.columnCount, ["Cost per day"]);
  report.put(top, body.columnCount, costs, { numberFormat: FORMATS.money });
  report.addNotes(top + body.rowCount + 1, [
    "Each row is the best rule that serves at least that share of shoppers.",
    "Its cost is the profit given up against the first row.",
  ]);

  const [served, wasted] = (["fill_rate", "waste_share"] as const).map((wanted) =>
    columnOf(body, 1 + MEASURES.findIndex(({ name }) => name === wanted)),
  );
  report.charts.push({
    kind: "scatter",
    title: "Waste against availability",
    xTitle: "Shoppers served",
    yTitle: "Units wasted",
    yFormat: FORMATS.share,
    fromZero: true,
    series: [{ name: "Best rule", x: served, y: wasted, color: COLORS.green }],
    place: report.chartPlace(),
  });
  return report.toSheet();
}
