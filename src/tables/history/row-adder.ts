import { type Cell, plain, type PlainCell } from "../../cells/cell";
import type { DecimalMark } from "../../cells/number-text";
import { weekdayNamed } from "../dates/names";
import { textOf } from "../layout";
import { TOTAL_ALONE } from "../rows/row-sorter";
import { isEmpty, nameIn } from "../text/cell-parts";
import { FigureReader } from "./figure-reader";
import { englishWordsOf } from "./headers";
import { MARKS } from "./history";
import { columnsFor, dateReader, type HistoryColumn, type HistoryLayout } from "./layout";
import { stateNamedBy } from "./line-state";
import { type Description, detached, type Listing, Tally } from "./tally";
import { DAY_TOTAL, type Role, SINGLE } from "./words";

export type Row = readonly Cell[];

/** What shop systems write where a product has no code or variant, or a spreadsheet spoilt a code. */
const NO_CODE = /^(0|n\/?a|none|null|nan|[\d.,]+e\+\d+)$/i;
const NO_VARIANT = /^(regular|default( title)?|standard|n\/?a|none|null|nan)$/i;
const MOST_NOTED = 1000;

/** Adds a history's rows to a tally. Each shape of history has its own kind. */
export abstract class RowAdder {
  readonly tally = new Tally();
  readonly readers = new Map<HistoryColumn, FigureReader>();
  readonly stores = new Set<PlainCell>();
  /** Those that a column of their own names. */
  readonly currencies = new Set<PlainCell>();
  /** The rows that could not be used, and the first of them, counted from 1. */
  readonly lost = { count: 0, firstRow: 0 };
  voidRows = 0;

  protected readonly naming: readonly number[];
  private readonly unit: number;
  private readonly store: number;
  private readonly currency: number;
  private readonly weekday: number;
  private readonly dateCellIn: (row: Row) => Cell;

  constructor(
    readonly layout: HistoryLayout,
    private readonly markOf: (column: HistoryColumn) => DecimalMark | undefined,
    /** The places of other columns, whose first value for each product is kept. */
    private readonly others: readonly number[],
  ) {
    this.naming = (["product", "variant", "code"] as const).flatMap((role) =>
      columnsFor(layout, role).map(({ index }) => index),
    );
    this.dateCellIn = dateReader(layout);
    this.unit = this.placeOf("unit");
    this.store = this.placeOf("store");
    this.currency = this.placeOf("currency");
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
    let key = this.unit < 0 ? "" : `${plain(row[this.unit])}\t`;
    for (const place of this.naming) key += `${plain(row[place])}\t`;
    const listing = this.tally.listingOf(key, () => {
      const textsOf = (role: Role): string[] =>
        columnsFor(this.layout, role).map(({ index }) => textOf(nameIn(row[index])));
      const name = textsOf("product").join(" ");
      const label = name || textsOf("code")[0] || "";
      if (TOTAL_ALONE.test(label) || DAY_TOTAL.test(englishWordsOf(label)))
        return described("", "", []);
      const variant = textsOf("variant")
        .filter((text) => !NO_VARIANT.test(text))
        .join(" ")
        .trim();
      const unit = englishWordsOf(textsOf("unit").join());
      return {
        ...described(name, variant, textsOf("code")),
        unit: SINGLE.test(unit) ? "each" : unit.replace(/s$/, ""),
      };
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

  /** Keeps count of the stores and the currencies that sales are in. */
  protected noteSetting(row: Row): void {
    if (this.store >= 0) note(this.stores, row[this.store]);
    if (this.currency >= 0) note(this.currencies, row[this.currency]);
  }

  lose(number: number): void {
    this.lost.count++;
    this.lost.firstRow ||= number;
  }
}

function note(seen: Set<PlainCell>, cell: Cell): void {
  const value = plain(cell);
  if (value && seen.size < MOST_NOTED && !seen.has(value)) seen.add(detached(value));
}

/** The mark of a cell that has words where its units belong. */
export function markOfWords(cell: Cell): number {
  return stateNamedBy(cell) & (MARKS.closed | MARKS.soldOut) || MARKS.unknown;
}

function described(name: string, variant: string, codes: readonly string[]): Description {
  // Odoo writes "[BRI-01] Brie".
  const [, code = "", bare = name] = /^\[([^\]]+)\] (.+)$/.exec(name) ?? [];
  return {
    name: bare,
    variant,
    unit: "",
    codes: [...codes, code].filter((text) => text && !NO_CODE.test(text)),
  };
}
