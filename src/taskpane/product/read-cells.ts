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
import { judgementsOn } from "../../tables/assumptions";
import type { Column } from "../../tables/columns/column";
import { isUnitText, readHeading } from "../../tables/columns/heading";
import { isNaming } from "../../tables/fields";
import { fieldsNamedIn, findLayout, HEAD_ROWS, type Layout, textOf } from "../../tables/layout";
import { hasRival, mixedCurrencies } from "../../tables/layout-refusals";
import { PLANNING } from "../../tables/purpose";
import type { Row } from "../../tables/rows/row";
import { Survey } from "../../tables/rows/survey";
import { isFigure, partsOf } from "../../tables/text/cell-parts";
import { quoted } from "../../wording";
import { fromDays } from "../form-units";
import type { Entry } from "../numbers";
import type { Draft } from "../state/draft";

/** What some cells say of one product. */
export interface Taken {
  readonly changes: Partial<Draft>;
  /** Why a labelled cell was of no use. Its field is blanked, so that no old value passes for it. */
  readonly problems: readonly string[];
  /** What was made of the cells beyond their labels' word. */
  readonly assumptions?: readonly string[];
}

/** The cells as a table, and the place of the product's row in it. */
interface Found {
  readonly rows: Range;
  readonly layout: Layout;
  readonly index: number;
  /** Any spare words can name a catalogue's rows, but beside labels they could be a result. */
  readonly isNamed: boolean;
}

/** Labels down the side are looked for no further than this. */
const MOST_LABELS = 100;
const HOW_TO_SELECT =
  "Select a product's row in a table with headers such as Price and Cost; or labels with their " +
  "values beside them; or at least five bare numbers in the order of this form.";

/** `activeRow`, counted from the top of `cells`, picks the product out of a table. */
export function readCells(cells: Range, activeRow: number, draft: Draft, mark: DecimalMark): Taken {
  const found = tableIn(cells, activeRow);
  const { columns } = found.layout;
  const row = rowOf(found, mark);
  const inputs = columns.flatMap((column) => {
    const field = column.gives ?? column.field;
    return field && field in INPUTS ? { column, field: field as InputName } : [];
  });
  if (!inputs.some(({ column }) => isFigure(row.cells[column.index])))
    throw new Refusal(HOW_TO_SELECT);

  const changes: Partial<Draft> = found.isNamed ? { name: String(row.product) } : {};
  const problems = [mixedCurrencies(found.layout) ?? []].flat();
  for (const { column, field } of inputs) {
    const fault = hasRival(column, columns) ? "is not the only one of its kind" : column.fault;
    const change = fault
      ? new Refusal(`${quoted(column.header)} ${fault}.`)
      : attempt(() => changeFor(field, column, row, draft));
    if (change instanceof Refusal) problems.push(change.message);
    Object.assign(changes, change instanceof Refusal ? blankFor(field) : change);
  }
  // A shape means something else in each family.
  const isOtherDemand = changes.demand !== undefined && changes.demand !== draft.demand;
  const assumptions = [...judgementsOn(found.layout), row.note].filter(Boolean);
  return {
    changes: isOtherDemand ? { shape: "", ...changes } : changes,
    problems,
    ...(assumptions.length > 0 && { assumptions }),
  };
}

function tableIn(cells: Range, activeRow: number): Found {
  const top = cells.slice(0, MOST_LABELS);
  const across = Math.max(0, ...top.map(fieldsNamedIn));
  const down = fieldsNamedIn(top.map(([label]) => label));
  if (across < 2 && down === 0) return inFormOrder(cells);

  const isUpright = down > across || (down === across && !isFigure(cells[1]?.[0]));
  const rows = isUpright ? [top.map(headerOf), top.map(([, value]) => value)] : cells;
  const layout = findLayout(rows);
  const name = layout.columns.find(({ field }) => field === "product");
  const isNamed =
    !!name && (isNaming(readHeading(name.header).field) || (name.index === 0 && !isUpright));
  return { rows, layout, index: isUpright ? 1 : Math.max(activeRow, layout.firstDataRow), isNamed };
}

/** The rows above it can name it, and settle its decimal mark. */
function rowOf({ rows, layout, index }: Found, decimalMark: DecimalMark): Row {
  const survey = new Survey({ layout, defaults: {}, decimalMark });
  for (const cells of rows.slice(0, HEAD_ROWS)) survey.add(cells);
  const maker = survey.finish();
  for (let above = Math.max(layout.firstDataRow, index - HEAD_ROWS); above < index; above++) {
    maker.rowOf(rows[above] ?? [], above);
  }
  return maker.rowOf(rows[index] ?? [], index);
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
function inFormOrder(cells: Range): Found {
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
  const columns = line.map((_, index) => ({ index, header: fields[index], field: fields[index] }));
  const layout = { purpose: PLANNING, headerRow: 0, firstDataRow: 1, columns };
  return { rows: [fields, line], layout, index: 1, isNamed: start > 0 };
}

function blankFor(field: InputName): Partial<Draft> {
  if (field === "price_breaks") return { price_breaks: [] };
  if (field === "demand") return { demand: "formula", formula: "" };
  return field === "price_response" ? {} : { [field]: "" };
}

function changeFor(field: InputName, column: Column, row: Row, draft: Draft): Partial<Draft> {
  if (isNumeric(field)) return { [field]: entryFor(field, column, row, draft) };
  const cell = row.cell(field);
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
function entryFor(name: NumericName, { header }: Column, row: Row, draft: Draft): Entry {
  const figure = row.ownNumber(name);
  if (figure === undefined) return "";
  if (INPUTS[name].timePower !== 0 && row.namesTime(name))
    return fromDays(name, figure, draft.timeUnit);
  if (name !== "holding_rate" || figure === 0) return figure;
  throw new Refusal(`${quoted(header)} needs its period, such as "per year".`);
}
