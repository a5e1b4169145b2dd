/** Excel's rules for the names of sheets and tables, applied to a report's wishes. */

const SHEET_NAME_LENGTH = 31;
const TABLE_NAME_LENGTH = 255;
/** Excel keeps this one for tracked changes. */
const RESERVED_SHEET_NAME = "History";
/** Reads as a reference, in A1 or in R1C1 style. */
const LIKE_A_REFERENCE = /^([a-z]{1,3}\d+|(r\d*)?(c\d*)?)$/i;

/** The wish made legal, and numbered as in "Milk (2)" if a sheet already has that name. */
export function freeSheetName(wish: string, taken: readonly string[]): string {
  const legal = wish.replace(/[[\]:*?/\\\s\p{Cc}]+/gu, " ");
  return firstFree([...taken, RESERVED_SHEET_NAME], (count) => {
    const suffix = count === 1 ? "" : ` (${count})`;
    const stem = trimEnds(cut(trimEnds(legal), SHEET_NAME_LENGTH - suffix.length));
    return (stem || "Sheet") + suffix;
  });
}

/** The wish made legal, and numbered as in "Scenarios_2" if the workbook already uses it. */
export function freeTableName(wish: string, taken: readonly string[]): string {
  const word = wish.trim().replace(/[^\p{L}\d._]+/gu, "_");
  const legal = /^[\p{L}_]/u.test(word) && !LIKE_A_REFERENCE.test(word) ? word : `Table_${word}`;
  return firstFree(taken, (count) => {
    const suffix = count === 1 ? "" : `_${count}`;
    return cut(legal, TABLE_NAME_LENGTH - suffix.length) + suffix;
  });
}

function firstFree(taken: readonly string[], candidate: (count: number) => string): string {
  const used = new Set(taken.map((name) => name.toUpperCase()));
  let count = 1;
  while (used.has(candidate(count).toUpperCase())) count++;
  return candidate(count);
}

/** A sheet's name may neither start nor end with an apostrophe. */
function trimEnds(name: string): string {
  return name.replace(/^[' ]+|[' ]+$/g, "");
}

/** Excel counts UTF-16 units; a cut through an emoji would leave half of it. */
function cut(name: string, length: number): string {
  return name.slice(0, length).replace(/[\uD800-\uDBFF]$/, "");
}
