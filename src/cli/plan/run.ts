import { readCorrection } from "../../tables/corrections";
import { DEFAULT_NAMES, readDefaults } from "../../tables/defaults";
import type { Field } from "../../tables/fields";
import { planCatalogue } from "../../catalogue/plan/planner";
import {
  DETAILED_COLUMNS,
  PLAN_COLUMNS,
  type ResultCell,
  resultRow,
  withName,
} from "../../catalogue/plan/result-columns";
import { Summary } from "../../catalogue/plan/summary";
import type { Cell, Range } from "../../cells/cell";
import { readName } from "../../cells/names";
import { Refusal } from "../../refusal";
import { quoted } from "../../wording";
import { type Choice, chooseTable } from "./choose";
import { openSources } from "../../files/open";
import { checkOutput, writePlan } from "./output";
import type { ProgressBar } from "./progress";

export interface PlanOptions {
  readonly set?: readonly string[];
  readonly column?: readonly string[];
  readonly sheet?: string;
  readonly out?: string;
  readonly strict?: boolean;
  readonly details?: boolean;
  readonly encoding?: string;
  readonly decimal?: "point" | "comma";
}

export interface Run {
  readonly choice: Choice;
  readonly summary: Summary;
  /** The numbers of the rows that were titles or totals. */
  readonly otherRows: readonly number[];
}

/** Of the time, roughly, that the first of the two readings takes. */
const SURVEY_SHARE = 0.2;

/** Plans the file, and writes a line for each product. */
export async function planFile(file: string, options: PlanOptions, bar: ProgressBar): Promise<Run> {
  const defaults = readDefaults((options.set ?? []).map(readSetting));
  const corrections = (options.column ?? []).map(readCorrection);
  if (options.out !== undefined) checkOutput(options.out, file);
  const sources = await openSources(file, options.encoding);
  const choice = await chooseTable(sources, { defaults, corrections, sheet: options.sheet });

  let readings = 0;
  const outcomes = planCatalogue({
    layout: choice.layout,
    defaults,
    compares: options.details,
    decimalMark: options.decimal && (options.decimal === "comma" ? "," : "."),
    delimiter: choice.source.delimiter,
    rows(): AsyncIterable<Range> {
      const [from, span] = readings++ === 0 ? [0, SURVEY_SHARE] : [SURVEY_SHARE, 1 - SURVEY_SHARE];
      return choice.source.rows((share) => bar.show(from + span * share));
    },
  });

  const columns = options.details ? DETAILED_COLUMNS : PLAN_COLUMNS;
  const summary = new Summary();
  const otherRows: number[] = [];
  async function* lines(): AsyncGenerator<ResultCell[][]> {
    let rowNumber = 0;
    for await (const batch of outcomes) {
      const rows: ResultCell[][] = [];
      for (const outcome of batch) {
        rowNumber++;
        if (outcome.kind === "other") otherRows.push(rowNumber);
        if (!("product" in outcome)) continue;
        const named = withName({ ...outcome, product: String(outcome.product) }, rowNumber);
        summary.add(named);
        rows.push(resultRow(named, columns));
      }
      if (rows.length > 0) yield rows;
    }
    if (summary.planned + summary.refused === 0) {
      throw new Refusal(`${file} has a header, but no products under it.`);
    }
  }
  await writePlan(columns, lines(), options.out);
  return { choice, summary, otherRows };
}

function readSetting(text: string): [Field, Cell] {
  const [, name, value] = /^([^=]+)=\s*(\S.*)$/s.exec(text) ?? [];
  if (!name) {
    throw new Refusal(`--set ${quoted(text)} must be a name, "=" and a value, as in order_cost=5.`);
  }
  // On a command line, 1.125 has a decimal point.
  const cell = /^-?\d*\.?\d+$/.test(value) ? Number(value) : value;
  return [readName("--set name", name, DEFAULT_NAMES), cell];
}
