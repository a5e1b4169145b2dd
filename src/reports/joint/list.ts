import { area, columnOf } from "../layout/address";
import type { Draft } from "../layout/draft";
import { STYLES } from "../layout/styles";

/** A column without a number format holds words. */
export type ListColumn<Entry> = readonly [
  title: string,
  cellOf: (entry: Entry) => string | number | undefined,
  numberFormat?: string,
];

/** A heading, a header and a row for each entry. Returns the first free row after a gap. */
export function putList<Entry>(
  draft: Draft,
  top: number,
  heading: string,
  columns: readonly ListColumn<Entry>[],
  entries: readonly Entry[],
): number {
  if (entries.length === 0) return top;
  const textColumns = [...columns.keys()].filter((index) => !columns[index][2]);
  draft.text(top, 0, heading, STYLES.heading);
  draft.header(
    top + 1,
    0,
    columns.map(([title]) => title),
    textColumns,
  );
  const body = draft.fill(area(top + 2, 0, entries.length, columns.length), (index) =>
    columns
      .map(([, cellOf]) => cellOf(entries[index]) ?? "")
      .map((cell) => (cell === "" ? null : cell)),
  );
  columns.forEach(([, , numberFormat], index) =>
    draft.format(columnOf(body, index), numberFormat ? { numberFormat } : { wrap: true }),
  );
  draft.markLosses(body);
  return body.row + body.rowCount + 1;
}
