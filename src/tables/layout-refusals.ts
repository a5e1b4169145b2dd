import { Refusal, type RefusalKind } from "../refusal";
import { listed, quoted } from "../wording";
import { readDemandForm } from "../cells/demand";
import { normalName } from "../cells/names";
import type { Column } from "./columns/column";
import type { Defaults } from "./defaults";
import { type Field, isMoney, isRepeatable } from "./fields";
import { columnFor, headersFound, IGNORE, type Layout } from "./layout";

/** How the formula, the command or the pane lets a user mend a catalogue. Each is a clause. */
export interface Remedies {
  supply(fields: readonly Field[]): string;
  correct(header: string, name: string): string;
}

/** The inputs that no row can be planned without, and that neither a column nor a default gives. */
export function missingFields(layout: Layout, defaults: Defaults): Field[] {
  const has = (field: Field): boolean => field in defaults || !!columnFor(layout, field);
  const spared: Field[] = has("holding_rate") ? ["holding"] : [];
  // Rows that name their own demand are told by themselves what it lacks.
  const form = columnFor(layout, "demand")
    ? undefined
    : readDemandForm(defaults.demand ?? "constant");
  if (!form?.usesRate || form.defaultRate !== undefined) spared.push("rate");
  if (!form?.usesShape) spared.push("shape");
  return layout.purpose.needs.filter((field) => !has(field) && !spared.includes(field));
}

/** Why the catalogue cannot be planned at all, if it cannot. The way out comes before the list. */
export function problemWith(
  layout: Layout,
  defaults: Defaults,
  remedies: Remedies,
): Refusal | undefined {
  const problems: [RefusalKind, string | undefined][] = [
    ["doubtful column", faultyColumn(layout, remedies)],
    ["rival columns", rivalColumns(layout, remedies)],
    ["mixed currencies", mixedCurrencies(layout)],
    ["missing column", missingProblem(layout, defaults, remedies)],
  ];
  const [kind, text] = problems.find(([, text]) => text) ?? [];
  return kind && new Refusal(`${text} ${headersFound(layout.columns)}`, undefined, kind);
}

/** The columns that would be misread, or that contend for one field. */
export function columnsInDoubt({ columns }: Layout): Column[] {
  // Today's cycle is only compared with, so it never stands in the way of a plan.
  return columns.filter(
    (column) => column.field !== "current_cycle" && (column.fault || hasRival(column, columns)),
  );
}

export function hasRival(column: Column, columns: readonly Column[]): boolean {
  return (
    !!column.field &&
    !isRepeatable(column.field) &&
    columns.some((other) => other !== column && other.field === column.field)
  );
}

export function mixedCurrencies({ columns }: Layout): string | undefined {
  const priced = columns.filter(({ field, currency }) => isMoney(field) && currency);
  const foreign = priced.find(({ currency }) => currency !== priced[0].currency);
  if (!foreign) return undefined;
  return `The columns ${headersOf([priced[0], foreign])} are in different currencies. Convert one.`;
}

function faultyColumn(layout: Layout, remedies: Remedies): string | undefined {
  const faulty = columnsInDoubt(layout).find(({ fault }) => fault);
  if (!faulty) return undefined;
  const { header, fault, field, remark } = faulty;
  const otherwise =
    field && remark
      ? `to take it as it is, ${remedies.correct(header, field)}`
      : `to leave it out, ${remedies.correct(header, IGNORE)}`;
  return `The column ${quoted(header)} ${fault}. Convert and rename it; or, ${otherwise}.`;
}

function rivalColumns(layout: Layout, remedies: Remedies): string | undefined {
  const [first, ...others] = columnsInDoubt(layout);
  if (!first?.field) return undefined;
  const rivals = others.filter(({ field }) => field === first.field);
  const isUnique = rivals.every(({ header }) => normalName(header) !== normalName(first.header));
  const choice = remedies.correct(isUnique ? first.header : `#${first.index + 1}`, first.field);
  const headers = headersOf([first, ...rivals]);
  return `The columns ${headers} could each be ${first.field}. Rename one, or ${choice}.`;
}

function missingProblem(
  layout: Layout,
  defaults: Defaults,
  remedies: Remedies,
): string | undefined {
  const missing = missingFields(layout, defaults);
  if (missing.length === 0) return undefined;
  const names = missing.map((field) => (field === "rate" ? "rate (units sold per day)" : field));
  return `No column for ${listed(names)}: ${remedies.supply(missing)}.`;
}

function headersOf(columns: readonly Column[]): string {
  return listed(columns.slice(0, 5).map(({ header }) => quoted(header)));
}
