import { readDemandForm } from "../cells/demand";
import { Refusal, type RefusalKind } from "../refusal";
import { listed, quoted } from "../wording";
import type { Choice, Column } from "./columns/column";
import { headersFound, IGNORE, nameOfColumn } from "./corrections";
import type { Defaults } from "./defaults";
import { type Field, isMoney, isRepeatable } from "./fields";
import { columnFor, type Layout } from "./layout";
import { currenciesDiffer } from "./text/currency";

/** How the formula, the command or the pane lets a user mend a table. Each is a clause. */
export interface Remedies {
  supply(fields: readonly Field[]): string;
  correct(header: string, name: string): string;
}

/** The inputs that no row can do without, and that neither a column nor a default gives. */
export function missingFields(layout: Layout, defaults: Defaults): Field[] {
  const has = (field: Field): boolean =>
    field in defaults || layout.columns.some((column) => (column.gives ?? column.field) === field);
  const spared: Field[] = has("holding_rate") ? ["holding"] : [];
  // Rows that name their own demand are told by themselves what it lacks.
  const form = columnFor(layout, "demand")
    ? undefined
    : readDemandForm(defaults.demand ?? "constant");
  if (!form?.usesRate || form.defaultRate !== undefined) spared.push("rate");
  if (!form?.usesShape) spared.push("shape");
  const { needs } = layout.purpose;
  const isInCases = layout.columns.some(
    ({ field, isInCases }) => field && isInCases && needs.includes(field),
  );
  const needed: readonly Field[] = isInCases ? [...needs, "case_pack"] : needs;
  return needed.filter((field) => !has(field) && !spared.includes(field));
}

/** Why the table cannot be used at all, if it cannot. The way out comes before the list. */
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
  const { field } = column;
  return (
    !!field &&
    !isRepeatable(field) &&
    columns.some((other) => other !== column && other.field === field)
  );
}

/** What the user can say of a column with a fault, short of rewriting it. */
export function choicesFor({ choices }: Column): readonly Choice[] {
  return choices ?? [{ when: "the plan can do without it", name: IGNORE }];
}

export function mixedCurrencies({ columns }: Layout): string | undefined {
  const priced = columns.filter(({ field, currency }) => isMoney(field) && currency);
  for (const one of priced) {
    const other = priced.find(({ currency }) => currenciesDiffer(currency, one.currency));
    if (!other) continue;
    return `The columns ${headersOf([one, other])} are in different currencies, ${one.currency} and ${other.currency}. Convert one.`;
  }
  return undefined;
}

function faultyColumn(layout: Layout, remedies: Remedies): string | undefined {
  const faulty = columnsInDoubt(layout).find(({ fault }) => fault);
  if (!faulty) return undefined;
  const choices = choicesFor(faulty);
  const key = nameOfColumn(faulty, layout.columns);
  const ways = choices.map(({ when, name }) => `If ${when}, ${remedies.correct(key, name)}.`);
  if (choices.length === 1) ways.push("Otherwise convert it, and rename it.");
  return `The column ${quoted(faulty.header)} ${faulty.fault}. ${ways.join(" ")}`;
}

function rivalColumns(layout: Layout, remedies: Remedies): string | undefined {
  const doubtful = columnsInDoubt(layout);
  const field = doubtful[0]?.field;
  if (!field) return undefined;
  const rivals = doubtful.filter((column) => column.field === field).slice(0, 5);
  const ways = rivals.map((column) =>
    remedies.correct(
      nameOfColumn(column, layout.columns),
      column.isInCases ? `${field} per case` : field,
    ),
  );
  return `The columns ${headersOf(rivals)} could each be ${field}. Say which: ${ways.join(", or ")}.`;
}

function missingProblem(
  layout: Layout,
  defaults: Defaults,
  remedies: Remedies,
): string | undefined {
  const missing = missingFields(layout, defaults);
  if (missing.length === 0) return undefined;
  const names = missing.map((field) => (field === "rate" ? "rate (units sold per day)" : field));
  const problem = `No column for ${listed(names)}: ${remedies.supply(missing)}.`;
  const perCase =
    missing.includes("case_pack") && layout.columns.find(({ isInCases }) => isInCases);
  if (!perCase || !perCase.field) return problem;
  const asItStands = remedies.correct(nameOfColumn(perCase, layout.columns), perCase.field);
  return `${problem} ${quoted(perCase.header)} needs the size of a case. If you price and count whole cases, ${asItStands}.`;
}

function headersOf(columns: readonly Column[]): string {
  return listed(columns.map(({ header }) => quoted(header)));
}
