import { linksOf } from "../../../xlsx/package";
import { type BookSheet, type Line, type PrintSetup, USUAL_WIDTH, WIDTH_MARGIN } from "../../book";
import { parseArea } from "../../references";
import type { Parts } from "../parts";
import { type Element, TreeBuilder } from "../tree";
import { CellReader, type PlacedCell, type Shared } from "./cells";
import { chartsOf } from "./charts";
import type { StoredTable } from "./formulas";
import { rulesOf } from "./rules";

export interface StoredSheet {
  readonly sheet: BookSheet;
  readonly formulas: readonly PlacedCell[];
  readonly tables: readonly StoredTable[];
}

/** Formats often run to the sheet's very end. Those this far beyond its contents are dropped. */
const MARGIN = { rows: 1000, columns: 30 };

/** What the description has no room for, by the element that holds it. */
const LEFT_OUT = {
  dataValidation: "drop-down lists and input checks",
  hyperlink: "links",
  sheetProtection: "the protection of sheets",
  sparkline: "sparklines",
  filterColumn: "filters (the rows stay hidden)",
  control: "buttons",
};

export async function readSheet(
  parts: Parts,
  part: string,
  name: string,
  shared: Shared,
): Promise<StoredSheet> {
  const cells = new CellReader(shared);
  const root = await parts.tree(part, new TreeBuilder({ name: "sheetData", handler: cells }));
  if (root.name !== "worksheet") throw new Error(`${part} is no worksheet`);
  cells.finish();
  const columnCount = trim(cells);
  for (const [element, words] of Object.entries(LEFT_OUT)) {
    if (root.search(element).length > 0) shared.reading.leftOut.add(words);
  }
  if (root.first("extLst")?.search("cfRule").length) {
    shared.reading.leftOut.add("newer kinds of conditional format");
  }

  const links = (await linksOf(parts, part)).filter((link) => parts.has(link.part));
  const tables: StoredTable[] = [];
  for (const link of links.filter(({ kind }) => kind === "table")) {
    tables.push(...tableOf(await parts.tree(link.part), name));
  }
  const drawing = links.find(({ kind }) => kind === "drawing");
  const view = root.first("sheetViews", "sheetView");
  const frozen = view?.all("pane").find(({ attributes }) => attributes.state?.startsWith("frozen"));
  const sheet: BookSheet = {
    name,
    rows: cells.rows,
    hidesGridlines: view && !view.flag("showGridLines", true),
    frozenRows: frozen?.number("ySplit"),
    frozenColumns: frozen?.number("xSplit"),
    columnLines: columnLinesOf(root, columnCount, shared),
    rowLines: cells.rowLines,
    merges: root
      .all("mergeCells", "mergeCell")
      .flatMap(({ attributes }) => parseArea(attributes.ref ?? "")?.area ?? []),
    rules: rulesOf(root, shared),
    tables: tables
      .filter(({ headerRows }) => headerRows > 0)
      .map(({ name, area, totalRows }) => ({
        name,
        area: { ...area, rowCount: area.rowCount - totalRows },
      })),
    charts: drawing ? await chartsOf(parts, drawing.part, name, shared) : [],
    print: printOf(root),
  };
  return { sheet, formulas: cells.formulas, tables };
}

/** Returns the number of columns that are kept. */
function trim({ rows, rowLines }: CellReader): number {
  let [lastRow, lastColumn] = [0, 0];
  rows.forEach((cells, row) =>
    cells.forEach(({ value, formula }, column) => {
      if (value !== undefined || formula)
        [lastRow, lastColumn] = [row, Math.max(lastColumn, column)];
    }),
  );
  const [rowCount, columnCount] = [lastRow + MARGIN.rows, lastColumn + MARGIN.columns];
  rows.splice(rowCount);
  while (rows.length > 0 && !rows[rows.length - 1]) rows.pop();
  rows.forEach((cells) => (cells.length = Math.min(cells.length, columnCount)));
  for (const row of rowLines.keys()) if (row >= rowCount) rowLines.delete(row);
  return columnCount;
}

function columnLinesOf(root: Element, count: number, { styles }: Shared): Map<number, Line> {
  const lines = new Map<number, Line>();
  const usualWidth = root.first("sheetFormatPr")?.number("defaultColWidth") ?? 0;
  const usual = { size: charactersIn(usualWidth) };
  // Excel's own usual width is too narrow for a date in the preview's font.
  if (usualWidth > USUAL_WIDTH + 1) for (let at = 0; at < count; at++) lines.set(at, usual);
  for (const run of root.all("cols", "col")) {
    const width = run.number("width") ?? USUAL_WIDTH;
    const line = {
      size: charactersIn(width),
      isHidden: run.flag("hidden") || width === 0,
      style: styles.ofCells[run.number("style") ?? -1],
    };
    const last = Math.min(run.number("max") ?? 0, count);
    for (let column = (run.number("min") ?? 1) - 1; column < last; column++)
      lines.set(column, line);
  }
  return lines;
}

function charactersIn(width: number): number | undefined {
  return width > WIDTH_MARGIN ? Number((width - WIDTH_MARGIN).toFixed(2)) : undefined;
}

function tableOf(table: Element, sheet: string): StoredTable[] {
  const { displayName, name = "Table", ref = "" } = table.attributes;
  const area = parseArea(ref)?.area;
  if (!area) return [];
  const columns = table
    .all("tableColumns", "tableColumn")
    .map(({ attributes }) => (attributes.name ?? "").replace(/_x000a_/gi, "\n"));
  const headerRows = table.number("headerRowCount") ?? 1;
  const totalRows = table.number("totalsRowCount") ?? 0;
  return [{ name: displayName ?? name, area, sheet, columns, headerRows, totalRows }];
}

function printOf(root: Element): PrintSetup | undefined {
  const isLandscape = root.first("pageSetup")?.attributes.orientation === "landscape";
  const fitsWidth = root.first("sheetPr", "pageSetUpPr")?.flag("fitToPage") ?? false;
  const breaks = root.all("rowBreaks", "brk").flatMap((one) => one.number("id") ?? []);
  const isSetUp = isLandscape || fitsWidth || breaks.length > 0;
  return isSetUp ? { isLandscape, fitsWidth, breaks } : undefined;
}
