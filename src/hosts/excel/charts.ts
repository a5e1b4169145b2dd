import type { Chart, Series } from "../../reports/sheet";
import { rangeOf } from "./range";

const CHART_TYPES = {
  scatter: "XYScatterLinesNoMarkers",
  column: "ColumnClustered",
  bar: "BarClustered",
} as const;

/** Rejects if any part fails, but keeps the chart as long as it plots the right cells. */
export async function addChart(worksheet: Excel.Worksheet, wanted: Chart): Promise<void> {
  const chart = await plot(worksheet, wanted);
  const { kind, series } = wanted;
  const seriesAt = (index: number): Excel.ChartSeries => chart.series.getItemAt(index);
  const touches = [
    (): void => label(chart, wanted),
    (): void => series.forEach((one, index) => styleSeries(seriesAt(index), one, kind)),
    // Last and apart, because the web has refused it.
    (): void =>
      series.forEach(({ mark }, index) => {
        if (kind === "scatter" && mark === "points") seriesAt(index).markerStyle = "Circle";
      }),
  ];
  const failures: unknown[] = [];
  for (const queue of touches) {
    queue();
    // One batch each, since a failure ends its batch.
    await worksheet.context.sync().catch((error: unknown) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}

/**
 * Excel cannot make a chart without guessing series from some cells. Ours are added one by one, and
 * the guesses deleted only then, because a chart without series has no axes.
 */
async function plot(worksheet: Excel.Worksheet, wanted: Chart): Promise<Excel.Chart> {
  const { context } = worksheet;
  const { y } = wanted.series[0];
  const seriesBy = y.columnCount === 1 ? "Columns" : "Rows";
  const chart = worksheet.charts.add(CHART_TYPES[wanted.kind], rangeOf(worksheet, y), seriesBy);
  await context.sync();
  try {
    chart.series.load("count");
    await context.sync();
    const guesses = chart.series.count;
    for (const series of wanted.series) {
      const added = chart.series.add(series.name);
      added.setValues(rangeOf(worksheet, series.y));
      added.setXAxisValues(rangeOf(worksheet, series.x));
    }
    for (let index = guesses - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
    const place = rangeOf(worksheet, wanted.place);
    chart.setPosition(place.getCell(0, 0), place.getLastCell());
    await context.sync();
    return chart;
  } catch (error) {
    // Half a chart would show the wrong figures, or cover the right ones.
    chart.delete();
    await context.sync();
    throw error;
  }
}

function styleSeries(
  series: Excel.ChartSeries,
  { color, mark }: Series,
  kind: Chart["kind"],
): void {
  if (kind !== "scatter") {
    series.format.fill.setSolidColor(color);
    series.invertIfNegative = false;
    series.gapWidth = 50;
    if (kind === "bar") series.overlap = 100;
  } else if (mark === "points") {
    series.chartType = "XYScatter";
    series.markerSize = 7;
    series.markerBackgroundColor = color;
    series.markerForegroundColor = color;
  } else {
    series.format.line.color = color;
    series.format.line.weight = 2;
  }
}

function label(chart: Excel.Chart, wanted: Chart): void {
  const { kind, title, xTitle, yTitle, yFormat, fromZero, series } = wanted;
  chart.title.text = title;
  if (series.length > 1) chart.legend.position = "Bottom";
  chart.legend.visible = series.length > 1;

  const { categoryAxis, valueAxis } = chart.axes;
  categoryAxis.title.text = xTitle;
  valueAxis.title.text = yTitle;
  if (yFormat !== undefined) valueAxis.numberFormat = yFormat;
  if (fromZero && kind === "scatter") valueAxis.minimum = 0;
  // At the edge, where a loss does not draw over them.
  categoryAxis.tickLabelPosition = "Low";
  if (kind === "bar") {
    categoryAxis.reversePlotOrder = true;
    // Reversing alone would carry the value axis to the top.
    categoryAxis.position = "Maximum";
  }
}
