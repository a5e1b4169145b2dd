import type { Column } from "../../tables/columns/column";
import { textLiteral } from "../../reports/call";
import { type Field, isRepeatable } from "../../tables/fields";
import type { Role } from "../../tables/history/words";
import { type Correction, IGNORE, nameOfColumn } from "../../tables/corrections";

/** What the user said that a column holds. */
export interface Choice {
  readonly field: Field | Role | typeof IGNORE;
  /** As a header would put them: "per week", "% points", "per case". */
  readonly period?: string;
  readonly scale?: string;
  readonly inCases?: string;
}

type Headed = Pick<Column, "index" | "header">;

/** By the column's place. */
export type Choices = ReadonlyMap<number, Choice>;

/** A field belongs to one column, so choosing it here takes it from any other. */
export function withChoice(choices: Choices, index: number, choice: Choice): Choices {
  const others = [...choices].map(([place, other]): [number, Choice] => [
    place,
    other.field === choice.field && !isRepeatable(choice.field as Field)
      ? { field: IGNORE }
      : other,
  ]);
  return new Map([...others, [index, choice]]);
}

/** The choices in the form that the PLAN formula takes, so that a live sheet reads alike. */
export function correctionsOf(
  choices: Choices,
  { columns }: { columns: readonly Headed[] },
): Correction[] {
  return [...choices].map(([index, { field, scale, period, inCases }]) => [
    nameOfColumn(columns[index], columns),
    [field, scale, inCases, period].filter(Boolean).join(" "),
  ]);
}

/** The pair by which a formula is told of the corrections, if there are any. */
export function correctionsTerm(name: string, corrections: readonly Correction[]): string[] {
  // As text, since the preview splits an array constant at a comma within a header.
  const text = corrections.map((pair) => pair.join("=")).join("; ");
  return text ? [name, text].map(textLiteral) : [];
}
