/** Sheets to write, and the check that Excel holds all of one. */
import { widthInPoints } from "../../src/hosts/excel/formats";

export const area = (row, column, rowCount = 1, columnCount = 1) => ({
  row,
  column,
  rowCount,
  columnCount,
});

export function sheetOf(rows, rest = {}) {
  const block = { ...area(0, 0, rows.length, rows[0].length), rowAt: (index) => rows[index] };
  const nothing = { columnWidths: [], formats: [], highlights: [], tables: [], charts: [] };
  return { name: "Report", blocks: [block], ...nothing, ...rest };
}

/** Uses every word of the vocabulary in src/reports/sheet.ts. */
export function fullSheet(rowCount = 3) {
  const rows = Array.from({ length: rowCount }, (_, index) => [
    index + 1,
    { formula: `=SHELFLIFE.PROFIT(A${index + 2},2,1,0.05,50,30,"exponential",20,0.01)` },
  ]);
  const [x, y] = [area(1, 0, rowCount), area(1, 1, rowCount)];
  const line = { name: "Profit", x, y, color: "#107C41" };
  const chart = { title: "Profit by cycle", xTitle: "Days", yTitle: "Profit", yFormat: "0.0" };
  const emphasis = { bold: true, italic: true, color: "#C50F1F", fill: "#FDE7E9" };
  return sheetOf([["Cycle", "Profit"], ...rows], {
    columnWidths: [12, 9],
    frozenRows: 1,
    hiddenColumns: [{ column: 12, columnCount: 2 }],
    print: { landscape: true, area: area(0, 0, 48, 11), headerRow: 0, pageBreaks: [16, 32] },
    formats: [
      { area: area(0, 0, 1, 2), style: { ...emphasis, fontSize: 14, align: "left", wrap: true } },
      { area: area(0, 1), style: { bold: false, align: "right" } },
      { area: y, style: { numberFormat: "0.00", ruleAbove: true } },
    ],
    highlights: [
      { kind: "formula", area: y, formula: "=B2<0", style: emphasis },
      { kind: "colorScale", area: y, low: "#FFFFFF", high: "#9FD89F" },
    ],
    tables: [{ name: "Scenarios", area: area(0, 0, rowCount + 1, 2) }],
    charts: ["scatter", "column", "bar"].map((kind, index) => ({
      ...chart,
      kind,
      fromZero: true,
      series: [line, { ...line, name: "Best", color: "#0F6CBD", mark: "points" }],
      place: area(16 * index, 3, 15, 8),
    })),
  });
}

const STYLE_IN_EXCEL = {
  numberFormat: (format) => format.numberFormat,
  bold: (format) => format.font?.bold,
  italic: (format) => format.font?.italic,
  fontSize: (format) => format.font?.size,
  color: (format) => format.font?.color,
  fill: (format) => format.fill?.color,
  align: (format) => format.horizontalAlignment?.toLowerCase(),
  wrap: (format) => format.wrapText,
  ruleAbove: (format) => format.edges?.EdgeTop && format.edges.EdgeTop.style === "Continuous",
};

const styleOf = (format) =>
  Object.fromEntries(Object.entries(STYLE_IN_EXCEL).map(([name, pick]) => [name, pick(format)]));

/** Reads the worksheet back into the vocabulary of reports, and compares. */
export function expectWritten(worksheet, sheet) {
  expect(firstDifference(worksheet, sheet.blocks)).toBeUndefined();
  const formats = worksheet.formats.map(({ range, format }) => ({
    area: range.area,
    style: styleOf(format),
  }));
  expect(settingsIn(formats)).toEqual(settingsIn(sheet.formats));
  const widths = worksheet.formats.flatMap(({ format }) => format.columnWidth ?? []);
  expect(widths).toEqual(sheet.columnWidths.map(widthInPoints));
  expect(worksheet.frozenRows ?? 0).toBe(sheet.frozenRows ?? 0);
  expect(worksheet.hasGridlines).toBe(Boolean(sheet.gridlines));
  expect(worksheet.hiddenColumns).toEqual(sheet.hiddenColumns ?? []);
  expect(worksheet.rules.map(highlightOf)).toEqual(sheet.highlights);
  const tableAreas = worksheet.tables.items.map(({ range }) => range.area);
  expect(tableAreas).toEqual(sheet.tables.map((table) => areaOf(table.area)));
  expect(worksheet.charts.items.map(chartOf)).toEqual(sheet.charts.map(asDrawn));
}

const areaOf = ({ row, column, rowCount, columnCount }) => area(row, column, rowCount, columnCount);

/** Jest's own comparison would take minutes over the largest sheets. */
function firstDifference(worksheet, blocks) {
  const wanted = [];
  for (const { row, column, rowCount, rowAt } of blocks.map(withBoundRows)) {
    for (let down = 0; down < rowCount; down++) {
      rowAt(down).forEach((cell, across) => {
        if (cell !== null && cell !== "") (wanted[row + down] ??= [])[column + across] = cell;
      });
    }
  }
  for (let row = 0; row < Math.max(wanted.length, worksheet.cells.length); row++) {
    const [found, expected] = [worksheet.cells[row], wanted[row]].map((cells) =>
      JSON.stringify(cells ?? []),
    );
    if (found !== expected) return { row, found, expected };
  }
  return undefined;
}

const withBoundRows = (block) => ({ ...areaOf(block), rowAt: (index) => block.rowAt(index) });

/** For each property of a style, where it is set and to what, in order. */
function settingsIn(formats) {
  return Object.keys(STYLE_IN_EXCEL).map((name) =>
    formats
      .filter(({ style }) => style[name] !== undefined)
      .map((format) => [name, areaOf(format.area), format.style[name]]),
  );
}

function highlightOf({ range, custom, colorScale }) {
  if (custom) {
    const { rule, format } = custom;
    return { kind: "formula", area: range.area, formula: rule.text, style: styleOf(format) };
  }
  const { minimum, maximum } = colorScale.criteria;
  return { kind: "colorScale", area: range.area, low: minimum.color, high: maximum.color };
}

const KINDS = {
  XYScatterLinesNoMarkers: "scatter",
  ColumnClustered: "column",
  BarClustered: "bar",
};

function chartOf({ type, title, axes, series, place }) {
  return {
    kind: KINDS[type],
    title: title.text,
    xTitle: axes.categoryAxis.title.text,
    yTitle: axes.valueAxis.title.text,
    yFormat: axes.valueAxis.numberFormat,
    fromZero: axes.valueAxis.minimum === 0,
    series: series.items.map(({ name, x, y, format, chartType, markerBackgroundColor }) => ({
      name,
      x,
      y,
      color: markerBackgroundColor ?? format.line.color ?? format.fill.color,
      mark: chartType === "XYScatter" ? "points" : "line",
    })),
    place,
  };
}

function asDrawn(chart) {
  const series = chart.series.map(({ x, y, mark = "line", ...rest }) => ({
    ...rest,
    x: areaOf(x),
    y: areaOf(y),
    mark: chart.kind === "scatter" ? mark : "line",
  }));
  return { ...chart, series, fromZero: chart.kind === "scatter" && Boolean(chart.fromZero) };
}
