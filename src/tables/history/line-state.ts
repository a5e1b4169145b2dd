import { type Cell, plain } from "../../cells/cell";
import type { ColumnFacts } from "./column-facts";
import { englishWordsOf } from "./headers";
import { MARKS } from "./history";
import { columnsFor, type HistoryColumn, type HistoryLayout } from "./layout";
import { MOVEMENTS, type Role, STATES } from "./words";

/** What a line's cells say of it, besides the marks of its day. A line's state is their sum. */
export const LINE = {
  void: 16,
  refund: 32,
  /** Sold and then refunded, on one line. */
  reversed: 64,
  /** Taken from stock, and so written with a minus. */
  consumed: 128,
  /** "Closed" is a day without sales, but also a receipt that is paid. */
  closedIfEmpty: 256,
  /** A receipt's sum or payment, beside its lines. */
  aside: 512,
} as const;

const BITS = { ...MARKS, ...LINE };
const BITS_OF_FLAGS: Partial<Record<Role, number>> = {
  cancelled: LINE.void,
  refunded: LINE.refund,
  closed: MARKS.closed,
  sold_out: MARKS.soldOut,
  promotion: MARKS.promotion,
};
const BITS_OF_DENIALS: Partial<Record<Role, number>> = {
  open: MARKS.closed,
  in_stock: MARKS.soldOut,
};
const MOST_REMEMBERED = 1000;
const MOST_KINDS = 8;

/** What words such as "Refund" or "sold out" say. */
export function stateNamedBy(cell: Cell): number {
  const words = englishWordsOf(String(plain(cell)));
  const names = Object.keys(STATES) as (keyof typeof STATES)[];
  const name = names.find((state) => STATES[state].test(words));
  return name && name !== "no" ? BITS[name] : 0;
}

/** The marks that a line leaves on its day. */
export function marksOf(state: number, units: number): number {
  return (state % LINE.void) | (state & LINE.closedIfEmpty && !units ? MARKS.closed : 0);
}

/** The units by which a line changes the sales. */
export function signed(units: number, state: number): number {
  if (state & LINE.refund) return -Math.abs(units);
  if (state & LINE.reversed) return Math.min(0, units);
  return state & LINE.consumed ? Math.abs(units) : units;
}

/** Reads the state of a row from the columns of statuses and flags: those of one product, if `of`. */
export function stateReader(layout: HistoryLayout, of?: number): (row: readonly Cell[]) => number {
  const readers = layout.columns.flatMap((column) => {
    const judge = column.of === of && judgeOf(column);
    return judge ? { index: column.index, judge: remembering(judge) } : [];
  });
  return (row) => {
    let state = 0;
    for (const { index, judge } of readers) state |= judge(row[index]);
    return state;
  };
}

/** The column of refunded units, unless it only says yes or no. */
export function refundColumn(layout: HistoryLayout): HistoryColumn | undefined {
  return columnsFor(layout, "refunded").find((column) => !judgeOf(column));
}

/** Whether a few words, under whatever header, tell sales from refunds or from other movements. */
export function tellsKindOfLine(column: ColumnFacts): boolean {
  if (!column.holdsNames || column.distinctCount > MOST_KINDS) return false;
  return recordsMovements(column) || kindsIn(column).some((kind) => STATES.refund.test(kind));
}

/** Beside "Sale" a "Delivery" brings stock. Beside "Takeaway" it is a sale. */
function recordsMovements(column: ColumnFacts): boolean {
  // Diners eat "In" and "Out" too.
  const kinds = /\b(din(e|ing)|eat|service|channel)\b/.test(column.words) ? [] : kindsIn(column);
  return Object.values(MOVEMENTS).every((words) => kinds.some((kind) => words.test(kind)));
}

function kindsIn({ filled }: ColumnFacts): string[] {
  return [...new Set(filled.map(plain))]
    .slice(0, 2 * MOST_KINDS)
    .map(String)
    .map(englishWordsOf);
}

function judgeOf({ role, facts }: HistoryColumn): ((cell: Cell) => number) | undefined {
  const wordsIn = (cell: Cell): string => englishWordsOf(String(plain(cell)));
  if (role === "status") {
    // Lightspeed lists each sale, then its lines, then its payments.
    if (facts.filled.slice(0, 50).some((cell) => wordsIn(cell) === "sale line")) {
      return (cell) => (wordsIn(cell) === "sale line" ? 0 : LINE.aside);
    }
    const isOfMovements = recordsMovements(facts);
    return (cell) => {
      if (isOfMovements && MOVEMENTS.other.test(wordsIn(cell))) return LINE.void;
      const state = stateNamedBy(cell);
      return state === MARKS.closed ? LINE.closedIfEmpty : state;
    };
  }
  const isNo = (cell: Cell): boolean => STATES.no.test(wordsIn(cell));
  const denied = role && BITS_OF_DENIALS[role];
  if (denied) {
    return (cell) =>
      plain(cell) !== "" && (isNo(cell) || stateNamedBy(cell) === denied) ? denied : 0;
  }
  const bit = role && BITS_OF_FLAGS[role];
  if (!bit || (role === "refunded" && facts.holdsFigures && !/^is /.test(facts.words)))
    return undefined;
  return (cell) => (isNo(cell) ? 0 : bit);
}

function remembering(judge: (cell: Cell) => number): (cell: Cell) => number {
  const states = new Map<Cell, number>();
  return (cell) => {
    const known = states.get(cell);
    if (known !== undefined) return known;
    if (states.size >= MOST_REMEMBERED) states.clear();
    const state = judge(cell);
    states.set(cell, state);
    return state;
  };
}
