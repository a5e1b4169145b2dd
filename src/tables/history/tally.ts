import type { Cell } from "../../cells/cell";
import { spellingOf, withoutTime } from "../dates/spelling";

/** What is added up for one product and date. */
export const SUMS = { units: 0, revenue: 1, pricedUnits: 2, cost: 3, costedUnits: 4, marks: 5 };
const SLOT_SIZE = Object.keys(SUMS).length;
const SLOTS_PER_PAGE = 4096;

/** A product as some lines spell it. */
export interface Description {
  readonly name: string;
  readonly variant: string;
  readonly codes: readonly string[];
  /** What it is counted in, such as "each", "kg" or "case", where that is said. */
  readonly unit: string;
}

/** Which listings are one product is settled at the end. */
export interface Listing extends Description {
  readonly otherCells: Cell[];
  /** By the date's place: the number of its sums, from 1, or 0 if it has none. */
  slots: Int32Array;
}

/**
 * Sums by listing and date. Dates are known by their spelling until the last line is in, since only
 * the whole column settles their order. Nothing here grows with the number of lines.
 */
export class Tally {
  readonly dateCells: (string | number)[] = [];
  readonly listings = new Map<string, Listing>();
  /** The places of the dates that a row without a product marks as closed. */
  readonly closedDates = new Set<number>();
  private readonly datePlaces = new Map<string | number, number>();
  private readonly pages: Float64Array[] = [];
  private slotCount = 1;

  /** The place of the cell's date, or undefined if it holds none. `weekday` helps settle its order. */
  dateOf(cell: Cell, weekday?: Cell): number | undefined {
    const key = withoutTime(cell);
    const known = this.datePlaces.get(key);
    if (known !== undefined) return known;
    // Unix's times differ on every line, and a cell of them is not worth keeping.
    const spelling = spellingOf(key);
    if (!spelling) return undefined;
    const day = spelling.parts["day first"];
    if (day && /^\d{10,}/.test(String(key))) return this.dateOf(day.join("-"));
    const withWeekday = `${String(weekday)} ${key}`;
    this.datePlaces.set(detached(key), this.dateCells.length);
    this.dateCells.push(
      detached(spelling.isOrdered && spellingOf(withWeekday) ? withWeekday : key),
    );
    return this.dateCells.length - 1;
  }

  /** `describe` is called for a new key only. */
  listingOf(key: string, describe: () => Description): Listing {
    const known = this.listings.get(key);
    if (known) return known;
    const slots = new Int32Array(0);
    const listing = { ...detached(describe()), otherCells: [], slots };
    this.listings.set(detached(key), listing);
    return listing;
  }

  /** `revenue` and `cost` are for all the units, and 0 or NaN where the line has none. */
  add(
    listing: Listing,
    date: number,
    units: number,
    revenue: number,
    cost: number,
    marks: number,
  ): void {
    const slot = listing.slots[date] || this.newSlot(listing, date);
    const page = this.pages[Math.floor(slot / SLOTS_PER_PAGE)];
    const at = (slot % SLOTS_PER_PAGE) * SLOT_SIZE;
    page[at + SUMS.units] += units;
    page[at + SUMS.marks] |= marks;
    if (revenue) {
      page[at + SUMS.revenue] += revenue;
      page[at + SUMS.pricedUnits] += units;
    }
    if (cost) {
      page[at + SUMS.cost] += cost;
      page[at + SUMS.costedUnits] += units;
    }
  }

  /** Calls `use` for each date that the listing has. Its sums start at `sums[at]`. */
  forEachDate(listing: Listing, use: (date: number, sums: Float64Array, at: number) => void): void {
    listing.slots.forEach((slot, date) => {
      if (slot === 0) return;
      use(date, this.pages[Math.floor(slot / SLOTS_PER_PAGE)], (slot % SLOTS_PER_PAGE) * SLOT_SIZE);
    });
  }

  private newSlot(listing: Listing, date: number): number {
    if (date >= listing.slots.length) {
      const slots = new Int32Array(Math.ceil(1.5 * (date + 8)));
      slots.set(listing.slots);
      listing.slots = slots;
    }
    if (this.slotCount >= this.pages.length * SLOTS_PER_PAGE) {
      this.pages.push(new Float64Array(SLOTS_PER_PAGE * SLOT_SIZE));
    }
    return (listing.slots[date] = this.slotCount++);
  }
}

/** A copy. A text cut from a file's chunk keeps the whole chunk in memory. */
export function detached<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}
