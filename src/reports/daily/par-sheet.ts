import { type Figures, figuresOf, type ParLevel, parLevels, productOf } from "../../daily";
import { WEEKDAYS } from "../../model/weekdays";
import type { Pacer } from "../../numerics/pacer";
import type { ReportOptions } from "../input-cells";
import { area, columnOf, relative } from "../layout/address";
import { FORMATS } from "../layout/number-format";
import { COLORS } from "../layout/styles";
import type { Product } from "../product";
import type { Sheet, SheetCell } from "../sheet";
import { dailyItemOf } from "./daily-product";
import { DailyReport } from "./daily-report";
import { figureCell, MEASURES } from "./measures";

const KIND = { tab: "Par sheet", title: "Par levels for the week" };
const LEVELS = ["reorder_at", "par"] as const;
/** Of the profit. */
const MUCH = 0.05;

export const POOR_FIT = "Par levels suit this product poorly, since they go by the count alone.";
const NO_ORDER = "No order";
export const HOW_TO_COUNT = "Each morning, count what is on the shelf and add what is on order.";

export interface ParStudy {
  readonly product: Product;
  /** By the weekday of ordering. */
  readonly levels: readonly (ParLevel | undefined)[];
  readonly leadTime: number;
  readonly figures: Figures;
  /** What the best rule earns more in a day, if that is much. */
  readonly forgone?: number;
}

export async function studyPar(product: Product, pacer?: Pacer): Promise<ParStudy> {
  const item = dailyItemOf(product);
  const levels = await parLevels(item, pacer);
  const figures = await figuresOf(item, "par", pacer);
  const best = await figuresOf(item, "best", pacer);
  const gain = best.profit - figures.profit;
  const isMuch = gain > MUCH * Math.abs(best.profit) + best.error + figures.error;
  const { leadTime } = productOf(item);
  return { product, levels, leadTime, figures, forgone: isMuch ? gain : undefined };
}

/** A day's levels as an instruction. `write` gives each number's text. */
export function parWords(level: ParLevel | undefined, write: (units: number) => string): string {
  if (!level?.par) return NO_ORDER;
  const { reorder_at, par } = level;
  if (reorder_at === par - 1) return `Top up to ${write(par)}`;
  return `At ${write(reorder_at)} or fewer, top up to ${write(par)}`;
}

/** The same words as a formula over the two cells. */
function parFormula(reorderAt: string, par: string): string {
  const topUp = `IF(${reorderAt}=${par}-1,"Top","At "&${reorderAt}&" or fewer, top")`;
  return `IF(OR(${par}="",${par}=0),"${NO_ORDER}",${topUp}&" up to "&${par})`;
}

/** How the terms round a top-up, if they do. */
export function roundingWords({ numbers }: Product): string[] {
  const limits = [numbers.min_order && "minimum", numbers.max_order && "maximum"].filter(Boolean);
  return [
    numbers.case_pack ? "Round up to whole cases." : [],
    limits.length > 0 ? `Keep to the ${limits.join(" and ")} order.` : [],
  ].flat();
}

/** A sheet to pin up beside the shelf. */
export function parSheet(study: ParStudy, options: ReportOptions): Sheet {
  const { product, levels, figures, forgone } = study;
  const report = new DailyReport(KIND, product, options);
  const { inputs } = report;
  report.startResults();
  for (const { name, label, numberFormat } of MEASURES) {
    if (name === "error") continue;
    report.result({ label, numberFormat, cell: figureCell(report, "par", name, figures) });
  }

  const titles = ["Day of ordering", "Reorder at", "Par", "What to do", "", "", ""];
  const top = report.header(report.bodyRow, 0, titles, [0, 3]).row + 1;
  const cellsOf = (level: ParLevel | undefined, day: number): SheetCell[] => [
    WEEKDAYS[day],
    ...LEVELS.map((name, index) =>
      inputs.cell(
        `INDEX(${report.call("PAR_LEVELS")},${day + 2},${index + 2})`,
        () => level?.[name] ?? null,
      ),
    ),
    inputs.cell(parFormula(relative(top + day, 1), relative(top + day, 2)), () =>
      parWords(level, String),
    ),
  ];
  const body = report.put(top, 0, levels.map(cellsOf));
  report.format(area(top, 1, body.rowCount, LEVELS.length), { numberFormat: FORMATS.whole });
  report.format(area(top - 1, 1, 1 + body.rowCount, LEVELS.length), { align: "center" });
  report.addNotes(top + body.rowCount + 1, [
    [HOW_TO_COUNT, ...roundingWords(product)].join(" "),
    ...(forgone ? [`${POOR_FIT} ORDER_TODAY does better.`] : []),
  ]);

  const days = columnOf(body, 0);
  report.charts.push({
    kind: "column",
    title: "Par levels through the week",
    xTitle: "Day of ordering",
    yTitle: "Units",
    series: [
      { name: "Reorder at", x: days, y: columnOf(body, 1), color: COLORS.orange },
      { name: "Par", x: days, y: columnOf(body, 2), color: COLORS.green },
    ],
    place: report.chartPlace(),
  });
  return report.toSheet();
}
