import type { Cell } from "../../cells/cell";
import { NumberStyleSurvey } from "../columns/number-style";
import type { Field } from "../fields";
import { columnFor, isInDays } from "../layout";
import { firstReading, partsOf } from "../text/cell-parts";
import { SMALLEST_CONTENTS } from "../text/packs";
import { Currencies } from "./currencies";
import { ItemReader } from "./item-reader";
import { bareReader } from "./model-units";
import { Namer } from "./namer";
import type { Table } from "./read-rows";
import { type Reading, Row, type SettledColumn, type Shortcut } from "./row";
import { RowSorter } from "./row-sorter";

/** Both must see the rows under the header in order. */
export interface RowMaker {
  rowOf(cells: readonly Cell[], index: number): Row;
  readonly sorter: RowSorter;
}

/** A first look at every row, for what no single row can tell. */
export class Survey {
  private readonly styles: NumberStyleSurvey;
  private readonly currencies: Currencies;
  private readonly headers: (readonly Cell[])[] = [];
  private readonly priceColumn: number;
  private readonly prices = { lastRow: 0, sum: 0 };
  private index = 0;

  constructor(private readonly table: Omit<Table, "rows">) {
    const { layout, defaults } = table;
    this.styles = new NumberStyleSurvey(layout.columns);
    this.currencies = new Currencies(layout.columns, defaults);
    this.priceColumn = (columnFor(layout, "price") ?? columnFor(layout, "revenue"))?.index ?? -1;
  }

  /** Takes the table's next row, from the top. */
  add(cells: readonly Cell[]): void {
    const { headerRow, firstDataRow } = this.table.layout;
    const index = this.index++;
    if (index < firstDataRow) {
      if (index >= headerRow) this.headers.push(cells);
      return;
    }
    this.styles.add(cells);
    this.currencies.add(cells);
    const readings = this.priceColumn < 0 ? undefined : partsOf(cells[this.priceColumn])?.readings;
    const price = readings && firstReading(readings);
    if (!price) return;
    this.prices.lastRow = index;
    this.prices.sum += price;
  }

  finish(): RowMaker {
    const { layout, defaults, decimalMark, delimiter, supplement } = this.table;
    const columns: Partial<Record<Field, SettledColumn>> = {};
    const shared = { trustsPoint: delimiter === ",", isInDays: isInDays(layout) };
    for (const column of layout.columns) {
      if (!column.field) continue;
      columns[column.field] ??= {
        ...column,
        ...this.styles.styleOf(column, decimalMark),
        ...shared,
      };
    }
    const items = new ItemReader(columns, defaults, layout.purpose, supplement);
    const namer = new Namer(layout);
    const reading: Reading = {
      columns,
      shortcuts: shortcutsTo(columns),
      defaults,
      itemOf: (row) => {
        this.currencies.check(row.cells);
        return items.itemOf(row);
      },
      keysOf: ({ cells, naming }) => namer.keysOf(cells, naming),
    };
    return {
      rowOf: (cells, index) => new Row(index, cells, namer.next(cells), reading),
      sorter: new RowSorter(layout, this.headers, this.prices),
    };
  }
}

/** For the columns whose cells are read without a look at the rest of their row. */
function shortcutsTo(columns: Reading["columns"]): Map<Field, Shortcut> {
  const shortcuts = new Map<Field, Shortcut>();
  for (const column of Object.values(columns)) {
    const { field, index, isInCases, unitColumn } = column;
    if (!field || isInCases || unitColumn !== undefined) continue;
    const read = bareReader(field, column);
    const readPack = (cell: Cell): number | undefined => {
      const size = read(cell);
      return size !== undefined && size < SMALLEST_CONTENTS ? size : undefined;
    };
    shortcuts.set(field, { index, read: field === "case_pack" ? readPack : read });
  }
  return shortcuts;
}
