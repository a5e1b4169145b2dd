import type { Cell } from "../../cells/cell";
import type { Day } from "../dates/day";

/** What a history says of a day besides its units. A day's marks are the sum of these. */
export const MARKS = { closed: 1, soldOut: 2, unknown: 4, promotion: 8 } as const;

/** Money by day, with the units that it was for: not every line has a price. */
export interface Takings {
  readonly money: Float64Array;
  readonly units: Float64Array;
}

/** Each list has an entry for every calendar day of the history. */
export interface RecordedDays {
  readonly firstDay: Day;
  /** Less refunds. */
  readonly units: Float64Array;
  readonly marks: Uint8Array;
  readonly price?: Takings;
  readonly cost?: Takings;
  /** The history has totals by the week or month, which are spread evenly over their days. */
  readonly areSpread?: boolean;
}

export interface RecordedProduct {
  /** With its variant, and with its code if another product has the same name. */
  readonly name: string;
  /** Each spelling of them in the history. */
  readonly names: readonly string[];
  readonly codes: readonly string[];
  /** The first value in each of the history's other columns, by the column's place. */
  readonly otherCells: readonly Cell[];
  /** Made on each call, so that a large history need not hold every product's. */
  days(): RecordedDays;
}

/** A sales history in any layout, added up by product and day. */
export interface History {
  readonly products: readonly RecordedProduct[];
  /** All products together. Its only mark is `closed`. */
  readonly shop: RecordedDays;
  /** What the user should know of every product's figures, in sentences. */
  readonly remarks: readonly string[];
  /** The rows that rightly do not count, in sentences. */
  readonly passedOver: readonly string[];
}
