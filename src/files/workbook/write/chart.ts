/** Native charts, which look as those that the pane adds in Excel. */
import { absolute } from "../../../reports/layout/address";
import type { Area } from "../../../reports/sheet";
import type { BookCell, BookChart, BookSeries, Row } from "../book";
import { sheetPrefix } from "../references";
import { type Content, DRAWING, escaped, RELATIONSHIPS, tag } from "./xml";

/** The cells of an area, in reading order, if they are known. */
export type CellsIn = (sheet: string, area: Area) => (BookCell | undefined)[] | undefined;

const AXIS_IDS = { x: 1, y: 2 };
/** Lengths count 12,700 to the point. */
const POINT = 12_700;
const GREY = { text: "#424242", rule: "#D9D9D9" };

export function chartXml(chart: BookChart, sheet: string, cellsIn: CellsIn): string {
  const placed = chart.series.map((one) => ({ ...one, sheet: one.sheet ?? sheet }));
  const series = placed.map((one, index) => seriesXml(one, index, chart.kind, cellsIn));
  const axes = (["x", "y"] as const).map((which) =>
    axis(
      chart,
      which,
      placed.flatMap((one) => cellsIn(one.sheet, one[which]) ?? [undefined]),
    ),
  );
  return tag(
    "c:chartSpace",
    { "xmlns:c": `${DRAWING}/chart`, "xmlns:a": `${DRAWING}/main` },
    set("roundedCorners", false),
    group(
      "chart",
      title(chart.title, 12),
      set("autoTitleDeleted", !chart.title),
      group("plotArea", plot(chart.kind, series), axes),
      series.length > 1 && group("legend", set("legendPos", "b"), set("overlay", false)),
      set("plotVisOnly", false),
      set("dispBlanksAs", "gap"),
    ),
    group("spPr", solid("#FFFFFF"), line(GREY.rule, 0.75)),
  );
}

/** Puts each chart over its cells. `ids` are those of the charts' parts. */
export function drawingXml(charts: readonly BookChart[], ids: readonly string[]): string {
  const corner = (name: string, row: number, column: number): string =>
    `<xdr:${name}><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff>` +
    `<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${name}>`;
  const anchors = charts.map(({ place, title: descr }, index) => {
    const names = tag("xdr:cNvPr", { id: index + 2, name: `Chart ${index + 1}`, descr });
    const link = tag("c:chart", { "xmlns:c": `${DRAWING}/chart`, "r:id": ids[index] });
    return tag(
      "xdr:twoCellAnchor",
      {},
      corner("from", place.row, place.column),
      corner("to", place.row + place.rowCount, place.column + place.columnCount),
      tag(
        "xdr:graphicFrame",
        {},
        tag("xdr:nvGraphicFramePr", {}, names, tag("xdr:cNvGraphicFramePr")),
        '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
        tag("a:graphic", {}, tag("a:graphicData", { uri: `${DRAWING}/chart` }, link)),
      ),
      tag("xdr:clientData"),
    );
  });
  const namespaces = {
    "xmlns:xdr": `${DRAWING}/spreadsheetDrawing`,
    "xmlns:a": `${DRAWING}/main`,
    "xmlns:r": RELATIONSHIPS,
  };
  return tag("xdr:wsDr", namespaces, anchors);
}

function plot(kind: BookChart["kind"], series: readonly string[]): string {
  const body = [set("varyColors", false), series];
  const axes = [set("axId", AXIS_IDS.x), set("axId", AXIS_IDS.y)];
  if (kind === "scatter")
    return group("scatterChart", set("scatterStyle", "lineMarker"), body, axes);
  if (kind === "line") {
    return group("lineChart", set("grouping", "standard"), body, set("marker", true), axes);
  }
  const look = [set("barDir", kind === "bar" ? "bar" : "col"), set("grouping", "clustered")];
  const spacing = [set("gapWidth", 50), kind === "bar" && set("overlap", 100)];
  return group("barChart", look, body, spacing, axes);
}

function seriesXml(
  series: BookSeries & { readonly sheet: string },
  index: number,
  kind: BookChart["kind"],
  cellsIn: CellsIn,
): string {
  const { name, x, y, color, mark, sheet } = series;
  const data = (role: string, area: Area): Content =>
    area.rowCount > 0 && group(role, dataXml(sheet, area, role === "cat", cellsIn(sheet, area)));
  const isScatter = kind === "scatter";
  const cells = [data(isScatter ? "xVal" : "cat", x), data(isScatter ? "yVal" : "val", y)];
  const head = [set("idx", index), set("order", index), group("tx", group("v", escaped(name)))];
  if (kind === "column" || kind === "bar") {
    return group("ser", head, group("spPr", solid(color)), set("invertIfNegative", false), cells);
  }
  const dot = [
    set("symbol", "circle"),
    // LibreOffice draws earlier series on top, where they would hide a lone point such as the best.
    set("size", y.rowCount * y.columnCount === 1 ? 10 : 6),
    group("spPr", solid(color), line(color, 1)),
  ];
  const look =
    mark === "points"
      ? [group("spPr", tag("a:ln", {}, tag("a:noFill"))), group("marker", dot)]
      : [group("spPr", line(color, 2)), group("marker", set("symbol", "none"))];
  return group("ser", head, look, cells, set("smooth", false));
}

/** The values go along, for viewers that draw a chart without reading its cells. */
function dataXml(
  sheet: string,
  area: Area,
  mayBeText: boolean,
  cells: ReturnType<CellsIn>,
): string {
  const isText = mayBeText && cells?.some((cell) => typeof cell?.value === "string");
  const points = cells?.map((cell, idx) => {
    const value = cell?.value;
    const isShown = typeof value === "number" || (isText && typeof value === "string");
    return isShown && tag("c:pt", { idx }, group("v", escaped(String(value))));
  });
  const format = group("formatCode", escaped(cells?.[0]?.style?.numberFormat ?? "General"));
  const type = isText ? "str" : "num";
  return group(
    `${type}Ref`,
    group("f", escaped(sheetPrefix(sheet) + absolute(area))),
    points && group(`${type}Cache`, !isText && format, set("ptCount", points.length), points),
  );
}

function axis(chart: BookChart, which: "x" | "y", cells: Row): string {
  const { kind, yFormat } = chart;
  const [isY, isBar] = [which === "y", kind === "bar"];
  const hasNumbers = isY || kind === "scatter";
  const isUpright = isY !== isBar;
  const formatCode = isY ? yFormat : percentFormatOf(cells[0]);
  return group(
    hasNumbers ? "valAx" : "catAx",
    set("axId", AXIS_IDS[which]),
    group(
      "scaling",
      set("orientation", isBar && !isY ? "maxMin" : "minMax"),
      isY && startsAtZero(chart, cells) && set("min", 0),
    ),
    set("delete", false),
    set("axPos", isUpright ? "l" : "b"),
    isY && group("majorGridlines", group("spPr", line(GREY.rule, 0.75))),
    title(isY ? chart.yTitle : chart.xTitle, 10, isUpright),
    tag("c:numFmt", {
      formatCode: formatCode ?? "General",
      sourceLinked: !formatCode && !hasNumbers,
    }),
    set("majorTickMark", "none"),
    set("minorTickMark", "none"),
    // At the edge, where a loss does not draw over them.
    set("tickLblPos", isY && isBar ? "nextTo" : "low"),
    group("spPr", line(GREY.rule, 0.75)),
    set("crossAx", AXIS_IDS[isY ? "x" : "y"]),
    // The labels of bars run downwards, which alone would carry the values' axis to the top.
    set("crosses", isY && isBar ? "max" : "autoZero"),
    hasNumbers && set("crossBetween", kind === "scatter" ? "midCat" : "between"),
  );
}

/** Left alone, columns of like height start just below their tops. A formula may yet turn negative. */
function startsAtZero({ kind, fromZero = false }: BookChart, cells: Row): boolean {
  if (kind !== "column") return kind === "scatter" && fromZero;
  return cells.every(
    (cell) => !cell?.formula && typeof cell?.value === "number" && cell.value >= 0,
  );
}

function percentFormatOf(cell: BookCell | undefined): string | undefined {
  const format = cell?.style?.numberFormat;
  return format?.endsWith("%") ? format : undefined;
}

function title(text: string, size: number, isUpright = false): Content {
  const look = tag("a:rPr", { sz: size * 100, b: size > 10 }, solid(GREY.text));
  const paragraph = tag("a:p", {}, tag("a:r", {}, look, tag("a:t", {}, escaped(text))));
  const body = tag("a:bodyPr", isUpright ? { rot: -90 * 60_000, vert: "horz" } : {});
  return text && group("title", group("tx", group("rich", body, paragraph)), set("overlay", false));
}

function solid(color: string): string {
  return tag("a:solidFill", {}, tag("a:srgbClr", { val: color.slice(1).toUpperCase() }));
}

function line(color: string, points: number): string {
  return tag("a:ln", { w: points * POINT }, solid(color));
}

function group(name: string, ...content: Content[]): string {
  return tag(`c:${name}`, {}, content);
}

function set(name: string, val: string | number | boolean): string {
  return tag(`c:${name}`, { val });
}
