import type { Range } from "../cells/cell";
import { attempt, Refusal } from "../refusal";
import type { Column } from "./columns/column";
import { most } from "./columns/evidence";
import { readHeading } from "./columns/heading";
import { isMoney } from "./fields";
import { findLayout, HEAD_ROWS } from "./layout";
import { SALES_BY_AGE } from "./purpose";
import { isEmpty, isMoneyCell, partsOf, textOf } from "./text/cell-parts";
import { AGE_WORDS, FROM_DELIVERY, FROM_EXPIRY, SALES_WORDS } from "./vocabulary/english";
import { inEnglish } from "./vocabulary/translate";

/** A table of sales by the stock's age, which need have no header. */
export interface AgeLayout {
  readonly firstDataRow: number;
  readonly columns: readonly Column[];
  /** The places of the likeliest columns. Missing unless there are two of numbers. */
  readonly time?: number;
  readonly sales?: number;
}

const layouts = new WeakMap<Range, AgeLayout>();

/** Goes by the headers. Without them, the first column of numbers is the age and the next the sales. */
export function ageLayoutOf(rows: Range): AgeLayout {
  const known = layouts.get(rows);
  if (known) return known;
  const { firstDataRow, columns } = headersOf(rows);
  const sample = rows.slice(firstDataRow, HEAD_ROWS);
  const numeric = columns.filter(({ index }) => sample.some((row) => partsOf(row[index])));
  const counts = numeric.filter((column) => !isMoneyColumn(column, sample));
  const pool = counts.length >= 2 ? counts : numeric;
  const says =
    (pattern: RegExp) =>
    (column: Column): boolean =>
      pattern.test(inEnglish(column.header));
  const salesAmong = (among: Column[]): Column | undefined =>
    among.find(({ field }) => field === "rate") ?? among.find(says(SALES_WORDS));

  const aged = pool.filter(({ field }) => field !== "rate");
  const time =
    aged.find(says(FROM_EXPIRY)) ??
    aged.find(says(AGE_WORDS)) ??
    pool.find((column) => column !== salesAmong(pool));
  const others = pool.filter((column) => column !== time);
  const sales = salesAmong(others) ?? others[0];
  const layout = { firstDataRow, columns, time: time?.index, sales: sales?.index };
  layouts.set(rows, layout);
  return layout;
}

/** The moment that a column of times counts from, where its header tells. */
export function countsFrom({ header }: Column): "expiry" | "delivery" | undefined {
  const words = inEnglish(header);
  if (FROM_EXPIRY.test(words)) return "expiry";
  return FROM_DELIVERY.test(words) ? "delivery" : undefined;
}

export function isMoneyColumn({ index, header, field }: Column, rows: Range): boolean {
  const cells = rows
    .slice(0, HEAD_ROWS)
    .map((row) => row[index])
    .filter((cell) => !isEmpty(cell));
  const named = readHeading(header).field;
  return isMoney(field) || isMoney(named) || most(cells, isMoneyCell);
}

function headersOf(rows: Range): Pick<AgeLayout, "firstDataRow" | "columns"> {
  const layout = attempt(() => findLayout(rows, [], { purpose: SALES_BY_AGE }));
  const firstRecord = rows.findIndex((row) => row.filter((cell) => partsOf(cell)).length >= 2);
  if (layout instanceof Refusal || (firstRecord >= 0 && firstRecord < layout.headerRow)) {
    return {
      firstDataRow: 0,
      columns: (rows[0] ?? []).map((cell, index) => ({
        index,
        header: partsOf(cell) ? "" : textOf(cell),
      })),
    };
  }
  const columns = layout.columns.map((column) => ({
    ...column,
    period: readHeading(column.header).period,
  }));
  return { firstDataRow: layout.firstDataRow, columns };
}
