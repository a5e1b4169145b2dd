import type { Cell, Range } from "../cells/cell";
import { type Column, correctedColumn, describeColumn } from "./columns/column";
import { Evidence } from "./columns/evidence";
import { findHeaderRow, headersAt } from "./columns/header-rows";
import { countFields } from "./columns/heading";
import { type Correction, indexOfColumn, readWanted } from "./corrections";
import type { Defaults } from "./defaults";
import { type Field, FIELDS } from "./fields";
import { checkMeasures, judgePacks, suspectCostPerCase } from "./judges/cases";
import { tellMoneyFromUnits } from "./judges/money-or-units";
import { chooseNames } from "./judges/names";
import { findCurrencies, judgePrices } from "./judges/prices";
import {
  dropEmptyColumns,
  dropNeedlessDoubts,
  giveWayToDefaults,
  settleRivals,
} from "./judges/rivals";
import { judgeLots, judgeMinimum } from "./judges/stock";
import { findUnitColumns, judgeShelfLife, tellTimeAssumptions } from "./judges/times";
import { judgeSupplierTerms } from "./judges/supplier";
import { useTotals } from "./judges/totals";
import { PLANNING, type Purpose } from "./purpose";
import { textOf } from "./text/cell-parts";

export { assumptionsOf } from "./assumptions";
export { DEEPEST_HEADER } from "./columns/header-rows";
export { type Correction, headersFound, IGNORE, indexOfColumn } from "./corrections";
export { textOf };

/** How many rows `findLayout` looks at. */
export const HEAD_ROWS = 1000;
/** It runs without a pause, so that in a wide table it looks at fewer rows. */
const MOST_SAMPLE_CELLS = 30_000;

export interface Layout {
  readonly purpose: Purpose;
  readonly headerRow: number;
  /** After the header, and after a second row of it or a row of units. */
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

/** Each weighs the columns by their cells and their neighbours, and builds on those before it. */
const JUDGES: readonly ((evidence: Evidence) => void)[] = [
  giveWayToDefaults,
  dropEmptyColumns,
  judgePrices,
  tellMoneyFromUnits,
  judgeShelfLife,
  judgeLots,
  judgeSupplierTerms,
  judgeMinimum,
  // Again, for the columns that have been recast.
  giveWayToDefaults,
  findUnitColumns,
  judgePacks,
  settleRivals,
  useTotals,
  suspectCostPerCase,
  checkMeasures,
  findCurrencies,
  dropNeedlessDoubts,
  chooseNames,
  dropUnwanted,
  tellTimeAssumptions,
];

/** Finds the header among a table's first rows, and what each column holds. */
export function findLayout(
  rows: Range,
  corrections: readonly Correction[] = [],
  { purpose = PLANNING, defaults = {}, headerRow: knownRow }: LayoutOptions = {},
): Layout {
  const found =
    knownRow ??
    findHeaderRow(
      rows,
      corrections.map(([header]) => header),
    );
  const { headerRow, firstDataRow, headers } = headersAt(rows, found);
  const sampleSize = Math.ceil(MOST_SAMPLE_CELLS / headers.length);
  const sample = rows.slice(firstDataRow, Math.min(HEAD_ROWS, firstDataRow + sampleSize));
  const evidence = new Evidence(sample, purpose, defaults);
  const { columns } = evidence;

  for (const [index, { header, heading }] of headers.entries()) {
    columns.push(describeColumn(index, header, heading, () => evidence.filled({ index })));
  }
  const named = headers.map((header, index) => ({ ...header, index }));
  for (const [header, name] of corrections) {
    const index = indexOfColumn(named, header);
    columns[index] = correctedColumn(columns[index], readWanted(name, purpose.fields));
  }
  for (const judge of JUDGES) judge(evidence);
  return { purpose, headerRow, firstDataRow, columns };
}

function dropUnwanted(evidence: Evidence): void {
  for (const column of evidence.columns) {
    if (column.field && !evidence.purpose.fields.includes(column.field)) evidence.drop(column);
  }
}

export function columnFor({ columns }: Pick<Layout, "columns">, field: Field): Column | undefined {
  return columns.find((column) => column.field === field);
}

/** Where nothing names a unit of time, the figures may be in any one unit. */
export function isInDays({ columns, purpose }: Layout): boolean {
  return (
    purpose.hasSales ||
    columns.some(
      ({ field, period, unitColumn }) =>
        field &&
        field !== "current_cycle" &&
        (period || (unitColumn !== undefined && FIELDS[field].timePower !== 0)),
    )
  );
}

/** How many different fields the row's cells would name, were it the header. */
export function fieldsNamedIn(row: readonly Cell[]): number {
  return countFields(row.map(textOf));
}
