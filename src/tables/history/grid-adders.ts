import { plain } from "../../cells/cell";
import { textOf } from "../layout";
import { TOTAL_ALONE } from "../rows/row-sorter";
import { isEmpty, isFigure } from "../text/cell-parts";
import { englishWordsOf, rolesNamedBy } from "./headers";
import { columnsFor } from "./layout";
import { LINE, marksOf, signed, stateReader } from "./line-state";
import { isCircumstance } from "./product-columns";
import { markOfWords, type Row, RowAdder } from "./row-adder";
import { type Role, STATES } from "./words";

/** For a history with a row for each day and a column for each product. */
export class ProductColumnAdder extends RowAdder {
  private readonly stateOf = stateReader(this.layout);
  private readonly products = columnsFor(this.layout, "units").map((column) => {
    const figuresOf = (role: Role): ((row: Row) => number) =>
      this.figuresIn(
        columnsFor(this.layout, role).find(({ of = column.index }) => of === column.index),
      );
    return {
      place: column.index,
      listing: this.listingNamed(column.header || `Column ${column.index + 1}`),
      isUnproven: column.facts.figures.length === 0,
      unitsIn: this.figuresIn(column),
      stateOf: stateReader(this.layout, column.index),
      priceIn: figuresOf("price"),
      revenueIn: figuresOf("revenue"),
      costIn: figuresOf("cost"),
      totalCostIn: figuresOf("cost_of_goods"),
    };
  });

  add(row: Row, number: number): void {
    const date = this.dateIn(row);
    if (date === undefined) {
      const label = textOf(row.find((cell) => !isEmpty(cell)));
      const hasSales = this.products.some(({ place }) => isFigure(row[place]));
      if (hasSales && !TOTAL_ALONE.test(label) && !/\btotal\b/i.test(label)) this.lose(number);
      return;
    }
    const shared = this.stateOf(row);
    if (shared & LINE.void) return void this.voidRows++;
    const sold = this.products.some(({ place }) => isFigure(row[place]) && row[place] !== "0");
    for (const { place, listing, isUnproven, ...read } of this.products) {
      const state = shared | read.stateOf(row);
      const written = read.unitsIn(row);
      const marks = Number.isNaN(written) ? markOfWords(row[place]) : marksOf(state, Number(sold));
      // A column that was taken on trust, being blank at the top, may hold only remarks.
      const isSilent = Number.isNaN(written) || plain(row[place]) === "";
      if (isSilent && (!marks || (isUnproven && listing.slots.length === 0))) continue;
      const units = signed(written || 0, state);
      const revenue = read.priceIn(row) * units || read.revenueIn(row);
      this.tally.add(
        listing,
        date,
        units,
        revenue,
        read.costIn(row) * units || read.totalCostIn(row),
        marks,
      );
    }
    this.noteSetting(row);
  }
}

/** For a history with a row for each product and a column for each day. */
export class DayColumnAdder extends RowAdder {
  /** The names of the rows that were not taken for products. */
  readonly passedRows = new Set<string>();
  private readonly priceIn = this.figuresIn(columnsFor(this.layout, "price")[0]);
  private readonly costIn = this.figuresIn(columnsFor(this.layout, "cost")[0]);
  private readonly days = columnsFor(this.layout, "units").flatMap((column) => {
    const date = this.tally.dateOf(column.header);
    return date === undefined ? [] : { place: column.index, date, unitsIn: this.figuresIn(column) };
  });

  add(row: Row): void {
    const name = textOf(row[this.naming[0]]);
    if (name !== "" && name === this.layout.columns[this.naming[0]].header) return;
    if (rolesNamedBy(name).has("closed")) return this.markClosed(row);
    const written = this.days.map(({ unitsIn }) => unitsIn(row));
    // A row of weekdays under the dates, or a category's heading.
    const hasFigures = this.days.some(
      ({ place }, at) => plain(row[place]) !== "" && !Number.isNaN(written[at]),
    );
    if (!hasFigures) return;
    if (/^(grand |sub ?)?total( for .*)?$| total$/i.test(name) || isWeather(name))
      return void this.passedRows.add(name);
    const listing = this.listingIn(row);
    if (!listing) return;
    const [price, cost] = [this.priceIn(row), this.costIn(row)];
    this.days.forEach(({ place, date }, at) => {
      if (plain(row[place]) === "") return;
      const units = written[at] || 0;
      const marks = Number.isNaN(written[at]) ? markOfWords(row[place]) : 0;
      this.tally.add(listing, date, units, price * units, cost * units, marks);
    });
    this.noteSetting(row);
  }

  private markClosed(row: Row): void {
    for (const { place, date } of this.days) {
      if (!STATES.no.test(englishWordsOf(String(plain(row[place])))))
        this.tally.closedDates.add(date);
    }
  }
}

/** No correction brings a row back, so a longer name is a product's, as "Half price loaf" is. */
function isWeather(name: string): boolean {
  const words = englishWordsOf(name).replace(/ \(.*/, "");
  return words.split(" ").length <= 2 && words.length > 3 && isCircumstance(words);
}
