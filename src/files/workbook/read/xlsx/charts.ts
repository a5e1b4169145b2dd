import { area } from "../../../../reports/layout/address";
import { seriesColor } from "../../../../reports/layout/styles";
import type { Area } from "../../../../reports/sheet";
import { linksOf } from "../../../xlsx/package";
import type { BookChart, BookSeries } from "../../book";
import { parseArea } from "../../references";
import type { Parts } from "../parts";
import type { Element } from "../tree";
import type { Shared } from "./cells";
import type { Palette } from "./colors";

/** About the size of a cell, in a drawing's units. */
const CELL = { width: 750_000, height: 190_500 };

/** The charts of a sheet's drawing that the preview can draw as they are meant. */
export async function chartsOf(
  parts: Parts,
  drawing: string,
  sheet: string,
  { reading, styles }: Shared,
): Promise<BookChart[]> {
  const links = await linksOf(parts, drawing);
  const charts: BookChart[] = [];
  for (const anchor of (await parts.tree(drawing)).children) {
    const link = links.find(({ id }) => id === anchor.search("chart")[0]?.attributes.id);
    const stored = link?.kind === "chart" && (await parts.tree(link.part)).first("chart");
    const chart = stored && chartOf(stored, sheet, styles.palette);
    if (chart) charts.push({ ...chart, place: placeOf(anchor) });
    else reading.leftOut.add(link ? "charts of other kinds" : "pictures and shapes");
  }
  return charts;
}

function chartOf(
  chart: Element,
  sheet: string,
  palette: Palette,
): Omit<BookChart, "place"> | undefined {
  const elements = chart.first("plotArea")?.children ?? [];
  const plots = elements.filter(({ name }) => name.endsWith("Chart"));
  const axes = elements.filter(({ name }) => name.endsWith("Ax"));
  const kind = plots.length > 0 ? kindOf(plots[0]) : undefined;
  if (!kind || axes.length > 2 || plots.some((plot) => kindOf(plot) !== kind)) return undefined;
  const series = plots
    .flatMap((plot) => plot.all("ser"))
    .map((one, index) => seriesOf(one, index, sheet, palette));
  if (series.length === 0 || !series.every((one) => one !== undefined)) return undefined;

  const [x, y] = plots[0]
    .all("axId")
    .map(({ attributes }) => axes.find((axis) => axis.setting("axId") === attributes.val));
  const format = y?.first("numFmt");
  const yFormat = format?.flag("sourceLinked") ? undefined : format?.attributes.formatCode;
  return {
    kind,
    title: titleOf(chart),
    xTitle: titleOf(x),
    yTitle: titleOf(y),
    yFormat: yFormat === "General" ? undefined : yFormat,
    fromZero: (kind === "scatter" && y?.setting("scaling", "min") === "0") || undefined,
    series,
  };
}

function kindOf(plot: Element): BookChart["kind"] | undefined {
  if (/stacked/i.test(plot.setting("grouping") ?? "")) return undefined;
  if (plot.name === "barChart") return plot.setting("barDir") === "bar" ? "bar" : "column";
  return plot.name === "scatterChart" ? "scatter" : plot.name === "lineChart" ? "line" : undefined;
}

function seriesOf(
  series: Element,
  index: number,
  sheet: string,
  palette: Palette,
): BookSeries | undefined {
  const cellsOf = (...roles: string[]): ReturnType<typeof parseArea> => {
    const data = series.children.find(({ name }) => roles.includes(name));
    return parseArea(data?.search("f")[0]?.text ?? "");
  };
  const [x, y] = [cellsOf("xVal", "cat"), cellsOf("yVal", "val")];
  const hasX = series.first("xVal") ?? series.first("cat");
  if (!y || (hasX && x?.sheet !== y.sheet)) return undefined;
  const isPoints = series.first("spPr", "ln", "noFill") && !series.first("invertIfNegative");
  const paint = (isPoints ? series.first("marker") : series)?.first("spPr");
  return {
    name: series.first("tx")?.search("v")[0]?.text ?? `Series ${index + 1}`,
    x: x ? innermost(x.area, y.area) : area(0, 0, 0),
    y: y.area,
    color: palette.ofDrawing(paint?.search("solidFill")[0]) ?? seriesColor(index),
    mark: isPoints ? "points" : undefined,
    sheet: y.sheet === sheet ? undefined : y.sheet,
  };
}

/** Of labels in several levels, such as year and month, the one next to the values. */
function innermost(labels: Area, values: Area): Area {
  const { row, column, rowCount, columnCount } = labels;
  if (rowCount === 1 || columnCount === 1) return labels;
  return values.columnCount === 1
    ? area(row, column + columnCount - 1, rowCount)
    : area(row + rowCount - 1, column, 1, columnCount);
}

function titleOf(owner: Element | undefined): string {
  const title = owner?.first("title");
  const runs = [...(title?.search("t") ?? []), ...(title?.search("v") ?? [])];
  return runs.map(({ text }) => text).join("");
}

function placeOf(anchor: Element): Area {
  const [from, to, size] = ["from", "to", "ext"].map((name) => anchor.first(name));
  const index = (corner: Element | undefined, name: string): number =>
    Number(corner?.first(name)?.text) || 0;
  const [row, column] = [index(from, "row"), index(from, "col")];
  const rows = to ? index(to, "row") - row : (size?.number("cy") ?? 0) / CELL.height;
  const columns = to ? index(to, "col") - column : (size?.number("cx") ?? 0) / CELL.width;
  return area(row, column, Math.max(1, Math.round(rows)), Math.max(1, Math.round(columns)));
}
