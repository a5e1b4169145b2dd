import { type Cell, plain, type Range } from "../../cells/cell";
import { normalName } from "../../cells/names";
import { spellingOf, withoutTime } from "../dates/spelling";
import { type Correction, DEEPEST_HEADER, textOf } from "../layout";
import { isEmpty, isFigure } from "../text/cell-parts";
import { rolesNamedBy } from "./headers";

/** It runs without a pause, so that in a wide table it looks at fewer rows. */
const MOST_TRIED_CELLS = 1500;

export interface Header {
  readonly row: number;
  /** The places of its cells that are dates, if it has a column for each day. */
  readonly dayColumns: readonly number[];
}

/** The row above the sales: the one with the most days or known words. Titles have few of either. */
export function findHeader(rows: Range, corrections: readonly Correction[]): Header | undefined {
  const corrected = new Set(corrections.map(([name]) => normalName(name)));
  const isKnown = (text: string): boolean =>
    rolesNamedBy(text).size > 0 || corrected.has(normalName(text));
  let best: (Header & { score: number }) | undefined;
  let tried = 0;
  for (const [row, cells] of rows.slice(0, DEEPEST_HEADER).entries()) {
    const dates = [...cells.keys()].filter((at) => spellingOf(cells[at]));
    const others = cells.filter((cell, at) => !isEmpty(cell) && !dates.includes(at));
    const words = others.filter((cell) => !isFigure(cell)).map(textOf);
    const known = words.filter(isKnown).length;
    const dayColumns = areDays(dates, cells, rows.slice(row + 1, row + 6)) ? dates : [];
    const figureCount = others.length - words.length + dates.length - dayColumns.length;
    const isData = figureCount > 0 && known < 2 && dayColumns.length <= figureCount;
    // The sales have begun, so that a better header further down is another table's.
    if (isData && best && best.score >= Math.max(3, others.length)) break;
    const score = isData ? 0 : words.length + 2 * known + 3 * dayColumns.length;
    if (score > (best?.score ?? 1)) best = { row, dayColumns, score };
    tried += cells.length;
    if (tried > MOST_TRIED_CELLS && best) break;
  }
  return best;
}

/** "Qty" and "Revenue" again and again stand under the products that they are of. */
export function headersOf(rows: Range, row: number): string[] {
  const [own, upper] = [rows[row], rows[row - 1] ?? []].map((cells) => cells.map(textOf));
  const named = own.filter(Boolean);
  const isUnderGroups =
    new Set(named).size <= (named.length + 1) / 2 && new Set(upper.filter(Boolean)).size > 1;
  if (!isUnderGroups) return own;
  let group = "";
  return own.map((header, at) => {
    group = upper[at] || group;
    return group === header ? header : `${group} ${header}`.trim();
  });
}

/** Dates side by side, above cells that are no dates. */
function areDays(places: readonly number[], cells: readonly Cell[], below: Range): boolean {
  const dates = places.map((at) => withoutTime(cells[at]));
  if (new Set(dates).size < 2) return false;
  // "From", a date, "to" and a date is a title.
  if (places.length === 2 && places[1] - places[0] > 1) return false;
  // Codes and large sales can be numbers near 46,000 too, but they do not go in order.
  const steps = dates.slice(1).map((date, at) => Math.abs(Number(date) - Number(dates[at])));
  if (steps.filter((step) => step > 100).length > steps.length / 2) return false;
  const under = below.flatMap((row) => places.slice(0, 9).map((at) => row[at]));
  const filled = under.filter((cell) => plain(cell) !== "");
  return filled.length > 0 && filled.filter(isFigure).length > filled.filter(spellingOf).length;
}
