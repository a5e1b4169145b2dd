import type { Column } from "../../tables/columns/column";
import type { Field } from "../../tables/fields";
import { type Correction, IGNORE, type Layout } from "../../tables/layout";
import { normalName } from "../../cells/names";

/** What the user said that a column holds. */
export interface Choice {
  readonly field: Field | typeof IGNORE;
  /** As a header would put them: "per week", "% points". */
  readonly period?: string;
  readonly scale?: string;
}

/** By the column's place. */
export type Choices = ReadonlyMap<number, Choice>;

/** Excel limits the texts inside a formula. */
const LONGEST_KEY = 100;

/** A field belongs to one column, so choosing it here takes it from any other. */
export function withChoice(choices: Choices, index: number, choice: Choice): Choices {
  const others = [...choices].map(([place, other]): [number, Choice] => [
    place,
    other.field === choice.field ? { field: IGNORE } : other,
  ]);
  return new Map([...others, [index, choice]]);
}

/** The choices in the form that the PLAN formula takes, so that a live sheet reads alike. */
export function correctionsOf(choices: Choices, { columns }: Layout): Correction[] {
  return [...choices].map(([index, { field, scale, period }]) => [
    keyOf(columns[index], columns),
    [field, scale, period].filter(Boolean).join(" "),
  ]);
}

/** Its header where that will do, since a header survives the insertion of a column. */
function keyOf({ header, index }: Column, columns: readonly Column[]): string {
  const namesakes = columns.filter((other) => normalName(other.header) === normalName(header));
  const isUsable = header !== "" && header.length <= LONGEST_KEY && namesakes.length === 1;
  return isUsable ? header : `#${index + 1}`;
}
