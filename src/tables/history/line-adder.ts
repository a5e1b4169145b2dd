import { plain, type PlainCell } from "../../cells/cell";
import { most } from "../columns/evidence";
import { spellingOf, withoutTime } from "../dates/spelling";
import { textOf } from "../layout";
import { isEmpty } from "../text/cell-parts";
import { basketReader } from "./baskets";
import type { ColumnFacts } from "./column-facts";
import { MARKS } from "./history";
import { columnsFor, type HistoryLayout, unitsSourceOf } from "./layout";
import { LINE, marksOf, refundColumn, signed, stateReader } from "./line-state";
import { markOfWords, type Row, RowAdder } from "./row-adder";
import type { Listing } from "./tally";

const TOTAL_OF_GROUP = /^(grand |sub ?)?total\b|\btotal$/i;
/** What holds for a whole receipt, though only its first line may say so. */
const OF_RECEIPT = LINE.void | LINE.reversed;

/** What a row can leave to the rows above it. */
interface Context {
  readonly date?: number;
  readonly receipt?: PlainCell;
  readonly state: number;
}

/** For a history with a row for each sale, or for each product and day. */
export class LineAdder extends RowAdder {
  private readonly date = this.placeOf("date");
  private readonly product = this.placeOf("product");
  private readonly receipt = this.placeOf("receipt");
  private readonly units = this.placeOf("units");
  private readonly receiptStatus =
    columnsFor(this.layout, "status").find(({ facts }) => /status/.test(facts.words))?.index ?? -1;
  private readonly unitsIn = this.figuresIn(columnsFor(this.layout, "units")[0]);
  private readonly refundsIn = this.figuresIn(refundColumn(this.layout));
  private readonly priceIn = this.figuresIn(columnsFor(this.layout, "price")[0]);
  private readonly revenueIn = this.figuresIn(columnsFor(this.layout, "revenue")[0]);
  private readonly costIn = this.figuresIn(columnsFor(this.layout, "cost")[0]);
  private readonly totalCostIn = this.figuresIn(columnsFor(this.layout, "cost_of_goods")[0]);
  private readonly stateOf = stateReader(this.layout);
  private readonly carriesDates = isWrittenOnce(this.layout.columns[this.date].facts);
  private readonly carriesNames = namesGroups(this.layout);
  private readonly source = unitsSourceOf(this.layout);
  private readonly entriesIn =
    this.source === "baskets" ? basketReader(this.layout.columns[this.product].facts) : undefined;
  /** Unless all of it is negative, as in a ledger. */
  private readonly minusRefunds = columnsFor(this.layout, "revenue").some(({ facts }) =>
    facts.figures.some((figure) => figure > 0),
  );
  private readonly sign = writesSalesWithMinus(this.layout) ? -1 : 1;
  private above: Context = { state: 0 };
  private listingAbove: Listing | undefined;

  add(row: Row, number: number): void {
    const ownDate = isEmpty(row[this.date]) ? undefined : this.dateIn(row);
    if (ownDate === undefined && this.isTotalOrHeader(row)) return;
    const { date, state } = (this.above = this.contextOf(row, ownDate));
    const isNameless = this.naming.every((place) => isEmpty(row[place]));
    const basket = isNameless ? undefined : this.entriesIn?.(textOf(row[this.product]));
    const listing = basket ? undefined : this.listingFor(row, isNameless);
    const written = this.units < 0 ? this.countOf(row, ownDate) : this.sign * this.unitsIn(row);

    if (state & (LINE.void | LINE.aside)) this.voidRows++;
    else if (date === undefined) {
      if (written) this.lose(number);
    } else if (basket) this.addBasket(basket, date, state);
    else if (!listing) {
      const marks = Number.isNaN(written) ? markOfWords(row[this.units]) : marksOf(state, written);
      if (marks & MARKS.closed) this.tally.closedDates.add(date);
      else if (written && isNameless) this.lose(number);
    } else if (Number.isNaN(written)) {
      this.tally.add(listing, date, 0, 0, 0, markOfWords(row[this.units]));
    } else if (ownDate !== undefined || written) this.addSale(row, listing, date, written, state);
  }

  /** Odoo gives an order's date on its first line only, and Shopify its status. */
  private contextOf(row: Row, ownDate: number | undefined): Context {
    const { above } = this;
    const receipt = this.receipt < 0 ? undefined : plain(row[this.receipt]) || above.receipt;
    const isSameReceipt = receipt !== undefined && receipt === above.receipt;
    const lacksDate = isEmpty(row[this.date]);
    const lacksStatus = this.receiptStatus >= 0 && isEmpty(row[this.receiptStatus]);
    const inherited = isSameReceipt && (lacksDate || lacksStatus) ? above.state & OF_RECEIPT : 0;
    return {
      date: lacksDate && (isSameReceipt || this.carriesDates) ? above.date : ownDate,
      receipt,
      state: this.stateOf(row) | inherited,
    };
  }

  private listingFor(row: Row, isNameless: boolean): Listing | undefined {
    if (isNameless) return this.carriesNames ? this.listingAbove : undefined;
    return (this.listingAbove = this.listingIn(row));
  }

  private addSale(row: Row, listing: Listing, date: number, written: number, state: number): void {
    const takings = this.revenueIn(row);
    const refund = takings < 0 && this.minusRefunds ? LINE.refund : 0;
    const units = signed(written, state | refund) - Math.abs(this.refundsIn(row) || 0);
    // Systems differ on whether a refund's money has a minus.
    const share = written === 0 ? 0 : units / Math.abs(written);
    const revenue = Math.abs(this.priceIn(row)) * units || Math.abs(takings) * share;
    const cost = Math.abs(this.costIn(row)) * units || Math.abs(this.totalCostIn(row)) * share;
    this.tally.add(listing, date, units, revenue, cost, marksOf(state, written));
    this.noteSetting(row);
  }

  private addBasket(basket: readonly [string, number][], date: number, state: number): void {
    for (const [name, units] of basket) {
      this.tally.add(this.listingNamed(name), date, signed(units, state), 0, 0, 0);
    }
  }

  /** With no column of units: the takings over the price, or else one sale or one refund. */
  private countOf(row: Row, ownDate: number | undefined): number {
    const filled = row.filter((cell) => !isEmpty(cell)).length;
    if (filled === 0 || (filled === 1 && (ownDate !== undefined || this.carriesNames))) return 0;
    const [price, revenue] = [this.priceIn(row), this.revenueIn(row)];
    if (this.source === "takings") return revenue && (price ? revenue / Math.abs(price) : NaN);
    return (price || revenue) < 0 ? -1 : 1;
  }

  private isTotalOrHeader(row: Row): boolean {
    const dateText = textOf(row[this.date]);
    if (dateText !== "" && dateText === this.layout.columns[this.date].header) return true;
    const label = textOf(row.find((cell) => !isEmpty(cell)));
    // "Total 0% yoghurt" is a product, unless names head groups of rows.
    const mayBeProduct = label === textOf(row[this.product]) && !this.carriesNames;
    return !mayBeProduct && TOTAL_OF_GROUP.test(label);
  }
}

/** A stock ledger does, since they take stock away. */
function writesSalesWithMinus(layout: HistoryLayout): boolean {
  const stateOf = stateReader(layout);
  const isPlain = (at: number): boolean =>
    stateOf(layout.columns.map(({ facts }) => facts.cells[at])) < LINE.void;
  const units = columnsFor(layout, "units")[0]?.facts.numbers ?? [];
  const sales = units.filter((figure, at) => figure && isPlain(at));
  return sales.length > 1 && most(sales, (figure) => figure < 0);
}

/** Whether a product is named once, above dated rows that leave its name out. */
function namesGroups(layout: HistoryLayout): boolean {
  const [[date], [product]] = [columnsFor(layout, "date"), columnsFor(layout, "product")];
  if (!product || !isWrittenOnce(product.facts)) return false;
  return date.facts.cells.some((cell, at) => isEmpty(product.facts.cells[at]) && spellingOf(cell));
}

/** As in a pivot table or a grouped report: a value stands once, and blanks under it repeat it. */
function isWrittenOnce(facts: ColumnFacts): boolean {
  const values = facts.filled.map(facts.holdsDates ? withoutTime : textOf);
  const repeats = values.filter((value, at) => value === values[at - 1]).length;
  return repeats === 0 && values.length <= 0.8 * facts.cells.length;
}
