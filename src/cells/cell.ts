import { Refusal } from "../refusal";
import { quoted } from "../wording";

/** Whatever a spreadsheet hands over: a number, text, TRUE, nothing, an error or a data type. */
export type Cell = unknown;
export type Range = readonly (readonly Cell[])[];

export type PlainCell = number | string | boolean;

const ERROR_TEXT = /^#(N\/A|[A-Z][A-Z_/0]*[!?])$/;

/** The cell as a number, a boolean or trimmed text. A blank is "", and an error its text. */
export function plain(cell: Cell): PlainCell {
  if (typeof cell === "number" || typeof cell === "boolean") return cell;
  if (typeof cell === "string") return cell.trim();
  if (cell === null || cell === undefined) return "";
  // Excel's data types carry a `basicValue`, and a CustomFunctions.Error a `code`.
  const { basicValue, code } = cell as { basicValue?: unknown; code?: unknown };
  const inner = basicValue ?? code;
  return ["number", "string", "boolean"].includes(typeof inner) ? plain(inner) : "#VALUE!";
}

export function isErrorText(text: string): boolean {
  return ERROR_TEXT.test(text);
}

/** A blank reaches us as 0, null or "", depending on the platform, so these must mean the same. */
export function isBlankOrZero(cell: Cell): boolean {
  const value = plain(cell);
  return value === 0 || value === "";
}

/** The cell as a message shows it. */
export function shown(value: PlainCell): string {
  if (typeof value !== "string") return String(value).toUpperCase();
  return isErrorText(value) ? value : quoted(value);
}

export function isRange(cell: Cell): cell is Range {
  return Array.isArray(cell);
}

/** An argument as a range of at least one cell; an omitted one is a blank. */
export function toRange(argument: unknown): Range {
  if (!isRange(argument)) return [[argument]];
  return isRange(argument[0]) && argument[0].length > 0 ? argument : [[null]];
}

export function isSingle(range: Range): boolean {
  return range.length === 1 && range[0].length === 1;
}

export function sizeOf(range: Range): string {
  return `${range.length} × ${range[0].length}`;
}

/** The one cell of an argument that does not broadcast. */
export function singleCell(name: string, argument: unknown): Cell {
  const range = toRange(argument);
  if (isSingle(range)) return range[0][0];
  throw new Refusal(`${name} must be a single value here, not ${sizeOf(range)} cells.`, name);
}

/** Users select generously, so that a list has room to grow. */
export function withoutTrailingBlanks(range: Range): Range {
  let length = range.length;
  while (length > 0 && range[length - 1].every(isBlankOrZero)) length--;
  return length === range.length ? range : range.slice(0, length);
}
