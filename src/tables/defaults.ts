import type { Bounds } from "../numerics/bounds";
import { DAILY_OPTION_NAMES } from "../model/inputs";
import { checkBounds } from "../model/item";
import { Refusal } from "../refusal";
import { type Cell, isRange, plain, sizeOf } from "../cells/cell";
import { readDemandForm } from "../cells/demand";
import { readOptions } from "../cells/options";
import { type Field, FIELD_NAMES, FIELDS } from "./fields";
import type { Purpose } from "./purpose";
import { readFigure } from "./rows/model-units";
import { isEmpty, isFigure } from "./text/cell-parts";

/** Values for every row that lacks its own. Numbers are in the model's units. */
export type Defaults = Readonly<Partial<Record<Field, Cell>>>;

/** What a steady plan can be given for all rows. */
const DEFAULT_NAMES: readonly Field[] = FIELD_NAMES.filter((name) => name !== "product");

const SUPPLIER_TERMS: readonly Field[] = ["supplier", "shared_cost", "min_value"];

/** The names that a pair or `--set` may have. Every function accepts the day-to-day options. */
export function defaultNamesFor({ fields }: Purpose): Field[] {
  const terms = SUPPLIER_TERMS.filter((name) => fields.includes(name));
  return [...DEFAULT_NAMES, ...DAILY_OPTION_NAMES, ...terms];
}

/** Checks the values once, since a bad one would otherwise spoil every row with one message. */
export function readDefaults(given: Iterable<readonly [Field, Cell]>): Defaults {
  const defaults: Partial<Record<Field, Cell>> = {};
  for (const [name, cell] of given) {
    const isTable = isRange(cell);
    if (!isTable && plain(cell) === "") continue;
    if (!isTable && name === "demand" && isEmpty(cell)) continue;
    const field = !isTable && name === "demand" && isFigure(cell) ? "rate" : name;
    if (field in defaults) throw new Refusal(`${field} is given twice. Keep one.`, field);
    defaults[field] = readDefault(field, cell);
  }
  return defaults;
}

function readDefault(field: Field, cell: Cell): Cell {
  const { bounds } = FIELDS[field];
  if (bounds) return readNumeric(field, cell, bounds);
  if (field === "demand") readDemandForm(cell);
  else if (field !== "supplier") readOptions({ [field]: cell });
  return cell;
}

function readNumeric(field: Field, cell: Cell, bounds: Bounds): number {
  if (isRange(cell)) {
    throw new Refusal(
      `${field} must be one value for all rows, not ${sizeOf(cell)} cells. ` +
        "For a value by row, make it a column of the table.",
      field,
    );
  }
  const value = readFigure(field, cell);
  // A blank may arrive as 0, and a blank is no fault while the rows have their own values.
  if (value !== 0) checkBounds(field, value, bounds);
  return value;
}
