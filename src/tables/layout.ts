import { Refusal } from "../refusal";
import { listed, quoted, suggestion } from "../wording";
import { type Cell, isErrorText, plain, type Range } from "../cells/cell";
import { normalName } from "../cells/names";
import { type Column, correctedColumn, describeColumn, measureOf } from "./columns/column";
import type { Defaults } from "./defaults";
import { type Field, FIELD_NAMES, isRepeatable } from "./fields";
import { PLANNING, type Purpose } from "./purpose";
import { type Heading, isUnitText, readHeading } from "./columns/heading";
import { isEmpty, isFigure } from "./text/cell-parts";

/** The header must lie within this many rows of the top. */
export const DEEPEST_HEADER = 100;
/** How many rows `findLayout` looks at. */
export const HEAD_ROWS = 1000;
/** It runs without a pause, so that in a wide table it looks at fewer rows. */
const MOST_SAMPLE_CELLS = 30_000;
const MOST_TRIED_HEADERS = 600;

export const IGNORE = "ignore";

/** The user's word on a column: its header or "#3", and a name such as "rate per week". */
export type Correction = readonly [column: string, name: string];

export interface Layout {
  readonly purpose: Purpose;
  readonly headerRow: number;
  /** After the header, and after a row of units if there is one. */
  readonly firstDataRow: number;
  /** Every column in order. Those without a field are not read. */
  readonly columns: readonly Column[];
}

export interface LayoutOptions {
  readonly purpose?: Purpose;
  /** The values for all rows. A column that is only loosely named gives way to them. */
  readonly defaults?: Defaults;
  /** Where it is known already. */
  readonly headerRow?: number;
}

/** Finds the header among a catalogue's first rows, and what each column holds. */
export function findLayout(
  rows: Range,
  corrections: readonly Correction[] = [],
  options: LayoutOptions = {},
): Layout {
  const { purpose = PLANNING } = options;
  const headerRow = options.headerRow ?? findHeaderRow(rows.slice(0, DEEPEST_HEADER), corrections);
  const units = isUnitRow(rows[headerRow + 1]) ? rows[headerRow + 1] : undefined;
  const firstDataRow = headerRow + (units ? 2 : 1);
  const sampleSize = Math.ceil(MOST_SAMPLE_CELLS / rows[headerRow].length);
  const sample = rows.slice(firstDataRow, Math.min(HEAD_ROWS, firstDataRow + sampleSize));
  const cellsOf = (index: number): Cell[] => sample.map((row) => row[index]);

  const columns = rows[headerRow].map((cell, index) => {
    const unit = textOf(units?.[index]);
    const header = unit ? `${textOf(cell)} (${unit})` : textOf(cell);
    return describeColumn(index, header, cellsOf(index));
  });
  for (const [name, wanted] of corrections) {
    const index = indexOfColumn(rows[headerRow], columns, name);
    columns[index] = correctedColumn(columns[index], readWanted(wanted));
  }
  const wanted = columns.map((column) =>
    column.field && !purpose.fields.includes(column.field)
      ? { index: column.index, header: column.header }
      : column,
  );
  const settled = withMeasuresChecked(withoutRivals(wanted));
  return { purpose, headerRow, firstDataRow, columns: withProduct(settled, cellsOf) };
}

export function columnFor({ columns }: Pick<Layout, "columns">, field: Field): Column | undefined {
  return columns.find((column) => column.field === field);
}

/** Where no header names a unit of time, the figures may be in any one unit. */
export function isInDays({ columns }: Layout): boolean {
  return columns.some(({ field, period }) => field && period && field !== "current_cycle");
}

/** How many different fields the row's cells would name, were it the header. */
export function fieldsNamedIn(row: readonly Cell[]): number {
  return new Set(row.flatMap((cell) => readHeading(textOf(cell)).field ?? [])).size;
}

export function textOf(cell: Cell): string {
  return isEmpty(cell) ? "" : String(plain(cell)).replace(/\s+/g, " ");
}

export function headersFound(columns: readonly Column[]): string {
  const headers = columns.filter(({ header }) => header !== "").map(({ header }) => quoted(header));
  const shown = headers.length > 40 ? [...headers.slice(0, 40), "more"] : headers;
  return `Headers found: ${listed(shown) || "none"}.`;
}

function findHeaderRow(rows: Range, corrections: readonly Correction[]): number {
  const corrected = new Set(corrections.map(([name]) => normalName(name)));
  let best = { row: -1, score: 0 };
  let tried = 0;
  for (const [row, cells] of rows.entries()) {
    const words = cells.filter((cell) => !isEmpty(cell) && !isFigure(cell)).map(textOf);
    const figureCount = cells.filter(isFigure).length;
    const known = fieldsNamedIn(words) + words.filter((w) => corrected.has(normalName(w))).length;
    // The products have begun, so that a better header further down is another table's.
    if (best.score >= 3 && known < 2 && figureCount >= 2) break;
    // Where no header is known, the fullest row of words is the best guess.
    const score = known >= 2 ? known : Math.max(0, words.length - figureCount) / 100_000;
    if (score > best.score) best = { row, score };
    tried += words.length;
    if (tried > MOST_TRIED_HEADERS) break;
  }
  if (best.row >= 0) return best.row;
  throw new Refusal(
    rows.some((row) => !row.every(isEmpty))
      ? 'The catalogue has no header row. Put names such as "Product", "Price" and "Cost" above its columns.'
      : `The catalogue is empty, at least in its first ${DEEPEST_HEADER} rows. It needs a header row, then a row for each product.`,
  );
}

function isUnitRow(row: readonly Cell[] = []): boolean {
  const texts = row.map(textOf).filter((text) => text !== "");
  return texts.length > 0 && texts.every((text) => !/^\d/.test(text) && isUnitText(text));
}

function indexOfColumn(row: readonly Cell[], columns: readonly Column[], name: string): number {
  const isNamed = (text: string): boolean => normalName(text) === normalName(name);
  const exact = columns.filter(({ header }) => isNamed(header));
  // A header may be named without the unit that stands under it.
  const matches =
    exact.length > 0 ? exact : columns.filter(({ index }) => isNamed(textOf(row[index])));
  if (matches.length === 1) return matches[0].index;
  if (matches.length > 1) {
    const places = listed(
      matches.map(({ index }) => `"#${index + 1}"`),
      "or",
    );
    throw new Refusal(
      `Several columns are called ${quoted(name)}. Name one by its place: ${places}.`,
    );
  }
  const place = Number(/^#(\d+)$/.exec(name.trim())?.[1]);
  if (place >= 1 && place <= columns.length) return place - 1;
  throw new Refusal(`No column is called ${quoted(name)}. ${headersFound(columns)}`);
}

function readWanted(name: string): Heading {
  if (normalName(name) === IGNORE) return {};
  const heading = readHeading(name);
  if (heading.field) return heading;
  const advice = suggestion(normalName(name), [...FIELD_NAMES, IGNORE]);
  throw new Refusal(`A column cannot be read as ${quoted(name)}. ${advice}`);
}

/** For one field, the user's choice beats a plain header, and that beats "Cost per case". */
function withoutRivals(columns: readonly Column[]): Column[] {
  const standing = ({ isCorrected, fault, field, rank = 0 }: Column): number => {
    if (isCorrected) return 1;
    return field === "product" ? -rank : -Number(fault !== undefined);
  };
  const best = new Map<Field | undefined, Column>();
  for (const column of columns) {
    const rival = best.get(column.field);
    if (!rival || standing(column) > standing(rival)) best.set(column.field, column);
  }
  return columns.map((column) => {
    const winner = best.get(column.field) ?? column;
    const isTied = standing(column) === standing(winner) && column.field !== "product";
    const stays = !column.field || isRepeatable(column.field) || column === winner || isTied;
    return stays ? column : { index: column.index, header: column.header };
  });
}

/** A catalogue may count in kilograms throughout, but not in some columns only. */
function withMeasuresChecked(columns: readonly Column[]): Column[] {
  const [price, cost, rate] = (["price", "cost", "rate"] as const).map((field) =>
    columnFor({ columns }, field),
  );
  const money = [price, cost].flatMap((column) => column ?? []);
  const judges = money.some(measureOf) || !rate ? money : [rate];
  return columns.map((column) => {
    const measure = column.field === "product" ? undefined : measureOf(column);
    const other = measure && judges.find((judge) => measureOf(judge) !== measure);
    if (!other || column.fault) return column;
    return { ...column, fault: `counts in ${measure}, but ${quoted(other.header)} does not` };
  });
}

/** With no header for it, the first spare column of words names the products. */
function withProduct(columns: Column[], cellsOf: (index: number) => Cell[]): Column[] {
  if (columnFor({ columns }, "product")) return columns;
  const isWord = (cell: Cell): boolean =>
    !isEmpty(cell) && !isFigure(cell) && !isErrorText(textOf(cell));
  const names =
    columnFor({ columns }, "code") ??
    columns.find(
      ({ field, fault, isCorrected, index }) =>
        !field && !fault && !isCorrected && cellsOf(index).some(isWord),
    );
  return columns.map((column) =>
    column === names ? { index: column.index, header: column.header, field: "product" } : column,
  );
}
