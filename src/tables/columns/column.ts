import { type Cell, isErrorText, plain } from "../../cells/cell";
import { readDemandForm } from "../../cells/demand";
import { normalName } from "../../cells/names";
import { FAMILY_NAMES } from "../../demand/families";
import { attempt, Refusal } from "../../refusal";
import { suggestion } from "../../wording";
import { type Field, FIELDS, isFraction, isNaming, isShare } from "../fields";
import { isFigure, partsOf } from "../text/cell-parts";
import { periodFault } from "../text/time-units";
import { TAX } from "../vocabulary/english";
import { type Heading, readHeading } from "./heading";

/** One thing that a doubtful column could mean. */
export interface Choice {
  /** Completes "If ...", as "it counts units" does. */
  readonly when: string;
  /** The correction that says so, such as "rate per week". */
  readonly name: string;
}

export interface Column extends Heading {
  readonly index: number;
  readonly header: string;
  /** The user said what it holds. */
  readonly isCorrected?: boolean;
  /** Why it cannot be read as it stands: the end of a sentence about the column. */
  readonly fault?: string;
  /** The ways out of its fault, where there are any but to rewrite it. */
  readonly choices?: readonly Choice[];
  /** What was made of it beyond its header's word: ends of sentences about the column. */
  readonly assumptions?: readonly string[];
  /** It has a time in its unit, and some figures that do not say which. */
  readonly isUnitless?: boolean;
  /** What it is instead if all of a supplier's rows agree on it, as with "Delivery fee". */
  readonly mayBe?: Field;
  /** For a total such as revenue: the input that is worked out from it. */
  readonly gives?: Field;
  /** The places of the columns that hold, row by row, its unit and its currency. */
  readonly unitColumn?: number;
  readonly currencyColumn?: number;
}

/** What a column holds, by its header and, where that leaves it open, by its `filled` cells. */
export function describeColumn(
  index: number,
  header: string,
  heading: Heading,
  filled: () => readonly Cell[],
): Column {
  const field = fieldByCells(heading, header, filled);
  const isFee = field === "order_cost" && /deliver/.test(heading.name ?? "");
  return checked({ ...heading, index, header, field, ...(isFee && { mayBe: "shared_cost" }) });
}

/** The column as the user corrected it. Units in `wanted` replace those in the header. */
export function correctedColumn({ index, header }: Column, wanted: Heading): Column {
  const { period, scale, currency, isInCases } = readHeading(header);
  const field = wanted.field === "demand" && (wanted.period ?? period) ? "rate" : wanted.field;
  // The week in "Price this week" is no unit, once the user says that it is the price.
  const isTimed = field !== undefined && FIELDS[field].timePower !== 0;
  const isLimit = field === "min_order" || field === "max_order";
  return checked({
    index,
    header,
    isCorrected: true,
    field,
    period: wanted.period ?? (isTimed ? period : undefined),
    scale: wanted.scale ?? scale,
    currency,
    isInCases: wanted.isInCases ?? (isLimit ? isInCases : undefined),
    remark: wanted.remark,
  });
}

/** The weight or volume that a header counts in, as "Price per kg" does. */
export function measureOf({ remark = "" }: Heading): string | undefined {
  const name = /^(?:per |in )?(kg|kilo|kilogram|lb|l|litre|liter|t|tonne|ton)s?$/.exec(remark)?.[1];
  return name?.replace(/^kilo.*/, "kg").replace(/^lit.*/, "l");
}

/** With the fault, if any, that its header's units give it. */
export function checked(column: Column): Column {
  const { field, period, scale, remark } = column;
  if (!field || isNaming(field)) return column;
  let fault = period && periodFault(field, period);
  let choices: Choice[] | undefined;
  if (!fault && remark && !measureOf(column)) {
    fault = `says "${remark}", which cannot be converted`;
    choices = choicesFor(field, remark, column);
  }
  if (scale && !isShare(field) && !isFraction(field) && field !== "shape") {
    fault ??= `is a percentage, but ${field} is not`;
  }
  return { ...column, fault, choices };
}

function choicesFor(field: Field, remark: string, { period }: Column): Choice[] {
  if (remark.startsWith("average over") && period) {
    return [
      { when: "it is the average for a day", name: `${field} per day` },
      { when: "it is the sum for that time", name: field },
    ];
  }
  const when = TAX.test(remark)
    ? "no tax is passed on, so that it is what you keep or pay"
    : `its figures are the ${field} as they stand`;
  return [{ when, name: field }];
}

function fieldByCells(
  { field, name, period, remark, currency, isLoose }: Heading,
  header: string,
  filled: () => readonly Cell[],
): Field | undefined {
  if (field !== "holding" && field !== "demand") return field;
  const cells = filled();
  const isTimedShare = (cell: Cell): boolean => {
    const parts = partsOf(cell);
    return Boolean(parts?.isPercent && (parts.period ?? period));
  };
  if (field === "holding") {
    return !currency && cells.length > 0 && cells.every(isTimedShare) ? "holding_rate" : field;
  }
  // A shop's "Family" is more often Dairy or Bakery.
  if (!/demand/i.test(name ?? header))
    return cells.length === 0 || cells.some(isCurve) ? field : undefined;
  const holdsRates = cells.some(isFigure) && !cells.some(isCurve);
  if (period || remark || holdsRates) return "rate";
  return isLoose ? undefined : field;
}

/** A family's name, even a misspelt one, or a formula. */
function isCurve(cell: Cell): boolean {
  const text = plain(cell);
  if (typeof text !== "string" || isFigure(cell) || isErrorText(text)) return false;
  if (suggestion(normalName(text), FAMILY_NAMES).startsWith("Did you mean")) return true;
  return !(attempt(() => readDemandForm(text)) instanceof Refusal);
}
