import type { Range } from "../../cells/cell";
import type { DecimalMark } from "../../cells/number-text";
import { Pacer } from "../../numerics/pacer";
import { Refusal } from "../../refusal";
import { counted, listed, quoted } from "../../wording";
import { usualMark } from "../columns/number-style";
import { type DateWish, readDates } from "../dates/read-dates";
import { NO_SALES } from "./account";
import { calendarOf } from "./calendar";
import { FigureReader } from "./figure-reader";
import { DayColumnAdder, ProductColumnAdder } from "./grid-adders";
import type { History } from "./history";
import { columnsFor, type HistoryColumn, type HistoryLayout } from "./layout";
import { LineAdder } from "./line-adder";
import { productsOf, shopOf } from "./products";
import type { RowAdder } from "./row-adder";

/** A history whose layout has no problem. */
export interface HistoryTable {
  readonly layout: HistoryLayout;
  /** All its rows from the top, a batch at a time. */
  readonly rows: () => AsyncIterable<Range> | Iterable<Range>;
  readonly dates?: DateWish;
  /** The user's word on decimal marks, for columns that do not show theirs. */
  readonly decimalMark?: DecimalMark;
  /** The character between the cells, if it came as delimited text. */
  readonly delimiter?: string;
  /** The places of further columns, whose first value for each product is to be kept. */
  readonly otherColumns?: readonly number[];
}

type Marks = (column: HistoryColumn) => DecimalMark | undefined;

const ADDERS = {
  lines: LineAdder,
  "product columns": ProductColumnAdder,
  "day columns": DayColumnAdder,
};

/**
 * Adds up a history in one reading, and shares the thread meanwhile. It reads again only if a late
 * row shows that an early "1,250" was read with the wrong decimal mark.
 */
export async function readHistory(table: HistoryTable, pacer = new Pacer()): Promise<History> {
  const firstMarks = marksOf(table, await firstFigures(table.layout, pacer));
  let adder = await addRows(table, firstMarks, pacer);
  const marks = marksOf(table, adder.readers, firstMarks);
  if ([...adder.readers].some(([column, reader]) => reader.differsWith(marks(column)))) {
    adder = await addRows(table, marks, pacer);
  }

  const { layout, dates } = table;
  const { tally } = adder;
  const used = new Set(tally.closedDates);
  for (const listing of tally.listings.values()) {
    if (pacer.isDue()) await pacer.rest();
    if (used.size < tally.dateCells.length) tally.forEachDate(listing, (date) => used.add(date));
  }
  const [dateColumn] = columnsFor(layout, "date");
  const name = dateColumn ? `The column ${quoted(dateColumn.header)}` : "The header";
  const days = readDates(name, tally.dateCells, dates);
  const unread = tally.dateCells.find((_, date) => used.has(date) && days[date] === undefined);
  if (!days.some((day, date) => day !== undefined && used.has(date))) {
    throw new Refusal(NO_SALES);
  }
  const headers = [dateColumn, ...columnsFor(layout, "units").slice(0, 1)];
  const saysWeek = headers.some((column) => /\b(week(ly)?|wk)\b/.test(column?.facts.words ?? ""));
  const calendar = calendarOf(
    days.map((day, date) => (used.has(date) ? day : undefined)),
    saysWeek,
  );
  checkCurrencies(adder);
  return {
    products: await productsOf(tally, calendar, pacer),
    shop: await shopOf(tally, calendar, pacer),
    remarks: [...calendar.remarks, ...remarksOn(adder, unread)],
    passedOver: passedOver(adder),
  };
}

async function addRows(table: HistoryTable, marks: Marks, pacer: Pacer): Promise<RowAdder> {
  const { layout, delimiter, otherColumns = [] } = table;
  const adder = new ADDERS[layout.shape](layout, marks, otherColumns);
  const width = delimiter ? layout.columns.length : Infinity;
  let number = 0;
  for await (const batch of table.rows()) {
    for (const row of batch) {
      if (pacer.isDue()) await pacer.rest();
      if (number++ <= layout.headerRow) continue;
      // A delimiter inside a cell shifts every figure after it into the wrong column.
      if (row.length > width && row.slice(width).some(Boolean)) adder.lose(number);
      else adder.add(row, number);
    }
  }
  return adder;
}

/** Of every column, since the weather's decimals show the mark as well as any. */
async function firstFigures(
  { columns }: HistoryLayout,
  pacer: Pacer,
): Promise<Map<HistoryColumn, FigureReader>> {
  const entries = await pacer.map(columns, (column) => {
    const reader = new FigureReader(column.header, undefined);
    if (column.role !== "date") for (const cell of column.facts.cells) reader.read(cell);
    return [column, reader] as const;
  });
  return new Map(entries);
}

/** A column that never shows its mark takes the user's word, or else that of all the others. */
function marksOf(
  { decimalMark, delimiter }: HistoryTable,
  readers: ReadonlyMap<HistoryColumn, FigureReader>,
  earlier?: Marks,
): Marks {
  const counts = { ".": 0, ",": 0 };
  for (const { shownMark } of readers.values()) if (shownMark) counts[shownMark]++;
  const shared = decimalMark ?? usualMark(counts);
  return (column) => {
    const reader = readers.get(column);
    return reader?.shownMark ?? shared ?? earlier?.(column) ?? reader?.likelyMark(delimiter);
  };
}

function checkCurrencies({ readers, currencies: named, layout }: RowAdder): void {
  const written = new Set([...readers.values()].flatMap(({ currencies }) => [...currencies]));
  const hasMoney = layout.columns.some(({ role }) => role && /price|revenue|cost/.test(role));
  const currencies = written.size < 2 && hasMoney ? named : written;
  if (currencies.size < 2) return;
  const message = `The history has money in ${listed([...currencies].slice(0, 5).map(String))}. Convert it to one currency, or leave its columns of money out.`;
  throw new Refusal(message, undefined, "mixed currencies");
}

function remarksOn({ stores, lost }: RowAdder, unread: string | number | undefined): string[] {
  const rows = lost.count === 1 ? "row" : `${counted(lost.count)} rows, from row`;
  return [
    stores.size > 1 && `The sales of ${counted(stores.size)} stores are added together.`,
    lost.count > 0 && `Could not use ${rows} ${counted(lost.firstRow)} of the history.`,
    unread !== undefined &&
      `Passed over dates that do not fit the others, such as ${quoted(String(unread))}.`,
  ].filter((remark) => remark !== false);
}

function passedOver(adder: RowAdder): string[] {
  const names =
    adder instanceof DayColumnAdder ? [...adder.passedRows].slice(0, 10).map(quoted) : [];
  return [
    adder.voidRows > 0 && `Rows that are cancelled or no sales: ${counted(adder.voidRows)}.`,
    names.length > 0 && `Rows that are no products: ${listed(names)}.`,
  ].filter((remark) => remark !== false);
}
