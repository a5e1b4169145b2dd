import { toCol } from "@borgar/fx";
import { entered } from "./entry";
import { demand } from "./errors";

const ROWS = 1_048_576;
const COLUMNS = 16_384;

/** An object that has these properties and no others, none of them set. */
export const unset = (...names) => Object.fromEntries(names.map((name) => [name, undefined]));

export class Range {
  constructor(
    readonly worksheet,
    readonly rowIndex: number,
    readonly columnIndex: number,
    readonly rowCount: number,
    readonly columnCount: number,
  ) {
    const isWhole = [rowIndex, columnIndex, rowCount - 1, columnCount - 1].every(
      (number) => Number.isInteger(number) && number >= 0,
    );
    const fits = this.lastRow < ROWS && this.lastColumn < COLUMNS;
    demand(isWhole && fits, `${JSON.stringify(this.area)} is not a range`);
  }

  get area() {
    const { rowIndex: row, columnIndex: column, rowCount, columnCount } = this;
    return { row, column, rowCount, columnCount };
  }

  get lastRow() {
    return this.rowIndex + this.rowCount - 1;
  }

  get lastColumn() {
    return this.columnIndex + this.columnCount - 1;
  }

  get cellCount() {
    const count = this.rowCount * this.columnCount;
    return count < 2 ** 31 ? count : -1;
  }

  /** As stored: undefined for a blank. */
  get cells() {
    return Array.from({ length: this.rowCount }, (_, down) =>
      Array.from(
        { length: this.columnCount },
        (_, across) => this.worksheet.cells[this.rowIndex + down]?.[this.columnIndex + across],
      ),
    );
  }

  /** A test may give a formula a `value`, and a spilled cell a `value` without a formula. */
  get values() {
    return this.read((cell) => cell.value ?? "#BUSY!");
  }

  get formulas() {
    return this.read((cell) => cell.formula ?? "");
  }

  set formulas(rows) {
    demand(!this.worksheet.isProtected, "The cell is locked", "AccessDenied");
    for (const row of rows) this.checkSize(rows.length, row.length);
    const isInTable = this.worksheet.tables.items.some(({ range }) => range.overlaps(this));
    demand(!isInTable || this.cellCount === 1, "A table would fill its columns over these cells");
    const isText = this.formatOfFirstCell((format) => format.numberFormat) === "@";
    rows.forEach((row, down) =>
      row.forEach((value, across) => {
        if (value === null) return;
        const cell = isText ? String(value) : entered(value);
        (this.worksheet.cells[this.rowIndex + down] ??= [])[this.columnIndex + across] = cell;
      }),
    );
  }

  get numberFormat() {
    const rows = this.cells.map((cells) => cells.map(() => "General"));
    for (const { range, format } of this.worksheet.formats) {
      if (format.numberFormat === undefined || !range.overlaps(this)) continue;
      const from = Math.max(0, range.columnIndex - this.columnIndex);
      const top = Math.max(0, range.rowIndex - this.rowIndex);
      for (const row of rows.slice(top, range.lastRow - this.rowIndex + 1)) {
        row.fill(format.numberFormat, from, range.lastColumn - this.columnIndex + 1);
      }
    }
    return rows;
  }

  set numberFormat(rows) {
    demand(!this.worksheet.isProtected, "The cell is locked", "AccessDenied");
    demand(rows.length === 1 && rows[0].length === 1, "The test knows one format for a range");
    this.worksheet.formats.push({ range: this, format: { numberFormat: rows[0][0] } });
  }

  /** Null where some rows are hidden and some are not. A filter hides rows too. */
  get rowHidden() {
    const visible = this.visibleRows.length;
    return visible === 0 || (visible === this.rowCount ? false : null);
  }

  set columnHidden(isHidden) {
    demand(isHidden, "The test knows only how to hide columns");
    this.worksheet.hiddenColumns.push({ column: this.columnIndex, columnCount: this.columnCount });
  }

  getEntireRow() {
    return new Range(this.worksheet, this.rowIndex, 0, this.rowCount, COLUMNS);
  }

  getVisibleView() {
    const columns = Array.from({ length: this.columnCount }, (_, i) => this.columnIndex + i);
    const addressesIn = (row) => columns.map((column) => `${toCol(column)}${row + 1}`);
    return { cellAddresses: this.visibleRows.map(addressesIn) };
  }

  /** Only those whose first cell is in the range, and never more than 512. */
  getMergedAreasOrNullObject() {
    const items = this.worksheet.merges.filter((merge) => merge.getCell(0, 0).overlaps(this));
    demand(items.length <= 512, "Too many merged areas", "GeneralException");
    return items.length === 0 ? null : { areas: { items, getItemAt: undefined } };
  }

  get format() {
    const format = {
      ...unset("columnWidth", "horizontalAlignment", "verticalAlignment", "wrapText"),
      font: unset("bold", "italic", "color", "size"),
      fill: unset("color"),
      edges: {},
      borders: { getItem: (edge) => (format.edges[edge] ??= unset("style")) },
    };
    this.worksheet.formats.push({ range: this, format });
    return format;
  }

  get conditionalFormats() {
    return {
      add: (type) => {
        const format = { font: unset("bold", "italic", "color"), fill: unset("color") };
        const rule =
          type === "Custom"
            ? { custom: { rule: new ConditionalRule(), format } }
            : { colorScale: unset("criteria") };
        this.worksheet.rules.unshift({ range: this, ...rule });
        return rule;
      },
    };
  }

  getCell(down, across) {
    return this.worksheet.getCell(this.rowIndex + down, this.columnIndex + across);
  }

  getLastCell() {
    return this.worksheet.getCell(this.lastRow, this.lastColumn);
  }

  getRow(down) {
    return new Range(this.worksheet, this.rowIndex + down, this.columnIndex, 1, this.columnCount);
  }

  getBoundingRect(other) {
    const row = Math.min(this.rowIndex, other.rowIndex);
    const column = Math.min(this.columnIndex, other.columnIndex);
    const rowCount = Math.max(this.lastRow, other.lastRow) - row + 1;
    const columnCount = Math.max(this.lastColumn, other.lastColumn) - column + 1;
    return new Range(this.worksheet, row, column, rowCount, columnCount);
  }

  /** Grows until blank rows and columns surround it. */
  getSurroundingRegion() {
    const corner = this.worksheet.getCell(
      Math.max(0, this.rowIndex - 1),
      Math.max(0, this.columnIndex - 1),
    );
    const around = corner.getBoundingRect(this.getLastCell().getCell(1, 1));
    const grown = around.cells
      .flatMap((cells, down) =>
        cells.flatMap((cell, across) => (cell === undefined ? [] : around.getCell(down, across))),
      )
      .reduce((region, cell) => region.getBoundingRect(cell), this);
    return grown.cellCount === this.cellCount ? this : grown.getSurroundingRegion();
  }

  overlaps(other) {
    const shareRows = this.rowIndex <= other.lastRow && other.rowIndex <= this.lastRow;
    const shareColumns =
      this.columnIndex <= other.lastColumn && other.columnIndex <= this.lastColumn;
    return shareRows && shareColumns;
  }

  checkSize(rowCount, columnCount) {
    const fits = rowCount === this.rowCount && columnCount === this.columnCount;
    demand(fits, `${rowCount} × ${columnCount} cells do not fit ${JSON.stringify(this.area)}`);
  }

  /** The latest value that `pick` finds in the formats over the first cell. */
  formatOfFirstCell(pick) {
    const first = this.getCell(0, 0);
    return this.worksheet.formats
      .filter(({ range }) => range.overlaps(first))
      .map(({ format }) => pick(format))
      .findLast((value) => value !== undefined);
  }

  private get visibleRows() {
    const rows = Array.from({ length: this.rowCount }, (_, down) => this.rowIndex + down);
    return rows.filter((row) => !this.worksheet.hiddenRows.has(row));
  }

  private read(fromObject) {
    return this.cells.map((cells) =>
      cells.map((cell) => (typeof cell === "object" ? fromObject(cell) : (cell ?? ""))),
    );
  }
}

class ConditionalRule {
  text?: string;

  set formula(text) {
    demand(entered(text).formula, `${text} is not a formula`);
    demand(!text.includes("SHELFLIFE."), "A conditional format cannot call an add-in's function");
    this.text = text;
  }
}
