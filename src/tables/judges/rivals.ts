import { quoted } from "../../wording";
import type { Column } from "../columns/column";
import type { Evidence } from "../columns/evidence";
import { FIELD_NAMES, isNaming } from "../fields";
import { textOf } from "../text/cell-parts";

/** A loose match must not change a plan that was made with a value for all rows. */
export function giveWayToDefaults(evidence: Evidence): void {
  for (const column of evidence.columns) {
    const { field, isLoose, isCorrected } = column;
    if (!field || !isLoose || isCorrected || !FIELD_NAMES.includes(field)) continue;
    // A "Case price" may yet turn out to be the cost.
    if (
      !(field in evidence.defaults) ||
      (field === "price" && column.isInCases && evidence.lacks("cost"))
    )
      continue;
    const isWorthTelling = evidence.filled(column).length > 0;
    const assumption = `may be the ${field}, but the value for all rows is used`;
    // Totals can still be divided by it.
    if (field === "rate" && !column.period)
      evidence.change(column, { field: "units", rank: -1 }, assumption);
    else evidence.drop(column, isWorthTelling ? assumption : undefined);
  }
}

/** Exports are full of columns that nobody fills in. Those raise no question. */
export function dropEmptyColumns(evidence: Evidence): void {
  if (evidence.rows.length === 0) return;
  for (const column of evidence.columns) {
    if (!column.field || column.isCorrected || evidence.fullness(column) > 0) continue;
    const hasRival = evidence.all(column.field).length > 1;
    if (column.fault || hasRival) evidence.drop(column);
  }
}

/** Leaves one column for each field, unless two have an equal claim and differ. */
export function settleRivals(evidence: Evidence): void {
  for (const field of new Set(evidence.columns.map((column) => column.field))) {
    if (!field || isNaming(field)) continue;
    const rivals = evidence.all(field);
    const isOwn = FIELD_NAMES.includes(field);
    const fullest = Math.max(...rivals.map((column) => evidence.fullness(column)));
    const weakness = (column: Column): number =>
      weaknessOf(column, isOwn, evidence.fullness(column) < fullest);
    const best = Math.min(...rivals.map(weakness));
    const [winner] = rivals.filter((column) => weakness(column) === best);
    for (const column of rivals) {
      if (column === winner) continue;
      const isBeaten = weakness(column) > best;
      if (!isBeaten && (column.isCorrected || !areAlike(evidence, column, winner))) continue;
      const isWorthTelling =
        isBeaten && isOwn && !winner.isCorrected && !column.fault && !column.isInCases;
      evidence.drop(
        column,
        isWorthTelling
          ? `may be the ${field} too, but ${quoted(winner.header)} is used`
          : undefined,
      );
    }
  }
}

/** The user's word beats a plain header, that a loose one, and that one with a fault. */
function weaknessOf(
  { isCorrected, fault, isLoose, isInCases, rank = 0 }: Column,
  isOwn: boolean,
  hasGaps: boolean,
): number {
  if (isCorrected) return 0;
  if (fault) return isLoose ? 4000 : 3000;
  if (isLoose && isInCases) return 2000;
  if (!isOwn) return 1000 + rank;
  return isLoose ? 1000 + rank + (hasGaps ? 500 : 0) : 1;
}

function areAlike({ rows }: Evidence, one: Column, other: Column): boolean {
  const isSameUnit = one.period?.days === other.period?.days && one.currency === other.currency;
  const isSame = (row: readonly unknown[]): boolean =>
    textOf(row[one.index]) === textOf(row[other.index]);
  return isSameUnit && rows.length > 1 && rows.every(isSame);
}

/** A column that is only loosely known, or that a history replaces, never holds a table up. */
export function dropNeedlessDoubts(evidence: Evidence): void {
  const { needs, hasSales } = evidence.purpose;
  const doubtful = evidence.columns.filter(
    ({ field, fault }) => field && !isNaming(field) && (fault || evidence.all(field).length > 1),
  );
  for (const column of doubtful) {
    const { field, isLoose, isCorrected, fault, gives } = column;
    if (!field || isCorrected) continue;
    if (hasSales && field === "rate") evidence.drop(column);
    else if (
      fault &&
      (isLoose || !FIELD_NAMES.includes(field)) &&
      !needs.includes(gives ?? field)
    ) {
      evidence.drop(
        column,
        evidence.purpose.fields.includes(field) ? `is left out, since it ${fault}` : undefined,
      );
    }
  }
}
