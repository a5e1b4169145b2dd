import type { Print, Sheet } from "../../reports/sheet";
import { freeTableName } from "../names";
import { addChart } from "./charts";
import { addHighlight, applyStyle, widthInPoints } from "./formats";
import { rangeOf } from "./range";

/** A format takes up to 2 kB of a request, and Excel on the web allows 5 MB. */
const FORMATS_PER_REQUEST = 500;

/** A step that Excel may refuse without harm to the others. */
export interface Touch {
  /** Ends the sentence "Excel could not …". */
  readonly what: string;
  readonly queue: (worksheet: Excel.Worksheet) => Promise<void> | void;
}

/** All that a sheet needs once its cells are written, in order. */
export function* finishingTouches(sheet: Sheet): Generator<Touch> {
  const { tables, formats, highlights, frozenRows, print } = sheet;
  const touch = (what: string, queue: Touch["queue"]): Touch => ({ what, queue });

  // Tables come after their cells: one that is already there would fill formulas down its columns.
  if (tables.length > 0) yield touch("finish its table", (page) => addTables(page, sheet));
  for (let start = 0; start < formats.length; start += FORMATS_PER_REQUEST) {
    yield touch("format all its cells", (page) => {
      for (const { area, style } of formats.slice(start, start + FORMATS_PER_REQUEST)) {
        applyStyle(rangeOf(page, area), style);
      }
    });
  }
  yield touch("lay out its columns", (page) => layOutColumns(page, sheet));
  if (highlights.length > 0) {
    yield touch("highlight its figures", (page) => {
      for (const rule of [...highlights].reverse()) addHighlight(rangeOf(page, rule.area), rule);
    });
  }
  // Charts come after the column widths, which decide their size.
  for (const chart of sheet.charts) {
    yield touch(`finish the chart “${chart.title}”`, (page) => addChart(page, chart));
  }
  if (print && Office.context.requirements.isSetSupported("ExcelApi", "1.9")) {
    yield touch("set up its printing", (page) => setUpPrinting(page, print));
  }
  // A workbook set to manual calculation would show formulas whose inputs came later as stale.
  yield touch("calculate it (press F9)", (page) => page.calculate(false));
  // These fail while another workbook is in front.
  if (frozenRows)
    yield touch("freeze its header", (page) => page.freezePanes.freezeRows(frozenRows));
  if (!sheet.gridlines)
    yield touch("hide its gridlines", (page) => void (page.showGridlines = false));
  yield touch("bring it to the front", (page) => page.activate());
}

async function addTables(worksheet: Excel.Worksheet, sheet: Sheet): Promise<void> {
  const { context } = worksheet;
  const { tables, names } = context.workbook;
  tables.load("items/name");
  names.load("items/name");
  await context.sync();
  const taken = [...tables.items, ...names.items].map(({ name }) => name);
  for (const { name, area } of sheet.tables) {
    const freeName = freeTableName(name, taken);
    taken.push(freeName);
    const table = worksheet.tables.add(rangeOf(worksheet, area), true);
    table.name = freeName;
    // Grey bands only, so that the report's own colours stand out.
    table.style = "TableStyleLight1";
  }
}

function layOutColumns(
  worksheet: Excel.Worksheet,
  { columnWidths, hiddenColumns = [] }: Sheet,
): void {
  columnWidths.forEach((width, column) => {
    worksheet.getCell(0, column).format.columnWidth = widthInPoints(width);
  });
  // After the widths, since a column that is given one shows again.
  for (const run of hiddenColumns) {
    rangeOf(worksheet, { ...run, row: 0, rowCount: 1 }).columnHidden = true;
  }
}

function setUpPrinting(worksheet: Excel.Worksheet, print: Print): void {
  const { landscape, area, headerRow, pageBreaks = [] } = print;
  const { pageLayout } = worksheet;
  if (landscape) pageLayout.orientation = "Landscape";
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  pageLayout.headersFooters.defaultForAllPages.centerFooter = "Page &P of &N";
  if (area) pageLayout.setPrintArea(rangeOf(worksheet, area));
  if (headerRow !== undefined) {
    pageLayout.setPrintTitleRows(worksheet.getCell(headerRow, 0).getEntireRow());
  }
  for (const row of pageBreaks) worksheet.horizontalPageBreaks.add(worksheet.getCell(row, 0));
}
