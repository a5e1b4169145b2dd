import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { numfmt } from "@univerjs/presets";
import type { BookChart } from "../../../files/workbook/book";
import type { Area } from "../../../reports/sheet";
import type { PlotProps } from "../../../taskpane/plot/plot";
import { valuesIn } from "../ranges";
import { exists } from "../sheets/extras";
import type { Spreadsheet } from "../spreadsheet";

/** A chart with the values that its cells have now. */
export function plotDataOf(
  { book, injector }: Spreadsheet,
  own: FWorksheet,
  chart: BookChart,
): { data: PlotProps; hasNumbersAlong: boolean } {
  const { kind, title, xTitle, yTitle, yFormat, fromZero } = chart;
  const cells = chart.series.flatMap((series) => {
    const sheet = series.sheet ? book.getSheetBySheetId(series.sheet) : own;
    if (!sheet) return [];
    const read = (area: Area): unknown[] =>
      valuesIn(injector, sheet, {
        ...area,
        rowCount: Math.min(area.rowCount, sheet.getMaxRows()),
      }).flat();
    const y = read(series.y);
    const numbers = y.map((_, index) => index + 1);
    const x = exists(series.x) ? read(series.x) : numbers;
    // Labels are shown as their cells are formatted.
    const { row, column } = series.x;
    const format =
      exists(series.x) && sheet.getSheet().getComposedCellStyle(row, column).n?.pattern;
    const labelOf = (value: unknown): string =>
      numfmt.format(format || "General", value, { throws: false });
    const hasNumbers =
      x.some((value) => typeof value === "number") && !numfmt.isDateFormat(format || "General");
    const isPlain = hasNumbers && !numfmt.isPercentFormat(format || "General");
    return { series, y, x, numbers, labelOf, hasNumbers, isPlain };
  });
  const isJoined = kind === "scatter" || kind === "line";
  const first = cells[0] as (typeof cells)[number] | undefined;
  const labelAt = (place: number): string => {
    const value = first?.x[place - 1];
    return first && value !== undefined ? first.labelOf(value) : "";
  };
  const data: PlotProps = {
    kind: isJoined ? "scatter" : kind,
    ...{ title, xTitle, yTitle, fromZero },
    series: cells.map(({ series, x, y, numbers, labelOf }) => ({
      ...series,
      x: !isJoined ? x.map(labelOf) : kind === "scatter" && x.some(Number.isFinite) ? x : numbers,
      y,
    })),
    formatX: kind === "line" ? labelAt : first?.isPlain ? undefined : first?.labelOf,
    formatY: yFormat
      ? (value): string => numfmt.format(yFormat, value, { throws: false })
      : undefined,
  };
  return { data, hasNumbersAlong: cells.every(({ hasNumbers }) => hasNumbers) };
}
