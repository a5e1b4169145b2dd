import type { Column } from "../../tables/columns/column";
import { readFigure } from "../../tables/rows/model-units";
import { isUnitText, readHeading } from "../../tables/columns/heading";
import { fieldsNamedIn, findLayout, textOf } from "../../tables/layout";
import { isFigure, partsOf } from "../../tables/text/cell-parts";
import { type Cell, plain, type Range } from "../../cells/cell";
import { readDemandForm } from "../../cells/demand";
import type { DecimalMark } from "../../cells/number-text";
import { readOptions } from "../../cells/options";
import { familyNamed } from "../../demand/families";
import {
  ARGUMENT_NAMES,
  type InputName,
  INPUTS,
  isNumeric,
  type NumericName,
} from "../../model/inputs";
import { attempt, Refusal } from "../../refusal";
import { quoted } from "../../wording";
import { fromDays } from "../form-units";
import type { Entry } from "../numbers";
import type { Draft } from "../state/draft";

/** What some cells say of one product. */
export interface Taken {
  readonly changes: Partial<Draft>;
  /** Why a labelled cell was of no use. Its field is blanked, so that no old value passes for it. */
  readonly problems: readonly string[];
}

interface Labelled extends Column {
  readonly cell: Cell;
}

/** Labels down the side are looked for no further than this. */
const MOST_LABELS = 100;
const HOW_TO_SELECT =
  "Select a product's row in a table with headers such as Price and Cost; or labels with their " +
  "values beside them; or at least five bare numbers in the order of this form.";

/** `activeRow`, counted from the top of `cells`, picks the product out of a table. */
export function readCells(cells: Range, activeRow: number, draft: Draft, mark: DecimalMark): Taken {
  const labelled = labelledCells(cells, activeRow);
  const changes: Partial<Draft> = {};
  const problems: string[] = [];
  for (const one of labelled) {
    const isRepeated = labelled.some((other) => other !== one && other.field === one.field);
    const fault = isRepeated ? "is not the only one of its kind" : faultOf(one);
    const change = fault
      ? new Refusal(`${quoted(one.header)} ${fault}.`)
      : attempt(() => changeFor(one, draft, mark));
    if (change instanceof Refusal) problems.push(change.message);
    Object.assign(changes, change instanceof Refusal ? blankFor(one) : change);
  }
  // A shape means something else in each family.
  const isOtherDemand = changes.demand !== undefined && changes.demand !== draft.demand;
  return { changes: isOtherDemand ? { shape: "", ...changes } : changes, problems };
}

function labelledCells(cells: Range, activeRow: number): Labelled[] {
  const top = cells.slice(0, MOST_LABELS);
  const across = Math.max(0, ...top.map(fieldsNamedIn));
  const down = fieldsNamedIn(top.map(([label]) => label));
  if (across < 2 && down === 0) return inFormOrder(cells);

  const isUpright = down > across || (down === across && !isFigure(cells[1]?.[0]));
  const rows = isUpright ? [top.map(headerOf), top.map(([, value]) => value)] : cells;
  const { columns, firstDataRow } = findLayout(rows);
  const row = rows[isUpright ? 1 : Math.max(activeRow, firstDataRow)] ?? [];
  const labelled = columns
    .map((column) => ({ ...column, cell: row[column.index] }))
    .filter(({ field, index, header }) =>
      // A catalogue takes any spare words for a name, which here could be a result.
      field === "product"
        ? readHeading(header).field === field || (index === 0 && !isUpright)
        : field && field in INPUTS,
    );
  if (!labelled.some(({ cell }) => isFigure(cell))) throw new Refusal(HOW_TO_SELECT);
  return labelled;
}

/** A label, with the unit that may stand after its value. A shape's unit follows from its family. */
function headerOf([label, , unit]: readonly Cell[]): string {
  const name = textOf(label).replace(`, ${INPUTS.demand.symbol}`, "");
  const words = textOf(unit);
  return words && isUnitText(words) && readHeading(name).field !== "shape"
    ? `${name} (${words})`
    : name;
}

/** As a formula takes them, where a name may come first and the demand may be left out. */
function inFormOrder(cells: Range): Labelled[] {
  const line = cells.length === 1 || cells[0]?.length === 1 ? cells.flat() : [];
  const isNumber = (cell: Cell): boolean => partsOf(cell) !== undefined;
  const start = isNumber(line[0]) ? 0 : 1;
  const demandAt = start + ARGUMENT_NAMES.indexOf("demand");
  const fields = [
    ...(start > 0 ? (["product"] as const) : []),
    ...ARGUMENT_NAMES.filter((name) => name !== "demand" || !isNumber(line[demandAt])),
  ];
  const isSound = line.length >= demandAt && line.slice(start, demandAt).every(isNumber);
  if (!isSound || line.length > fields.length) throw new Refusal(HOW_TO_SELECT);
  return line.map((cell, index) => ({ index, header: fields[index], field: fields[index], cell }));
}

function faultOf(column: Column): string | undefined {
  return column.fault ?? (column.isInCases ? "counts in cases, and the form in units" : undefined);
}

function blankFor({ field }: Column): Partial<Draft> {
  if (field === "price_breaks") return { price_breaks: [] };
  if (field === "demand") return { demand: "formula", formula: "" };
  return field && field in INPUTS && field !== "price_response" ? { [field]: "" } : {};
}

function changeFor(one: Labelled, draft: Draft, mark: DecimalMark): Partial<Draft> {
  const { cell } = one;
  if (one.field === "product") return { name: textOf(cell) };
  const field = one.field as InputName;
  if (isNumeric(field)) return { [field]: entryFor(field, one, draft, mark) };
  if (field !== "demand") {
    const { price_breaks, price_response } = readOptions({ [field]: cell });
    return field === "price_response"
      ? { price_response }
      : { price_breaks: price_breaks.map(({ from, cost }) => [from, cost]) };
  }
  if (plain(cell) === "") return { demand: "constant" };
  const { name, defaultRate } = readDemandForm(cell);
  if (!familyNamed(name)) return { demand: "formula", formula: textOf(cell) };
  return defaultRate ? { demand: name, rate: defaultRate } : { demand: name };
}

/** A figure that names its unit of time is converted to the form's. Any other stands as it is. */
function entryFor(name: NumericName, one: Labelled, draft: Draft, mark: DecimalMark): Entry {
  if (plain(one.cell) === "") return "";
  const reachesOne = typeof one.cell === "number" && one.cell >= 1;
  const figure = readFigure(name, one.cell, { ...one, mark, reachesOne });
  const namesPeriod = (partsOf(one.cell)?.period ?? one.period) !== undefined;
  if (!namesPeriod && name === "holding_rate" && figure !== 0) {
    throw new Refusal(`${quoted(one.header)} needs its period, such as "per year".`);
  }
  return namesPeriod ? fromDays(name, figure, draft.timeUnit) : figure;
}
