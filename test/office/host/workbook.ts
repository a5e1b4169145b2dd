/** A model of a workbook. Members that the Excel API also has are those that the add-in may use. */
import { Chart } from "./chart";
import { demand } from "./errors";
import { PageLayout } from "./page-layout";
import { Range } from "./range";
import { Table } from "./table";

const sameName = (a, b) => a.toUpperCase() === b.toUpperCase();

export class Workbook {
  readonly sheets: Worksheet[] = [];
  readOnly = false;
  readonly protection = { protected: false };
  readonly application = { cultureInfo: { name: "en-US" } };
  readonly names = { items: [] as { name: string }[], getItem: undefined };
  /** Null while a chart is selected, or several blocks of cells. */
  selection: Range | null;
  /** False while the user is in another workbook. */
  isInFront = true;
  firstDate = Date.UTC(1899, 11, 30);
  readonly functions = {
    date: (year, month, day) => ({
      value: (Date.UTC(year, month - 1, day) - this.firstDate) / 864e5,
    }),
  };
  private sheetsAdded = 0;

  readonly worksheets = {
    items: this.sheets,
    add: (name) => {
      this.demandFront("GeneralException");
      demand(!this.protection.protected && !this.readOnly, "Protected", "AccessDenied");
      demand(/^[^[\]:*?/\\]{1,31}$/.test(name), `"${name}" cannot name a sheet`);
      demand(!/^'|'$|^history$/i.test(name), `"${name}" cannot name a sheet`);
      demand(!this.worksheets.getItemOrNullObject(name), "Name taken", "ItemAlreadyExists");
      this.sheets.push(new Worksheet(this, `{${this.sheetsAdded++}}`, name));
      return this.sheets.at(-1);
    },
    getItemOrNullObject: (key) =>
      this.sheets.find(({ id, name }) => id === key || sameName(name, key)) ?? null,
    getItem: (key) => {
      const sheet = this.worksheets.getItemOrNullObject(key);
      demand(sheet, `There is no sheet ${key}`, "ItemNotFound");
      return sheet;
    },
  };

  constructor() {
    this.worksheets.add("Sheet1").activate();
  }

  get tables() {
    return { items: this.sheets.flatMap(({ tables }) => tables.items), getItem: undefined };
  }

  isNameTaken(name) {
    return [...this.tables.items, ...this.names.items].some((named) => sameName(named.name, name));
  }

  /** Some calls fail behind another workbook, each with a code that does not say so. */
  demandFront(code) {
    demand(this.isInFront, "An internal error has occurred.", code);
  }

  getSelectedRange() {
    this.demandFront("InvalidSelection");
    demand(this.selection, "The selection is not one range", "InvalidSelection");
    return this.selection;
  }

  getActiveCell() {
    return this.getSelectedRange().getCell(0, 0);
  }
}

export class Worksheet {
  /** By row and column: a number, a text, a boolean or `{ formula }`. Nothing is calculated. */
  readonly cells: unknown[][] = [];
  /** In the order of their making, each with the range that it is for. */
  readonly formats = [];
  /** The rule with the highest priority first. */
  readonly rules = [];
  readonly hiddenRows = new Set<number>();
  readonly merges: Range[] = [];
  visibility = "Visible";
  isProtected = false;
  frozenRows?: number;
  hasGridlines = true;
  readonly hiddenColumns = [];
  readonly pageLayout = new PageLayout();
  readonly horizontalPageBreaks = collection((range) => ({ row: range.rowIndex }));
  readonly freezePanes = {
    freezeRows: (count) => {
      this.workbook.demandFront("GeneralException");
      this.frozenRows = count;
    },
  };
  readonly tables = collection((range, hasHeaders) => new Table(range, hasHeaders));
  readonly charts = collection((type, source, seriesBy) => new Chart(type, source, seriesBy));

  constructor(
    readonly workbook: Workbook,
    readonly id: string,
    public name: string,
  ) {}

  getRangeByIndexes(row, column, rowCount, columnCount) {
    return new Range(this, row, column, rowCount, columnCount);
  }

  getCell(row, column) {
    return new Range(this, row, column, 1, 1);
  }

  /** The first cell, if the sheet is empty. */
  getUsedRange() {
    return this.getUsedRangeOrNullObject() ?? this.getCell(0, 0);
  }

  getUsedRangeOrNullObject() {
    let used: Range | undefined;
    this.cells.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        if (cell === undefined) return;
        used = this.getCell(row, column).getBoundingRect(used ?? this.getCell(row, column));
      }),
    );
    return used ?? null;
  }

  calculate() {}

  set showGridlines(areShown) {
    this.workbook.demandFront("GeneralException");
    this.hasGridlines = areShown;
  }

  activate() {
    this.workbook.demandFront("GeneralException");
    this.workbook.selection = this.getCell(0, 0);
  }

  delete() {
    this.workbook.demandFront("InvalidSelection");
    const { protection, sheets } = this.workbook;
    demand(!protection.protected, "Protected", "AccessDenied");
    sheets.splice(sheets.indexOf(this), 1);
  }

  /** For a test to fill cells as a user would have. */
  type(row, column, rows) {
    rows.forEach((cells, down) =>
      cells.forEach((cell, across) => ((this.cells[row + down] ??= [])[column + across] = cell)),
    );
  }
}

function collection(create) {
  const items = [];
  let added = 0;
  return {
    items,
    add(...values) {
      items.push(Object.assign(create(...values), { id: `{${added++}}` }));
      return items.at(-1);
    },
    getItem: (key) => items.find(({ id }) => id === key),
  };
}
