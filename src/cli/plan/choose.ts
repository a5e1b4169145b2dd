import type { Defaults } from "../../tables/defaults";
import { type Correction, findLayout, type Layout } from "../../tables/layout";
import { problemWith, type Remedies } from "../../tables/layout-refusals";
import { normalName } from "../../cells/names";
import { attempt, Refusal } from "../../refusal";
import { listed, quoted } from "../../wording";
import { headOf, type Source } from "../../files/source";

export interface Choice {
  readonly source: Source;
  readonly layout: Layout;
}

interface Wishes {
  readonly defaults: Defaults;
  readonly corrections: readonly Correction[];
  readonly sheet?: string;
}

/** A sheet that was tried, and how many inputs its headers name. */
type Trial = { source: Source; known: number } & ({ layout: Layout } | { problem: string });

const REMEDIES: Remedies = {
  supply: (fields) =>
    `give one value for all rows with ${fields.map((field) => `--set ${field}=VALUE`).join(" ")}, ` +
    `or name a column that holds it with --column "HEADER=${fields[0]}"`,
  correct: (header, name) => `use --column "${header}=${name}"`,
};

/** The table to plan: the sheet that the user named, or else the only one that is a catalogue. */
export async function chooseTable(sources: readonly Source[], wishes: Wishes): Promise<Choice> {
  const trials: Trial[] = [];
  for (const source of candidates(sources, wishes.sheet)) trials.push(await tried(source, wishes));

  const fit = trials.filter((trial) => "layout" in trial);
  if (fit.length === 1) return fit[0];
  if (fit.length > 1) {
    const names = namesOf(fit.map(({ source }) => source));
    throw new Refusal(`The sheets ${names} each hold a catalogue. Choose one with --sheet NAME.`);
  }
  const [nearest] = trials.filter((trial) => "problem" in trial).sort((a, b) => b.known - a.known);
  if (sources.length === 1) throw new Refusal(nearest.problem);
  throw new Refusal(
    `In the sheet ${namesOf([nearest.source])}: ${nearest.problem}\n` +
      `The sheets are ${namesOf(sources)}. Choose another with --sheet NAME.`,
  );
}

function candidates(sources: readonly Source[], wanted: string | undefined): readonly Source[] {
  if (sources.length === 0) throw new Refusal("The workbook has no sheet of cells.");
  if (wanted === undefined) {
    const visible = sources.filter(({ sheet }) => !sheet?.isHidden);
    return visible.length > 0 ? visible : sources;
  }
  if (!sources[0].sheet) throw new Refusal("--sheet is for xlsx workbooks, and this file is text.");
  const named =
    sources.find(({ sheet }) => sheet?.name === wanted) ??
    sources.find(({ sheet }) => normalName(sheet?.name ?? "") === normalName(wanted));
  if (named) return [named];
  throw new Refusal(`No sheet is called ${quoted(wanted)}. The sheets are ${namesOf(sources)}.`);
}

async function tried(source: Source, { defaults, corrections }: Wishes): Promise<Trial> {
  const head = await headOf(source);
  const layout = attempt(() => findLayout(head, corrections));
  if (layout instanceof Refusal) return { source, known: -1, problem: layout.message };
  const known = layout.columns.filter(({ field }) => field && field !== "product").length;
  const problem = problemWith(layout, defaults, REMEDIES);
  return problem ? { source, known, problem } : { source, known, layout };
}

function namesOf(sources: readonly Source[]): string {
  return listed(sources.map(({ sheet }) => quoted(sheet?.name ?? "")));
}
