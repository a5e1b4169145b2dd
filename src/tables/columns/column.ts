import { FAMILY_NAMES } from "../../demand/families";
import { attempt, Refusal } from "../../refusal";
import { suggestion } from "../../wording";
import { type Cell, isErrorText, plain } from "../../cells/cell";
import { readDemandForm } from "../../cells/demand";
import { normalName } from "../../cells/names";
import { type Field, FIELDS, isFraction, isShare } from "../fields";
import { type Heading, readHeading } from "./heading";
import { periodFault, takePeriod } from "../text/time-units";
import { isEmpty, isFigure, partsOf } from "../text/cell-parts";
import { wordsOf } from "../text/normal-words";

export interface Column extends Heading {
  readonly index: number;
  readonly header: string;
  /** The user said what it holds. */
  readonly isCorrected?: boolean;
  /** Why it cannot be read as it stands: the end of a sentence about the column. */
  readonly fault?: string;
}

/** What a column holds, by its header and, where that leaves it open, by its first cells. */
export function describeColumn(index: number, header: string, cells: readonly Cell[]): Column {
  const filled = cells.filter((cell) => !isEmpty(cell));
  const heading = readHeading(header);
  const unit = unitColumn(header, filled);
  if (unit) return { index, header, ...unit };
  return checked({ ...heading, index, header, field: fieldByCells(heading, header, filled) });
}

/** The column as the user corrected it. Units in `wanted` replace those in the header. */
export function correctedColumn({ index, header }: Column, wanted: Heading): Column {
  const { period, scale, currency, remark } = readHeading(header);
  const field = wanted.field === "demand" && (wanted.period ?? period) ? "rate" : wanted.field;
  // The week in "Price this week" is no unit, once the user says that it is the price.
  const isTimed = field !== undefined && FIELDS[field].timePower !== 0;
  return checked({
    index,
    header,
    isCorrected: true,
    field,
    period: wanted.period ?? (isTimed ? period : undefined),
    scale: wanted.scale ?? scale,
    currency,
    remark: wanted.remark ?? (isInCases({ field, remark }) ? remark : undefined),
  });
}

/** "MOQ (cases)", which the row's case size turns into units. */
export function isInCases({ field, remark = "" }: Heading): boolean {
  const isLimit = field === "min_order" || field === "max_order";
  return isLimit && /^(in )?(cases|packs|cartons|boxes)$/.test(remark);
}

/** The weight or volume that a header counts in, as "Price per kg" does. */
export function measureOf({ remark = "" }: Heading): string | undefined {
  const name = /^(?:per |in )?(kg|kilo|kilogram|lb|l|litre|liter|t|tonne|ton)s?$/.exec(remark)?.[1];
  return name?.replace(/^kilo.*/, "kg").replace(/^lit.*/, "l");
}

function checked(column: Column): Column {
  const { field, period, scale, remark } = column;
  if (!field) return column;
  if (field === "product") return remark && !column.isCorrected ? { ...column, rank: 99 } : column;
  let fault = period && periodFault(field, period);
  if (remark && !isInCases(column) && !measureOf(column)) {
    fault ??= `says "${remark}", which cannot be converted`;
  }
  if (scale && !isShare(field) && !isFraction(field) && field !== "shape") {
    fault ??= `is a percentage, but ${field} is not`;
  }
  return { ...column, fault };
}

function fieldByCells(
  { field, period, remark, currency }: Heading,
  header: string,
  cells: readonly Cell[],
): Field | undefined {
  const isTimedShare = (cell: Cell): boolean => {
    const parts = partsOf(cell);
    return Boolean(parts?.isPercent && (parts.period ?? period));
  };
  if (field === "holding" && !currency && cells.length > 0 && cells.every(isTimedShare)) {
    return "holding_rate";
  }
  if (field !== "demand") return field;

  // A shop's "Family" is more often Dairy or Bakery.
  if (!/demand/i.test(header)) return cells.length === 0 || cells.some(isCurve) ? field : undefined;
  const holdsRates = cells.some(isFigure) && !cells.some(isCurve);
  return period || remark || holdsRates ? "rate" : field;
}

/** A family's name, even a misspelt one, or a formula. */
function isCurve(cell: Cell): boolean {
  const text = plain(cell);
  if (typeof text !== "string" || isFigure(cell) || isErrorText(text)) return false;
  if (suggestion(normalName(text), FAMILY_NAMES).startsWith("Did you mean")) return true;
  return !(attempt(() => readDemandForm(text)) instanceof Refusal);
}

/** A column such as "Shelf life unit", which holds the unit of time for another. */
function unitColumn(header: string, cells: readonly Cell[]): Partial<Column> | undefined {
  if (cells.length === 0 || !/\b(units?|uom|period|basis|per)$/.test(wordsOf(header))) return;
  const periods = cells.map((cell) => takePeriod(wordsOf(String(plain(cell)))));
  if (periods.some(({ period, rest }) => !period || rest !== "")) return;
  const other = periods.find(({ period }) => period?.days !== 1)?.period;
  return other ? { fault: `holds a unit of time ("${other.text}") apart from its figures` } : {};
}
