import { type Figures, figuresOf, RULE_NAMES } from "../../daily";
import type { Pacer } from "../../numerics/pacer";
import type { ReportOptions } from "../input-cells";
import { columnOf } from "../layout/address";
import { COLORS } from "../layout/styles";
import type { Product } from "../product";
import type { Sheet } from "../sheet";
import { dailyItemOf } from "./daily-product";
import { DailyReport } from "./daily-report";
import {
  type ByRule,
  figureCell,
  forEachRule,
  MEASURES,
  putMeasures,
  RULE_MEANINGS,
  RULES,
} from "./measures";

const KIND = { tab: "Rules", title: "Three ways to order" };

export const ERROR_MEANING =
  "“Give or take” is half the 95% interval of a profit that was simulated. An exact one has none.";

export interface RulesStudy {
  readonly product: Product;
  readonly figures: ByRule<Figures>;
}

export async function studyRules(product: Product, pacer?: Pacer): Promise<RulesStudy> {
  const item = dailyItemOf(product);
  return { product, figures: await forEachRule((rule) => figuresOf(item, rule, pacer)) };
}

export function rulesSheet({ product, figures }: RulesStudy, options: ReportOptions): Sheet {
  const report = new DailyReport(KIND, product, options);
  const rows = RULE_NAMES.map((rule) => [
    RULES[rule].label,
    ...MEASURES.map(({ name }) => figureCell(report, rule, name, figures[rule])),
  ]);
  const body = putMeasures(report, "Rule", MEASURES, rows);
  report.addNotes(body.row + body.rowCount + 1, [...RULE_MEANINGS, ERROR_MEANING]);
  report.charts.push({
    kind: "column",
    title: "Profit by each rule",
    xTitle: "Rule",
    yTitle: "Profit per day",
    series: [{ name: "Profit", x: columnOf(body, 0), y: columnOf(body, 1), color: COLORS.green }],
    place: report.chartPlace(),
  });
  return report.toSheet();
}
