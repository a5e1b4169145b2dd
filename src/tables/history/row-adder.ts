import { type Cell, plain } from "../../cells/cell";
import type { DecimalMark } from "../../cells/number-text";
import { weekdayNamed } from "../dates/names";
import { textOf } from "../layout";
import { TOTAL_ALONE } from "../rows/row-sorter";
import { isEmpty, nameIn } from "../text/cell-parts";
import { FigureReader } from "./figure-reader";
import { MARKS } from "./history";
import { columnsFor, dateReader, type HistoryColumn, type HistoryLayout } from "./layout";
import { stateNamedBy } from "./line-state";
import { detached, type Listing, Tally } from "./tally";
import type { Role } from "./words";

export type Row = readonly Cell[];

/** What shop systems write where a product has no code or variant, or a spreadsheet spoilt a code. */
const NO_CODE = /^(0|n\/?a|none|null|nan|[\d.,]+e\+\d+)$/i;
const NO_VARIANT = /^(regular|default( title)?|standard|n\/?a|none|null|nan)$/i;
const MOST_STORES = 1000;

/** Adds a history's rows to a tally. Each shape of history has its own kind. */
export abstract class RowAdder {
  readonly tally = new Tally();
  readonly readers = new Map<HistoryColumn, FigureReader>();
  readonly stores = new Set<Cell>();
  /** The rows that could not be used, and the first of them, counted from 1. */
  readonly lost = { count: 0, firstRow: 0 };
  voidRows = 0;

  protected readonly naming: readonly number[];
  private readonly store: number;
  private readonly weekday: number;
  private readonly dateCellIn: (row: Row) => Cell;

  constructor(
    protected readonly layout: HistoryLayout,
    private readonly markOf: (column: HistoryColumn) => DecimalMark | undefined,
    /** The places of other columns, whose first value for each product is kept. */
    private readonly others: readonly number[],
  ) {
    this.naming = (["product", "variant", "code"] as const).flatMap((role) =>
      columnsFor(layout, role).map(({ index }) => index),
    );
    this.dateCellIn = dateReader(layout);
    this.store = this.placeOf("store");
    this.weekday = layout.columns.findIndex(
      ({ role, facts }) =>
        !role && facts.mostly((cell) => weekdayNamed(textOf(cell)) !== undefined),
    );
  }

  /** `number` counts from 1. */
  abstract add(row: Row, number: number): void;

  /** −1 if no column has the role, where no row has a cell. */
  protected placeOf(role: Role): number {
    return columnsFor(this.layout, role)[0]?.index ?? -1;
  }

  /** Reads the column's figure from a row: 0 for a blank or no column, NaN for other words. */
  protected figuresIn(column: HistoryColumn | undefined): (row: Row) => number {
    if (!column) return () => 0;
    const reader = new FigureReader(column.header, this.markOf(column));
    this.readers.set(column, reader);
    return (row) => reader.read(row[column.index]);
  }

  /** The place of the row's date in the tally, if it has one. */
  protected dateIn(row: Row): number | undefined {
    return this.tally.dateOf(this.dateCellIn(row), this.weekday < 0 ? "" : row[this.weekday]);
  }

  /** Undefined if the row names no product, or a total. */
  protected listingIn(row: Row): Listing | undefined {
    let key = "";
    for (const place of this.naming) key += `${plain(row[place])}\t`;
    const listing = this.tally.listingOf(key, () => {
      const textsOf = (role: Role): string[] =>
        columnsFor(this.layout, role).map(({ index }) => textOf(nameIn(row[index])));
      const name = textsOf("product").join(" ");
      if (TOTAL_ALONE.test(name || textsOf("code")[0] || ""))
        return { name: "", variant: "", codes: [] };
      const variant = textsOf("variant")
        .filter((text) => !NO_VARIANT.test(text))
        .join(" ")
        .trim();
      return described(name, variant, textsOf("code"));
    });
    if (listing.name === "" && listing.codes.length === 0) return undefined;
    for (const place of this.others) {
      if (listing.otherCells[place] === undefined && !isEmpty(row[place])) {
        listing.otherCells[place] = detached(row[place]);
      }
    }
    return listing;
  }

  protected listingNamed(name: string): Listing {
    return this.tally.listingOf(`\n${name}`, () => described(name, "", []));
  }

  protected noteStore(row: Row): void {
    if (this.store < 0 || this.stores.size >= MOST_STORES) return;
    const store = plain(row[this.store]);
    if (store && !this.stores.has(store)) this.stores.add(detached(store));
  }

  lose(number: number): void {
    this.lost.count++;
    this.lost.firstRow ||= number;
  }
}

/** The mark of a cell that has words where its units belong. */
export function markOfWords(cell: Cell): number {
  return stateNamedBy(cell) & (MARKS.closed | MARKS.soldOut) || MARKS.unknown;
}

function described(
  name: string,
  variant: string,
  codes: readonly string[],
): Pick<Listing, "name" | "variant" | "codes"> {
  // Odoo writes "[BRI-01] Brie".
  const [, code = "", bare = name] = /^\[([^\]]+)\] (.+)$/.exec(name) ?? [];
  return {
    name: bare,
    variant,
    codes: [...codes, code].filter((text) => text && !NO_CODE.test(text)),
  };
}
