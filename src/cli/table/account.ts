import { nameOfColumn } from "../../tables/corrections";
import { assumptionsOf, type Layout } from "../../tables/layout";
import { counted, listed, quoted } from "../../wording";
import type { Tally } from "./lines";
import type { OpenTable } from "./open";

/** How a command's work went. */
export interface Report {
  readonly table: OpenTable;
  readonly tally: Tally;
  /** Lines to end the account with. Those that are false or empty are left out. */
  readonly findings?: readonly (string | false | undefined)[];
}

const MOST_LISTED = 10;

/** What was read and what became of it, so that a wrong guess is seen. */
export async function accountOf({
  table: { source, layout, preface = [] },
  tally,
  findings = [],
}: Report): Promise<string> {
  const { hiddenRows = 0, merges = [] } = (await source.sheet?.outline?.()) ?? {};
  const { planned, refused, causes, otherRows } = tally;
  const lines = [
    ...preface,
    source.warning && `${source.warning} If names look wrong, use --encoding.`,
    source.sheet && `Sheet: ${quoted(source.sheet.name)}.`,
    ...columnLines(layout),
    ...assumptionsOf(layout),
    periodAdvice(layout),
    hiddenRows > 0 &&
      `Hidden or filtered rows are included: ${counted(hiddenRows)}. To leave them out, copy the visible rows to a new sheet.`,
    merges.some(({ row }) => row >= layout.firstDataRow) &&
      "A cell that is merged down counts for each of its rows.",
    otherRows.length > 0 && `Titles and totals passed over: row ${some(otherRows.map(String))}.`,
    `${counted(planned)} planned, ${counted(refused)} refused.`,
    ...causes.map(
      ({ count, product, refusal: { message } }) =>
        `  ${quoted(String(product))}${count > 1 ? ` and ${counted(count - 1)} more` : ""}: ${message}`,
    ),
    causes.some(({ refusal }) => refusal.kind === "decimal mark") &&
      "Or say which mark the file uses, with --decimal point or --decimal comma.",
    ...findings,
  ];
  return lines.filter(Boolean).join("\n");
}

function columnLines({ columns }: Layout): (string | false)[] {
  const taken = columns.flatMap(({ field, header, period }) =>
    field
      ? `${quoted(header)} as ${field}${period && period.days !== 1 ? " (converted)" : ""}`
      : [],
  );
  const serving = columns.flatMap(({ unitColumn, currencyColumn }) => [unitColumn, currencyColumn]);
  const ignored = columns.filter(
    ({ index, field, header }) => !field && header !== "" && !serving.includes(index),
  );
  return [
    `Read ${listed(taken)}.`,
    ignored.length > 0 && `Ignored ${some(ignored.map(({ header }) => quoted(header)))}.`,
  ];
}

/** Reports add up a month or a year, and seldom say so in a header. */
function periodAdvice({ columns }: Layout): string | undefined {
  const sold = columns.find(({ field, isUnitless }) => field === "rate" && isUnitless);
  if (!sold || sold.name === "rate") return undefined;
  const correction = `${nameOfColumn(sold, columns)}=rate per 30 days`;
  return `If ${quoted(sold.header)} is a sum over more days, say how many, as in --column "${correction}".`;
}

function some(words: readonly string[]): string {
  const rest = words.length - MOST_LISTED;
  return listed(rest > 0 ? [...words.slice(0, MOST_LISTED), `${counted(rest)} more`] : words);
}
