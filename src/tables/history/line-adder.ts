import { plain } from "../../cells/cell";
import { withoutTime } from "../dates/spelling";
import { textOf } from "../layout";
import { isEmpty } from "../text/cell-parts";
import type { ColumnFacts } from "./column-facts";
import { MARKS } from "./history";
import { columnsFor } from "./layout";
import { BASKET } from "./line-columns";
import { LINE, marksOf, refundColumn, signed, stateReader } from "./line-state";
import { markOfWords, type Row, RowAdder } from "./row-adder";
import type { Listing } from "./tally";

const TOTAL_OF_GROUP = /^(grand |sub ?)?total\b|\btotal$/i;
const BASKET_ENTRY = /(?:^|[,;] ?)(-?[\d.]+) ?[x×] (.+?)(?=[,;] ?-?[\d.]+ ?[x×] |$)/g;

/** For a history with a row for each sale, or for each product and day. */
export class LineAdder extends RowAdder {
  private readonly date = this.placeOf("date");
  private readonly product = this.placeOf("product");
  private readonly receipt = this.placeOf("receipt");
  private readonly units = this.placeOf("units");
  private readonly firstStatus = this.placeOf("status");
  private readonly unitsIn = this.figuresIn(columnsFor(this.layout, "units")[0]);
  private readonly refundsIn = this.figuresIn(refundColumn(this.layout));
  private readonly priceIn = this.figuresIn(columnsFor(this.layout, "price")[0]);
  private readonly revenueIn = this.figuresIn(columnsFor(this.layout, "revenue")[0]);
  private readonly costIn = this.figuresIn(columnsFor(this.layout, "cost")[0]);
  private readonly totalCostIn = this.figuresIn(columnsFor(this.layout, "cost_of_goods")[0]);
  private readonly stateOf = stateReader(this.layout);
  private readonly carriesDates = isWrittenOnce(this.layout.columns[this.date].facts);
  private readonly carriesNames = isWrittenOnce(this.layout.columns[this.product]?.facts);
  /** Of the rows above, for a row that leaves out what it shares with them. */
  private above: { date?: number; listing?: Listing; receipt?: unknown; state: number } = {
    state: 0,
  };

  add(row: Row, number: number): void {
    const { above } = this;
    const receipt = this.receipt < 0 ? "" : plain(row[this.receipt]);
    const isSameReceipt = this.receipt >= 0 && (!receipt || receipt === above.receipt);
    const hasDateCell = !isEmpty(row[this.date]);
    const own = hasDateCell ? this.dateIn(row, this.date) : undefined;
    const date = hasDateCell || !(isSameReceipt || this.carriesDates) ? own : above.date;
    // Shopify gives an order's status on its first line only.
    const inherits = isSameReceipt && (!hasDateCell || isEmpty(row[this.firstStatus]));
    const state = this.stateOf(row) | (inherits ? above.state & (LINE.void | LINE.reversed) : 0);
    const name = row[this.product];
    if (own === undefined && this.isTotalOrHeader(row)) return;
    [above.date, above.receipt, above.state] = [date, receipt || above.receipt, state];

    if (this.units < 0 && typeof name === "string" && BASKET.test(name)) {
      return date === undefined ? this.lose(number) : this.addBasket(name, date, state);
    }
    const isNameless = this.naming.every((place) => isEmpty(row[place]));
    const listing = isNameless
      ? this.carriesNames
        ? above.listing
        : undefined
      : this.listingIn(row);
    above.listing = listing;
    const written = this.units < 0 ? this.countOf(row, own) : this.unitsIn(row);

    if (state & LINE.void) this.voidRows++;
    else if (date === undefined) {
      if (written) this.lose(number);
    } else if (!listing) {
      const marks = Number.isNaN(written) ? markOfWords(row[this.units]) : marksOf(state, written);
      if (marks & MARKS.closed) this.tally.closedDates.add(date);
      else if (written && isNameless) this.lose(number);
    } else if (Number.isNaN(written)) {
      this.tally.add(listing, date, 0, 0, 0, markOfWords(row[this.units]));
    } else if (own !== undefined || written) this.addSale(row, listing, date, written, state);
  }

  private addSale(row: Row, listing: Listing, date: number, written: number, state: number): void {
    const units = signed(written, state) - Math.abs(this.refundsIn(row) || 0);
    // Systems differ on whether a refund's money has a minus.
    const share = written === 0 ? 0 : units / Math.abs(written);
    const revenue = Math.abs(this.priceIn(row)) * units || Math.abs(this.revenueIn(row)) * share;
    const cost = Math.abs(this.costIn(row)) * units || Math.abs(this.totalCostIn(row)) * share;
    this.tally.add(listing, date, units, revenue, cost, marksOf(state, written));
    this.noteStore(row);
  }

  private addBasket(text: string, date: number, state: number): void {
    if (state & LINE.void) return void this.voidRows++;
    for (const [, units, name] of text.matchAll(BASKET_ENTRY)) {
      this.tally.add(this.listingNamed(name), date, signed(Number(units), state), 0, 0, 0);
    }
  }

  /** With no column of units, each row is one sale, or one refund if its money is negative. */
  private countOf(row: Row, ownDate: number | undefined): number {
    const filled = row.filter((cell) => !isEmpty(cell)).length;
    if (filled === 0 || (filled === 1 && (ownDate !== undefined || this.carriesNames))) return 0;
    return (this.priceIn(row) || this.revenueIn(row)) < 0 ? -1 : 1;
  }

  private isTotalOrHeader(row: Row): boolean {
    const dateText = textOf(row[this.date]);
    if (dateText !== "" && dateText === this.layout.columns[this.date].header) return true;
    const label = textOf(row.find((cell) => !isEmpty(cell)));
    // "Total 0% yoghurt" is a product, where products leave their date to the row above.
    const mayBeProduct =
      this.carriesDates && !this.carriesNames && label === textOf(row[this.product]);
    return !mayBeProduct && TOTAL_OF_GROUP.test(label);
  }
}

/** As in a pivot table or a grouped report: a value stands once, and blanks under it repeat it. */
function isWrittenOnce(facts: ColumnFacts | undefined): boolean {
  if (!facts) return false;
  const values = facts.filled.map(facts.holdsDates ? withoutTime : textOf);
  const repeats = values.filter((value, at) => value === values[at - 1]).length;
  return repeats === 0 && values.length <= 0.8 * facts.cells.length;
}
