import { listed, quoted } from "../../wording";
import { readDemandForm } from "../demand";
import type { Column } from "./column";
import type { Defaults } from "./defaults";
import { type Field, FIELD_NAMES, isMoney } from "./fields";
import { columnFor, headersFound, IGNORE, type Layout } from "./layout";

/** How the formula, the command or the pane lets a user mend a catalogue. Each is a clause. */
export interface Remedies {
  supply(fields: readonly Field[]): string;
  correct(header: string, name: string): string;
}

/** The inputs that no row can be planned without, and that neither a column nor a default gives. */
export function missingFields(layout: Layout, defaults: Defaults): Field[] {
  const has = (field: Field): boolean => field in defaults || !!columnFor(layout, field);
  const needed: Field[] = ["price", "cost", "order_cost", "shelf_life"];
  if (!has("holding_rate")) needed.push("holding");
  // Rows that name their own demand are told by themselves what it lacks.
  if (!columnFor(layout, "demand")) {
    const form = readDemandForm(defaults.demand ?? "constant");
    if (form.usesRate && form.defaultRate === undefined) needed.push("rate");
    if (form.usesShape) needed.push("shape");
  }
  return FIELD_NAMES.filter((field) => needed.includes(field) && !has(field));
}

/** Why the catalogue cannot be planned at all, if it cannot. The way out comes before the list. */
export function problemWith(
  layout: Layout,
  defaults: Defaults,
  remedies: Remedies,
): string | undefined {
  const problem = columnProblem(layout, remedies) ?? missingProblem(layout, defaults, remedies);
  return problem && `${problem} ${headersFound(layout.columns)}`;
}

/** A column that would be misread, or columns that contradict each other. */
export function columnProblem({ columns }: Layout, remedies: Remedies): string | undefined {
  // Today's cycle is only compared with, so that it never stands in the way of a plan.
  const needed = columns.filter(({ field }) => field !== "current_cycle");
  const faulty = needed.find(({ fault }) => fault);
  if (faulty) {
    const { header, fault, field, period } = faulty;
    const keep =
      field && !period ? ` To take it as it is, ${remedies.correct(header, field)}.` : "";
    const leave = `To leave it out, ${remedies.correct(header, IGNORE)}.`;
    return `The column ${quoted(header)} ${fault}. Convert it and rename it.${keep || ` ${leave}`}`;
  }

  for (const { field, header } of needed) {
    const rivals = needed.filter((column) => field && column.field === field);
    if (!field || rivals.length < 2) continue;
    const isUnique = rivals.filter((rival) => rival.header === header).length === 1;
    const choice = remedies.correct(isUnique ? header : `#${rivals[0].index + 1}`, field);
    return `The columns ${headersOf(rivals)} could each be ${field}. Rename one, or ${choice}.`;
  }

  const priced = columns.filter(({ field, currency }) => isMoney(field) && currency);
  const foreign = priced.find(({ currency }) => currency !== priced[0].currency);
  if (!foreign) return undefined;
  return `The columns ${headersOf([priced[0], foreign])} are in different currencies. Convert one.`;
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
