import { area, columnOf } from "../layout/address";
import type { Draft } from "../layout/draft";
import { STYLES } from "../layout/styles";

/** A column without a number format holds words. */
export type ListColumn<Entry> = readonly [
  title: string,
  cellOf: (entry: Entry) => string | number | undefined,
  numberFormat?: string,
];

/**
 * A heading, a header and a row for each entry, less the columns that would be empty. Returns the
 * first free row after a gap.
 */
export function putList<Entry>(
  draft: Draft,
  top: number,
  heading: string,
  wanted: readonly ListColumn<Entry>[],
  entries: readonly Entry[],
): number {
  if (entries.length === 0) return top;
  const columns = wanted.filter(([, cellOf]) => entries.some((one) => (cellOf(one) ?? "") !== ""));
  const textColumns = [...columns.keys()].filter((index) => !columns[index][2]);
  draft.text(top, 0, heading, STYLES.heading);
  const titles = columns.map(([title]) => title);
  const header = draft.header(top + 1, 0, titles, textColumns);
  const body = draft.fill(area(top + 2, 0, entries.length, columns.length), (index) =>
    columns
      .map(([, cellOf]) => cellOf(entries[index]) ?? "")
      .map((cell) => (cell === "" ? null : cell)),
  );
  const all = { ...header, rowCount: body.rowCount + 1 };
  columns.forEach(([, , numberFormat], index) => {
    if (numberFormat) draft.format(columnOf(body, index), { numberFormat });
    else if (index === columns.length - 1) draft.format(columnOf(all, index), STYLES.indented);
    else draft.format(columnOf(body, index), { wrap: true });
  });
  draft.markLosses(body);
  return body.row + body.rowCount + 1;
}
