import type { Cell, Range } from "../../cells/cell";
import { normalName } from "../../cells/names";
import { Refusal } from "../../refusal";
import { FIELDS, isNaming } from "../fields";
import { isEmpty, isFigure, textOf } from "../text/cell-parts";
import { wordsOf } from "../text/normal-words";
import { DATA_MARKER, PLACE_MARKER, TAX } from "../vocabulary/english";
import { inEnglish } from "../vocabulary/translate";
import { measureOf } from "./column";
import { countFields, type Heading, isUnitText, readHeading } from "./heading";

/** The header must lie within this many rows of the top. */
export const DEEPEST_HEADER = 100;
const MOST_TRIED_HEADERS = 600;
const MOST_HEADER_ROWS = 10;

export interface Header {
  /** With the row under it in brackets, where there are two. */
  readonly header: string;
  /** The text of each row, by which a correction may also name it. */
  readonly parts: readonly string[];
  readonly heading: Heading;
}

export interface HeaderRows {
  readonly headerRow: number;
  /** After the header, and after a second row of it or a row of units. */
  readonly firstDataRow: number;
  readonly headers: readonly Header[];
}

/** The row that names most columns. `corrected` are the headers that the user has named. */
export function findHeaderRow(rows: Range, corrected: readonly string[]): number {
  const named = new Set(corrected.map(normalName));
  let best = { row: -1, score: 0 };
  let tried = 0;
  for (const [row, cells] of rows.slice(0, DEEPEST_HEADER).entries()) {
    const words = cells.filter((cell) => !isEmpty(cell) && !isFigure(cell)).map(textOf);
    const figureCount = cells.filter(isFigure).length;
    // The products have begun, so that a better header further down is another table's.
    if (best.score >= 3 && figureCount >= 2 && figureCount >= words.length) break;
    const known = countFields(words) + words.filter((word) => named.has(normalName(word))).length;
    if (best.score >= 3 && known < 2 && figureCount >= 2) break;
    // Where no header is known, the fullest row of words is the best guess.
    const score = known >= 2 ? known : Math.max(0, words.length - figureCount) / 100_000;
    if (score > best.score) best = { row, score };
    tried += words.length;
    if (tried > MOST_TRIED_HEADERS) break;
  }
  if (best.row >= 0) return best.row;
  throw new Refusal(
    rows.slice(0, DEEPEST_HEADER).some((row) => !row.every(isEmpty))
      ? 'The catalogue has no header row. Put names such as "Product", "Price" and "Cost" above its columns.'
      : `The catalogue is empty, at least in its first ${DEEPEST_HEADER} rows. It needs a header row, then a row for each product.`,
    undefined,
    "no header",
  );
}

/** The headers in that row, joined with the row below or above where the two belong together. */
export function headersAt(rows: Range, row: number): HeaderRows {
  const single = oneRow(rows[row]);
  const marker = rows
    .slice(row, row + MOST_HEADER_ROWS)
    .findIndex(([cell]) => DATA_MARKER.test(textOf(cell)));
  if (marker > 0) return { headerRow: row, firstDataRow: row + marker + 1, headers: single };
  for (const top of [row, row - 1]) {
    const headers = top >= 0 && twoRows(rows[top], rows[top + 1] ?? []);
    if (headers && saysMore(headers, single)) {
      return { headerRow: top, firstDataRow: top + (isUnitRow(rows[top + 2]) ? 3 : 2), headers };
    }
  }
  const units = rows[row + 1];
  if (!isUnitRow(units)) return { headerRow: row, firstDataRow: row + 1, headers: single };
  const headers = single.map(({ header }, index) => joined(header, textOf(units[index])));
  return { headerRow: row, firstDataRow: row + 2, headers };
}

function oneRow(row: readonly Cell[]): Header[] {
  const texts = row.map(textOf);
  const places = placesIn(texts);
  return texts.map((header) => {
    const words = wordsOf(header);
    const place = places.find((name) => words.endsWith(` ${name}`));
    const local = place ? readHeading(words.slice(0, -place.length).replace(/[ (]+$/, "")) : {};
    const heading = readHeading(header);
    // A price for one shop gives way to the price for all.
    const isLocal = local.field && (!heading.field || (heading.remark && !measureOf(heading)));
    return {
      header,
      parts: [header],
      heading: isLocal ? { ...local, isLoose: true, rank: 99 } : heading,
    };
  });
}

/** The names of shops that end some headers: after a known word, or often in square brackets. */
function placesIn(headers: readonly string[]): string[] {
  const bracketed = headers.flatMap((header) => /\[(.+)\]$/.exec(header)?.[1] ?? []);
  const repeated = [...new Set(bracketed)].filter(
    (text) => bracketed.filter((other) => other === text).length >= 3 && !TAX.test(inEnglish(text)),
  );
  const marked = headers.flatMap((header) => PLACE_MARKER.exec(wordsOf(header))?.[1] ?? []);
  return [...marked, ...repeated.map(wordsOf)];
}

function joined(upper: string, lower: string): Header {
  const header = upper && lower ? `${upper} (${lower})` : upper || lower;
  return { header, parts: [upper, lower], heading: readHeading(header) };
}

/** A header merged across has its text over the first of its columns, and blanks over the rest. */
function twoRows(upperRow: readonly Cell[], lowerRow: readonly Cell[]): Header[] | undefined {
  // "Weekly" is a figure too, but not here.
  if ([...upperRow, ...lowerRow].some((cell) => isFigure(cell) && /\d/.test(textOf(cell))))
    return undefined;
  const width = Math.max(upperRow.length, lowerRow.length);
  const upper = Array.from({ length: width }, (_, index) => textOf(upperRow[index]));
  const lower = upper
    .map((_, index) => textOf(lowerRow[index]))
    .map((text, index) => (text === upper[index] ? "" : text));
  const first = upper.findIndex(Boolean);
  const spans = upper.some((text, index) => index > first && !text && lower[index]);
  // A title, or a line such as "Store: Corner", fills the first cells and no others.
  const isTitle =
    first === 0 &&
    !upper.slice(upper.indexOf("")).some(Boolean) &&
    lower[0] !== "" &&
    countFields(upper) < 2;
  const isGrouped = spans || first > 0 || lower[first] === "";
  if (first < 0 || isTitle || !(isGrouped || isStacked(upper, lower))) return undefined;

  let group = "";
  return upper.map((text, index) => {
    group = text || (lower[index - 1] && lower[index] ? group : "");
    return lower[index] && group
      ? grouped(group, lower[index], text === "")
      : joined(text, lower[index]);
  });
}

/** Narrow columns break their headers in two, as "Weekly" over "sales". */
function isStacked(upper: readonly string[], lower: readonly string[]): boolean {
  const whole = upper.filter((text, index) => {
    const { field, remark } = text && lower[index] ? joined(text, lower[index]).heading : {};
    return field && !remark;
  });
  return whole.length >= 2;
}

function grouped(group: string, text: string, isCarried: boolean): Header {
  const both = joined(group, text);
  const alone = readHeading(text);
  // Nothing shows where a group ends, and "Weekly" must not reach the shelf life beside it.
  const isOutside =
    isCarried && alone.field && (isNaming(alone.field) || FIELDS[alone.field].timePower > 0);
  const readings = [both.heading, readHeading(`${text} ${group}`)];
  const heading = isOutside ? undefined : readings.find(({ field, remark }) => field && !remark);
  if (heading)
    return { ...both, heading: { ...heading, isLoose: heading.isLoose && !alone.field } };
  return alone.field ? { header: text, parts: [text], heading: alone } : both;
}

/** Whether two rows name some column otherwise than the one alone. */
function saysMore(both: readonly Header[], single: readonly Header[]): boolean {
  return both.some(({ heading: { field, period, isInCases, remark } }, index) => {
    const was = single[index]?.heading ?? {};
    const isOther =
      field !== was.field || period?.days !== was.period?.days || isInCases !== was.isInCases;
    return field && !remark && isOther;
  });
}

function isUnitRow(row: readonly Cell[] = []): boolean {
  const texts = row.map(textOf).filter((text) => text !== "");
  return texts.length > 0 && texts.every((text) => !/^\d/.test(text) && isUnitText(text));
}
