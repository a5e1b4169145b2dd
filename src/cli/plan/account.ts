import type { Layout } from "../../tables/layout";
import type { Summary } from "../../catalogue/plan/summary";
import { counted, figure, listed, quoted } from "../../wording";
import type { Choice } from "./choose";

const MOST_LISTED = 10;

/** What was read and what became of it, so that a wrong guess is seen. `otherRows` count from 1. */
export function accountOf(
  { source, layout }: Choice,
  summary: Summary,
  otherRows: readonly number[],
): string {
  const { planned, refused, losing, compared, gain, causes } = summary;
  const lines = [
    source.warning,
    source.sheet && `Sheet: ${quoted(source.sheet.name)}.`,
    ...columnLines(layout),
    otherRows.length > 0 && `Titles and totals passed over: row ${some(otherRows.map(String))}.`,
    `${counted(planned)} planned, ${counted(refused)} refused.`,
    ...causes.map(
      ({ count, product, refusal: { message } }) =>
        `  ${quoted(String(product))}${count > 1 ? ` and ${counted(count - 1)} more` : ""}: ${message}`,
    ),
    causes.some(({ refusal }) => refusal.message.includes("is ambiguous")) &&
      "Or say which mark the file uses, with --decimal point or --decimal comma.",
    losing > 0 && `Losing money at any cycle: ${counted(losing)}.`,
    compared > 0 && `Gain over today's cycles: ${figure(gain)} a day, on ${counted(compared)}.`,
  ];
  return lines.filter(Boolean).join("\n");
}

function columnLines({ columns }: Layout): (string | false)[] {
  const taken = columns.flatMap(({ field, header, period }) =>
    field
      ? `${quoted(header)} as ${field}${period && period.days !== 1 ? " (converted)" : ""}`
      : [],
  );
  const ignored = columns.filter(({ field, header }) => !field && header !== "");
  return [
    `Read ${listed(taken)}.`,
    ignored.length > 0 && `Ignored ${some(ignored.map(({ header }) => quoted(header)))}.`,
  ];
}

function some(words: readonly string[]): string {
  const rest = words.length - MOST_LISTED;
  return listed(rest > 0 ? [...words.slice(0, MOST_LISTED), `${counted(rest)} more`] : words);
}
