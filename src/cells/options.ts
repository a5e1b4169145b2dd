import { ALL_OPTION_NAMES, type AnyOptionName } from "../model/inputs";
import { NO_OPTIONS, type Options, PRICE_RESPONSES } from "../model/item";
import { Refusal } from "../refusal";
import {
  type Cell,
  isBlankOrZero,
  isRange,
  isSingle,
  plain,
  type Range,
  shown,
  sizeOf,
  toRange,
  withoutTrailingBlanks,
} from "./cell";
import { normalName, readName } from "./names";
import { readOptionalNumber } from "./numbers";
import { readPriceBreaks } from "./price-breaks";
import { readWeekdayPattern } from "./weekday-pattern";
import { readDeliveryDays } from "./weekdays";

export type OptionCells = Readonly<Partial<Record<AnyOptionName, Cell>>>;

/** `base` with the options that `cells` holds. */
export function readOptions(cells: OptionCells | undefined, base: Options = NO_OPTIONS): Options {
  if (!cells) return base;
  const options: { -readonly [Name in AnyOptionName]: Options[Name] } = { ...base };
  for (const name of Object.keys(cells) as AnyOptionName[]) {
    const cell = cells[name];
    if (name === "price_breaks") options[name] = readPriceBreaks(cell);
    else if (name === "weekday_pattern") options[name] = readWeekdayPattern(cell);
    else if (name === "delivery_days") options[name] = readDeliveryDays(cell);
    else if (name !== "price_response") options[name] = readOptionalNumber(name, cell);
    else if (!isBlankOrZero(cell)) options[name] = readName(name, cell, PRICE_RESPONSES);
  }
  return options;
}

/** The value of each option in a function's last, repeating argument. */
export function readOptionArguments(argument: unknown): Map<AnyOptionName, Range> {
  return readNamedValues(argument, ALL_OPTION_NAMES);
}

/** Reads name, value pairs. A two-column range of names and values may stand for a pair. */
export function readNamedValues<Name extends string>(
  argument: unknown,
  names: readonly Name[],
): Map<Name, Range> {
  const values = new Map<Name, Range>();

  function add(nameCell: Cell, value: Range | undefined): void {
    if (isBlankOrZero(nameCell)) {
      if (!value || value.every((row) => row.every(isBlankOrZero))) return;
      const orphan = shown(plain(value[0][0]));
      throw new Refusal(`The option value ${orphan} has no name before it.`, "option");
    }
    const name = readOptionName(nameCell, names);
    if (!value) throw new Refusal(`${name} needs a value after its name.`, name);
    if (values.has(name)) throw new Refusal(`${name} is given twice. Keep one.`, name);
    values.set(name, value);
  }

  // With stale metadata Excel passes its Invocation object here, which is no list of options.
  const ranges = isRange(argument) ? argument.map(toRange) : [];
  for (let index = 0; index < ranges.length; index++) {
    const range = ranges[index];
    if (isSingle(range)) {
      // A skipped or blank argument right before a name or a list has no value of its own.
      if (isBlankOrZero(range[0][0]) && startsOptions(ranges[index + 1], names)) continue;
      add(range[0][0], ranges[++index]);
    } else if (range[0].length === 2) {
      const rows = withoutTrailingBlanks(range).filter((row, at) => at > 0 || !isHeader(row));
      for (const [name, value] of rows) add(name, [[value]]);
    } else {
      throw new Refusal(
        `An option's name must be one cell, or two columns of names and values, not ${sizeOf(range)} cells.`,
        "option",
      );
    }
  }
  return values;
}

function readOptionName<Name extends string>(cell: Cell, names: readonly Name[]): Name {
  const value = plain(cell);
  if (typeof value === "string") return readName("option", value, names);
  throw new Refusal(
    `Found ${shown(value)} where an option's name belongs. After rate and shape, options come ` +
      'in pairs, such as "case_pack", 12.',
    "option",
  );
}

function startsOptions(range: Range | undefined, names: readonly string[]): boolean {
  return range !== undefined && names.includes(normalName(String(plain(range[0][0]))));
}

function isHeader([name, value]: readonly Cell[]): boolean {
  return /^(option|name|term|setting)s?$/i.test(String(plain(name))) && typeof value === "string";
}
