import { listed, quoted } from "../wording";
import type { Column } from "./columns/column";
import { FIELDS } from "./fields";

type Columns = { readonly columns: readonly Column[] };

/** Whatever was made of the columns beyond their headers' word, in sentences for the user. */
export function assumptionsOf(layout: Columns): string[] {
  const bare = (timePower: number): string[] =>
    layout.columns
      .filter(
        ({ field, isUnitless }) => field && isUnitless && FIELDS[field].timePower === timePower,
      )
      .map(nameOf);
  const sentence = (names: string[], unit: string): string[] =>
    names.length > 0 ? [`Taken ${unit}, since no unit of time is named: ${listed(names)}.`] : [];
  return [
    ...judgementsOn(layout),
    ...sentence(bare(-1), "as per day"),
    ...sentence(bare(1), "as days"),
  ];
}

/** The same for a form, which has its own unit of time. */
export function judgementsOn({ columns }: Columns): string[] {
  return columns.flatMap((column) => {
    const { assumptions = [], isInCases, field } = column;
    const all =
      field && isInCases ? [...assumptions, "is converted by the case size"] : assumptions;
    return all.map((assumption) => `${nameOf(column)} ${assumption}.`);
  });
}

function nameOf({ header, index }: Column): string {
  return header ? quoted(header) : `Column ${index + 1}`;
}
