import { isSingle, type Range, sizeOf } from "../cells/cell";
import { normalName } from "../cells/names";
import { Refusal } from "../refusal";
import { listed, quoted, suggestion } from "../wording";
import { type Heading, readHeading } from "./columns/heading";
import type { Field } from "./fields";
import { textOf } from "./text/cell-parts";

export const IGNORE = "ignore";

/** The user's word on a column: its header or "#3", and a name such as "rate per week". */
export type Correction = readonly [column: string, name: string];

interface Headed {
  readonly index: number;
  readonly header: string;
  /** The header's rows, where it has two. */
  readonly parts?: readonly string[];
}

/** Reads "Header=name". The header may itself hold "=". */
export function readCorrection(text: string): Correction {
  const [, column, name] = /^(.+)=([^=]+)$/s.exec(text.trim()) ?? [];
  if (column) return [column.trim(), name.trim()];
  throw new Refusal(`${quoted(text)} must be a header, "=" and a name, such as "Buy=cost".`);
}

/** Text such as "Buy=cost; Notes=ignore", or two columns of headers and names. */
export function readCorrections(range: Range): Correction[] {
  if (isSingle(range)) {
    const entries = textOf(range[0][0]).split(";");
    return entries.filter((entry) => entry.trim() !== "").map(readCorrection);
  }
  if (range[0].length !== 2) {
    throw new Refusal(
      `columns must be two columns of headers and names, not ${sizeOf(range)} cells.`,
    );
  }
  return range
    .map(([column, name]): Correction => [textOf(column), textOf(name)])
    .filter(([column, name]) => column !== "" || name !== "");
}

/** The place of the column that a correction names. */
export function indexOfColumn(columns: readonly Headed[], name: string): number {
  const isNamed = (text: string): boolean => normalName(text) === normalName(name);
  const exact = columns.filter(({ header }) => isNamed(header));
  // A header may be named without the unit that stands under it.
  const matches = exact.length > 0 ? exact : columns.filter(({ parts }) => parts?.some(isNamed));
  if (matches.length === 1) return matches[0].index;
  if (matches.length > 1) {
    const places = matches.map(({ index }) => `"#${index + 1}"`);
    throw new Refusal(
      `Several columns are called ${quoted(name)}. Name one by its place: ${listed(places, "or")}.`,
    );
  }
  const place = Number(/^#(\d+)$/.exec(name.trim())?.[1]);
  if (place >= 1 && place <= columns.length) return place - 1;
  throw new Refusal(`No column is called ${quoted(name)}. ${headersFound(columns)}`);
}

/** The inverse: its header where that can be typed into a formula or a shell, or else its place. */
export function nameOfColumn({ index, header }: Headed, columns: readonly Headed[]): string {
  const namesakes = columns.filter((other) => normalName(other.header) === normalName(header));
  const isTypable = /^[^"`;\\!]{1,100}$/.test(header) && !/\$[\w({]/.test(header);
  return isTypable && namesakes.length === 1 ? header : `#${index + 1}`;
}

/** What a correction's name says. `fields` are offered if it says nothing. */
export function readWanted(name: string, fields: readonly Field[]): Heading {
  if (normalName(name) === IGNORE) return {};
  const heading = readHeading(name);
  if (heading.field) return heading;
  const advice = suggestion(normalName(name), [...fields, IGNORE]);
  throw new Refusal(`A column cannot be read as ${quoted(name)}. ${advice}`);
}

export function headersFound(columns: readonly Headed[]): string {
  const headers = columns.filter(({ header }) => header !== "").map(({ header }) => quoted(header));
  const shown = headers.length > 40 ? [...headers.slice(0, 40), "more"] : headers;
  return `Headers found: ${listed(shown) || "none"}.`;
}
