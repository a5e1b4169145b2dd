import { type Sensitivity, sensitivityOf } from "../../model/analysis/sensitivity";
import { bestOrder } from "../../model/best-order";
import { INPUTS } from "../../model/inputs";
import type { Order } from "../../model/order";
import { orThrow } from "../../refusal";
import { plottable } from "../call";
import { FIGURES, figureTitle, figureUnit } from "../figures";
import { INPUT_WIDTHS, type ReportOptions } from "../input-cells";
import { absolute, area, columnOf, relative } from "../layout/address";
import { formatFor } from "../layout/number-format";
import { COLORS, STYLES } from "../layout/styles";
import { itemOf, type Product } from "../product";
import { CHART_COLUMNS, Report } from "../report";
import type { Sheet, SheetCell } from "../sheet";

const KIND = { tab: "Sensitivity", title: "How much each input matters" };

export interface SensitivityStudy {
  readonly product: Product;
  /** As a share: 0.1 for 10%. */
  readonly change: number;
  readonly today: Order;
  readonly rows: readonly Sensitivity[];
}

export const NOT_VALID = "not valid";

const RESULTS = ["profit", "cycle"] as const;
const SIDES = [
  { side: "low", sign: "-", words: "input lower", color: COLORS.orange },
  { side: "high", sign: "+", words: "input higher", color: COLORS.blue },
] as const;
const FIRST_CHANGE = 1 + RESULTS.length * SIDES.length;

export async function studySensitivity(
  product: Product,
  change: number,
): Promise<SensitivityStudy> {
  const item = itemOf(product);
  return { product, change, rows: await sensitivityOf(item, change), today: bestOrder(item) };
}

/** Each input a little lower and a little higher, with a tornado chart of the change in profit. */
export function sensitivitySheet(study: SensitivityStudy, { live }: ReportOptions): Sheet {
  const { product, today, rows } = study;
  const { timeUnit } = product;
  const width = INPUT_WIDTHS.length + CHART_COLUMNS;
  const also = rows.map(({ input }) => input);
  const report = new Report(KIND, product, { live, width, also });
  const { inputs } = report;
  const change = inputs.add("Change each input by", study.change, "down and up", "0.0#%");
  const formats = { profit: formatFor([today.profit], 2), cycle: formatFor([today.cycle]) };

  report.startResults();
  const [todayProfit] = RESULTS.map((name) =>
    report.result({
      label: `${FIGURES[name].label} today`,
      cell: inputs.cell(inputs.call(FIGURES[name].functionName), () => today[name]),
      unit: figureUnit(name, timeUnit),
      numberFormat: formats[name],
    }),
  );

  const titles = [...RESULTS.map((name) => figureTitle(name, timeUnit)), "Change in profit"];
  const sided = titles.flatMap((title) => SIDES.map(({ words }) => `${title}, ${words}`));
  const top = report.header(report.bodyRow, 0, ["Input", ...sided], [0]).row + 1;
  const cellsOf = (row: Sensitivity, index: number): SheetCell[] => [
    INPUTS[row.input].label,
    ...RESULTS.flatMap((name) =>
      SIDES.map(({ side, sign }) => {
        const changed = { [row.input]: `${inputs.termFor(row.input)}*(1${sign}${change})` };
        const formula = `IFERROR(${inputs.call(FIGURES[name].functionName, [], changed)},"${NOT_VALID}")`;
        return inputs.cell(formula, () => orThrow(row[`${name}_${side}`])) ?? NOT_VALID;
      }),
    ),
    ...SIDES.map(({ side }, across) =>
      inputs.cell(
        plottable(`${relative(top + index, 1 + across)}-${absolute(todayProfit)}`),
        () => orThrow(row[`profit_${side}`]) - today.profit,
      ),
    ),
  ];
  const body = report.put(top, 0, rows.map(cellsOf));
  [formats.profit, formats.cycle, formats.profit].forEach((numberFormat, index) => {
    report.format(area(top, 1 + 2 * index, rows.length, 2), { numberFormat, align: "right" });
  });
  report.markLosses(area(top, 1, rows.length, SIDES.length));
  report.dimGaps(body);
  const notes = [
    ["The inputs are in the order of their effect on profit when this sheet was written."],
    [`"${NOT_VALID}": the changed input leaves no plan, as with a price below cost.`],
  ];
  report.put(top + rows.length + 1, 0, notes, STYLES.note);

  report.charts.push({
    kind: "bar",
    title: "What moves profit most",
    xTitle: "Input",
    yTitle: `Change in profit (per ${timeUnit})`,
    yFormat: "General",
    series: SIDES.map(({ words, color }, index) => ({
      name: `With the ${words}`,
      x: columnOf(body, 0),
      y: columnOf(body, FIRST_CHANGE + index),
      color,
    })),
    place: { ...report.chartPlace(), rowCount: top - 2 - report.chartPlace().row },
  });
  return report.toSheet();
}
