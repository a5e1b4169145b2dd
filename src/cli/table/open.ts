import type { Cell, Range } from "../../cells/cell";
import { normalName, readName } from "../../cells/names";
import { openSources } from "../../files/open";
import { headOf, type Source } from "../../files/source";
import { attempt, Refusal } from "../../refusal";
import { readCorrection } from "../../tables/corrections";
import { defaultNamesFor, type Defaults, readDefaults } from "../../tables/defaults";
import { type Field, isNaming } from "../../tables/fields";
import { type Correction, findLayout, type Layout } from "../../tables/layout";
import { problemWith, type Remedies } from "../../tables/layout-refusals";
import type { Purpose } from "../../tables/purpose";
import type { Table } from "../../tables/rows/read-rows";
import { listed, quoted } from "../../wording";
import { decimalMarkOf, type Job } from "./command";

export interface OpenTable extends Table {
  readonly source: Source;
  /** Lines to start the account with. */
  readonly preface?: readonly string[];
}

interface Wishes {
  readonly purpose: Purpose;
  readonly defaults: Defaults;
  readonly corrections: readonly Correction[];
  readonly sheet?: string;
}

/** Of the time, roughly, that the first of the two readings takes. */
const SURVEY_SHARE = 0.2;

/** A sheet that was tried, and how many inputs its headers name. */
type Trial = { source: Source; known: number } & ({ layout: Layout } | { problem: Refusal });

const REMEDIES: Remedies = {
  supply: (fields) =>
    `give one value for all rows with ${fields.map((field) => `--set ${field}=VALUE`).join(" ")}, ` +
    `or name a column that holds it with --column "HEADER=${fields[0]}"`,
  correct: (header, name) => `use --column "${header}=${name}"`,
};

/** The job's table, ready for `readRows`. `sources` stand in for those of its file. */
export async function openTable(
  { file, options, bar }: Job,
  purpose: Purpose,
  sources?: readonly Source[],
): Promise<OpenTable> {
  const defaults = readDefaults((options.set ?? []).map((text) => readSetting(text, purpose)));
  const corrections = (options.column ?? []).map(readCorrection);
  const { source, layout } = await chooseTable(
    sources ?? (await openSources(file, options.encoding)),
    {
      purpose,
      defaults,
      corrections,
      sheet: options.sheet,
    },
  );
  let readings = 0;
  return {
    source,
    layout,
    defaults,
    decimalMark: decimalMarkOf(options),
    delimiter: source.delimiter,
    rows(): AsyncIterable<Range> {
      const [from, span] = readings++ === 0 ? [0, SURVEY_SHARE] : [SURVEY_SHARE, 1 - SURVEY_SHARE];
      return source.rows((share) => bar.show(from + span * share));
    },
  };
}

function readSetting(text: string, purpose: Purpose): [Field, Cell] {
  const [, name, value] = /^([^=]+)=\s*(\S.*)$/s.exec(text) ?? [];
  if (!name) {
    throw new Refusal(`--set ${quoted(text)} must be a name, "=" and a value, as in order_cost=5.`);
  }
  // On a command line, 1.125 has a decimal point.
  const cell = /^-?\d*\.?\d+$/.test(value) ? Number(value) : value;
  return [readName("--set name", name, defaultNamesFor(purpose)), cell];
}

/** The sheet that the user named, or else the only one that serves the purpose. */
async function chooseTable(
  sources: readonly Source[],
  wishes: Wishes,
): Promise<{ source: Source; layout: Layout }> {
  const trials: Trial[] = [];
  for (const source of candidates(sources, wishes.sheet)) trials.push(await tried(source, wishes));

  const fit = trials.filter((trial) => "layout" in trial);
  if (fit.length === 1) return fit[0];
  if (fit.length > 1) {
    const names = namesOf(fit.map(({ source }) => source));
    throw new Refusal(`The sheets ${names} each hold a catalogue. Choose one with --sheet NAME.`);
  }
  const [nearest] = trials.filter((trial) => "problem" in trial).sort((a, b) => b.known - a.known);
  if (sources.length === 1) throw nearest.problem;
  throw new Refusal(
    `In the sheet ${namesOf([nearest.source])}: ${nearest.problem.message}\n` +
      `The sheets are ${namesOf(sources)}. Choose another with --sheet NAME.`,
    undefined,
    nearest.problem.kind,
  );
}

export function candidates(
  sources: readonly Source[],
  wanted: string | undefined,
): readonly Source[] {
  if (sources.length === 0) throw new Refusal("The workbook has no sheet of cells.");
  if (wanted === undefined) {
    const visible = sources.filter(({ sheet }) => !sheet?.isHidden);
    return visible.length > 0 ? visible : sources;
  }
  if (!sources[0].sheet) throw new Refusal("--sheet is for workbooks, and this file is text.");
  const named =
    sources.find(({ sheet }) => sheet?.name === wanted) ??
    sources.find(({ sheet }) => normalName(sheet?.name ?? "") === normalName(wanted));
  if (named) return [named];
  throw new Refusal(`No sheet is called ${quoted(wanted)}. The sheets are ${namesOf(sources)}.`);
}

async function tried(source: Source, { purpose, defaults, corrections }: Wishes): Promise<Trial> {
  const head = await headOf(source);
  const layout = attempt(() => findLayout(head, corrections, { purpose, defaults }));
  if (layout instanceof Refusal) return { source, known: -1, problem: layout };
  const known = layout.columns.filter(({ field }) => field && !isNaming(field)).length;
  const problem = problemWith(layout, defaults, REMEDIES);
  return problem ? { source, known, problem } : { source, known, layout };
}

export function namesOf(sources: readonly Source[]): string {
  return listed(sources.map(({ sheet }) => quoted(sheet?.name ?? "")));
}
