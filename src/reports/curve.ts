import { attempt } from "../refusal";
import { plottable } from "./call";
import type { InputCells } from "./input-cells";
import { area, columnOf, relative } from "./layout/address";
import { formatFor } from "./layout/number-format";
import type { Report } from "./report";
import type { Area, Series } from "./sheet";

/** A curve has a point at each end of each step. */
export const STEPS = 40;

/** A curve, as formulas for a live sheet and as numbers for one with values only. */
export interface Curve {
  readonly title: string;
  /** In the legend; `yTitle` if not given. */
  readonly name?: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly color: string;
  readonly xFormat?: string;
  readonly fromZero?: boolean;
  xFormula(step: number): string;
  x(step: number): number;
  yFormula(x: string, step: number): string;
  /** A Refusal leaves a gap. */
  y(x: number): number;
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

export function stepAcross({ from, to }: Span, step: number): number {
  return from + ((to - from) * step) / STEPS;
}

/** Adds input cells for a chart's two ends, and returns the curve's way from one to the other. */
export function addSpan(
  inputs: InputCells,
  span: Span,
  unit: string,
  xFormat?: string,
): Pick<Curve, "xFormula" | "x" | "xFormat"> {
  const from = inputs.add("Chart from", span.from, unit, xFormat);
  const to = inputs.add("Chart to", span.to, unit, xFormat);
  return {
    xFormat,
    xFormula: (step) => `${from}+(${to}-${from})*${step}/${STEPS}`,
    x: (step) => stepAcross(span, step),
  };
}

/** The span widened a little, to ends that a person would choose. */
export function rounded({ from, to }: Span): Span {
  const grain = 10 ** Math.floor(Math.log10((to - from) / 10));
  const tidy = (grains: number): number => Number((grains * grain).toPrecision(14));
  return { from: tidy(Math.floor(from / grain)), to: tidy(Math.ceil(to / grain)) };
}

export function point(name: string, x: Area, y: Area, color: string): Series {
  return { name, x, y, color, mark: "points" };
}

/** Writes the curve's two columns from `corner` down, and charts them at `place`. */
export function addCurve(
  report: Report,
  curve: Curve,
  { row, column }: Pick<Area, "row" | "column">,
  place: Area,
  points: readonly Series[],
): void {
  const { inputs } = report;
  const { title, xTitle, yTitle, name = yTitle, color, fromZero } = curve;
  report.header(row, column, [xTitle, yTitle]);
  const data = report.fill(area(row + 1, column, STEPS + 1, 2), (step) => {
    const formula = plottable(curve.yFormula(relative(row + 1 + step, column), step));
    return [
      inputs.cell(curve.xFormula(step), () => curve.x(step)),
      inputs.cell(formula, () => curve.y(curve.x(step))),
    ];
  });
  const [x, y] = [columnOf(data, 0), columnOf(data, 1)];
  const sample = [1, STEPS / 4, STEPS / 2].map((step) => curve.x(step));
  report.format(x, { numberFormat: curve.xFormat ?? formatFor(sample) });
  report.format(y, { numberFormat: formatFor(sample.map((at) => attempt(() => curve.y(at)))) });
  report.dimGaps(data);
  const series = [{ name, x, y, color }, ...points];
  report.charts.push({
    kind: "scatter",
    title,
    xTitle,
    yTitle,
    yFormat: "General",
    fromZero,
    series,
    place,
  });
}
