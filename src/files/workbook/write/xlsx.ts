/**
 * Writes a workbook as xlsx, in Node or in a browser. The libraries that can write charts hold
 * every row in memory, store an error as text, or have Excel recalculate the file on opening.
 */
import { Refusal } from "../../../refusal";
import type { Area } from "../../../reports/sheet";
import { counted } from "../../../wording";
import { MOST_SHEET_ROWS } from "../../limits";
import type { Book, BookCell, BookSheet, Row, RowStream } from "../book";
import { chartXml, drawingXml } from "./chart";
import { Package } from "./package";
import { rowFitter } from "./row-height";
import { RowWriter } from "./rows";
import { sheetEnd, sheetStart } from "./sheet";
import { StyleSheet } from "./styles";
import { headersOf, tableXml } from "./table";
import { activeSheetOf, dynamicArraysXml, paneStateXml, workbookXml } from "./workbook";

type Sheet = BookSheet<RowStream>;

const WORKBOOK = "xl/workbook.xml";
const CHUNK_LENGTH = 250_000;
/** Of streamed rows, so many are kept for the headers of tables and the values of charts. */
const KEPT_ROWS = 1000;

/** The file's bytes, piece by piece. */
export function xlsxChunks(book: Book<RowStream>): AsyncGenerator<Uint8Array> {
  return new BookWriter(book).chunks();
}

class BookWriter {
  private readonly file = new Package();
  private readonly styles = new StyleSheet();
  private readonly rows = new RowWriter(this.styles);
  private readonly kept = new Map<string, readonly (Row | undefined)[]>();
  /** Charts wait for the end, since they may read any sheet. */
  private readonly waiting: (() => void)[] = [];
  private tableCount = 0;

  constructor(private readonly book: Book<RowStream>) {}

  async *chunks(): AsyncGenerator<Uint8Array> {
    const { book, file } = this;
    file.declare("", "officeDocument", WORKBOOK);
    const sheetIds: string[] = [];
    for (const [index, sheet] of book.sheets.entries()) {
      const { id, path } = file.declare(WORKBOOK, "worksheet", "xl/worksheets/sheet#.xml");
      sheetIds.push(id);
      yield* this.sheet(sheet, path, index === activeSheetOf(book));
    }
    for (const write of this.waiting) write();
    file.write(file.declare(WORKBOOK, "styles", "xl/styles.xml").path, this.styles.xml());
    if (this.rows.hasArrays) {
      const { path } = file.declare(WORKBOOK, "sheetMetadata", "xl/metadata.xml");
      file.write(path, dynamicArraysXml());
    }
    if (book.paneState !== undefined) {
      const { item, properties } = paneStateXml(book.paneState);
      const { path } = file.declare(WORKBOOK, "customXml", "customXml/item1.xml");
      file.write(path, item);
      file.write(file.declare(path, "customXmlProps", "customXml/itemProps1.xml").path, properties);
    }
    file.write(WORKBOOK, workbookXml(book, sheetIds, this.rows.lacksResults));
    file.finish();
    yield* file.take();
  }

  private async *sheet(sheet: Sheet, path: string, isActive: boolean): AsyncGenerator<Uint8Array> {
    const write = this.file.start(path);
    const head: (Row | undefined)[] = [];
    this.kept.set(sheet.name, Array.isArray(sheet.rows) ? sheet.rows : head);
    const fit = rowFitter(sheet);
    let xml = sheetStart(sheet, isActive, this.styles);
    let row = 0;
    for await (const cells of sheet.rows) {
      if (row === MOST_SHEET_ROWS) {
        throw new Refusal(`A sheet holds ${counted(row)} rows at most. Write a CSV file instead.`);
      }
      if (row < KEPT_ROWS) head.push(cells);
      xml += this.rows.xml(row, cells, sheet.rowLines?.get(row), fit(row, cells));
      row++;
      if (xml.length < CHUNK_LENGTH) continue;
      write(xml);
      xml = "";
      yield* this.file.take();
    }
    const emptyRows = [...(sheet.rowLines?.keys() ?? [])].filter((index) => index >= row);
    for (const index of emptyRows.sort((first, second) => first - second)) {
      xml += this.rows.xml(index, [], sheet.rowLines?.get(index));
    }
    const parts = { tables: this.tables(sheet, path), drawing: this.drawing(sheet, path) };
    write(xml + sheetEnd(sheet, this.styles, parts), true);
  }

  private tables({ name, tables = [], merges = [] }: Sheet, owner: string): string[] {
    const obstacles = [...merges, ...this.rows.spills.splice(0)];
    return tables.flatMap((table) => {
      const headers = headersOf(table, this.kept.get(name)?.[table.area.row] ?? [], obstacles);
      if (!headers) return [];
      obstacles.push(table.area);
      const { id, path } = this.file.declare(owner, "table", "xl/tables/table#.xml");
      this.file.write(path, tableXml(table, ++this.tableCount, headers));
      return id;
    });
  }

  private drawing({ name, charts = [] }: Sheet, owner: string): string | undefined {
    if (charts.length === 0) return undefined;
    const { file } = this;
    const drawing = file.declare(owner, "drawing", "xl/drawings/drawing#.xml");
    const ids = charts.map((chart) => {
      const { id, path } = file.declare(drawing.path, "chart", "xl/charts/chart#.xml");
      this.waiting.push(() => file.write(path, chartXml(chart, name, this.cellsIn.bind(this))));
      return id;
    });
    file.write(drawing.path, drawingXml(charts, ids));
    return drawing.id;
  }

  private cellsIn(sheet: string, area: Area): (BookCell | undefined)[] | undefined {
    const { row, column, rowCount, columnCount } = area;
    const rows = this.kept.get(sheet) ?? [];
    if (rows.length < row + rowCount) return undefined;
    return Array.from(
      { length: rowCount * columnCount },
      (_, index) => rows[row + Math.floor(index / columnCount)]?.[column + (index % columnCount)],
    );
  }
}
