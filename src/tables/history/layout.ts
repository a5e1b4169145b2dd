import type { Cell, Range } from "../../cells/cell";
import { normalName } from "../../cells/names";
import { Refusal } from "../../refusal";
import { quoted, suggestion } from "../../wording";
import { withoutTime } from "../dates/spelling";
import { type Correction, HEAD_ROWS, IGNORE, indexOfColumn, textOf } from "../layout";
import { isEmpty } from "../text/cell-parts";
import { holdsBaskets } from "./baskets";
import { ColumnFacts } from "./column-facts";
import { findHeader, headersOf } from "./find-header";
import { isLoose, rolesNamedBy } from "./headers";
import {
  castDate,
  Casting,
  castMarks,
  castMoney,
  castNames,
  castSpareNames,
  castUnits,
  spareFigures,
} from "./line-columns";
import { tellsKindOfLine } from "./line-state";
import { productColumnsAmong, roleBeside } from "./product-columns";
import { type Role, ROLES, VAGUE } from "./words";

/** It runs without a pause, so that in a wide table it looks at fewer rows. */
const MOST_SAMPLE_CELLS = 8000;
const LEAST_SAMPLE_ROWS = 8;

/** "lines" has a row for each sale, or for each product and day. */
export type Shape = "lines" | "product columns" | "day columns";

export interface HistoryColumn {
  readonly index: number;
  readonly header: string;
  /** Unless the shape is "lines", several hold units: each of one product, or of one day. */
  readonly role?: Role;
  /** The place of the product's column, if it is about that product alone. */
  readonly of?: number;
  readonly facts: ColumnFacts;
}

export interface HistoryLayout {
  readonly shape: Shape;
  readonly headerRow: number;
  readonly columns: readonly HistoryColumn[];
  /** The columns that may be the units sold, where no header settles it. */
  readonly mayBeUnits: readonly HistoryColumn[];
}

/** Takes a table's first rows for a history, and finds what each column holds. */
export function findHistoryLayout(
  rows: Range,
  corrections: readonly Correction[] = [],
): HistoryLayout {
  const header = findHeader(rows, corrections);
  if (!header) {
    throw new Refusal(
      'The history has no header row. Put names such as "Date", "Product" and "Quantity" above its columns.',
      undefined,
      "no header",
    );
  }
  const casting = new Casting(factsOf(rows, header.row));
  const days = header.dayColumns.map((at) => casting.columns[at]);
  const wishes = corrections.map(
    ([name, wanted]) =>
      [casting.columns[indexOfColumn(casting.columns, name)], readRole(wanted)] as const,
  );
  casting.giveAll("units", days);
  for (const [column, role] of wishes) casting.roles.set(column, role);
  if (days.length === 0) castDate(casting);
  const shape = days.length > 0 ? "day columns" : shapeOf(casting);

  const owners = new Map<ColumnFacts, number>();
  let doubts: readonly ColumnFacts[] = [];
  if (shape === "product columns") castProducts(casting, owners);
  else doubts = castLines(casting, shape);
  const columns = casting.columns.map((facts) => {
    const { index, header } = facts;
    return { index, header, role: casting.roles.get(facts), of: owners.get(facts), facts };
  });
  const mayBeUnits = doubts.map(({ index }) => columns[index]);
  return { shape, headerRow: header.row, columns, mayBeUnits };
}

/** What tells how many were sold, where no column holds the units. */
export function unitsSourceOf(layout: HistoryLayout): "columns" | "baskets" | "takings" | "rows" {
  const has = (role: Role): boolean => columnsFor(layout, role).length > 0;
  if (layout.shape !== "lines" || has("units")) return "columns";
  const [product] = columnsFor(layout, "product");
  if (product && holdsBaskets(product.facts)) return "baskets";
  return has("price") && has("revenue") ? "takings" : "rows";
}

/** Reads a row's date, which may stand in three cells: the day, the month and the year. */
export function dateReader(layout: HistoryLayout): (row: readonly Cell[]) => Cell {
  const [day, month, year] = (["date", "month", "year"] as const).map(
    (role): number | undefined => columnsFor(layout, role)[0]?.index,
  );
  if (day === undefined) return () => "";
  if (month === undefined || year === undefined) return (row) => row[day];
  return (row) =>
    isEmpty(row[day]) ? "" : [year, month, day].map((place) => textOf(row[place])).join("-");
}

export function columnsFor({ columns }: HistoryLayout, role: Role): HistoryColumn[] {
  return columns.filter((column) => column.role === role);
}

/** A list's corrections as a history takes them: it does not read a shelf life, for one. */
export function historyCorrections(corrections: readonly Correction[]): Correction[] {
  return corrections.map(([column, name]) => [column, roleNamed(name) ?? IGNORE]);
}

export function roleNamed(name: string): Role | undefined {
  const key = normalName(name);
  const [role] = Object.keys(ROLES).includes(key) ? [key as Role] : rolesNamedBy(name).keys();
  return role;
}

function factsOf(rows: Range, headerRow: number): ColumnFacts[] {
  const below = rows.slice(headerRow + 1, HEAD_ROWS);
  const size = Math.max(LEAST_SAMPLE_ROWS, Math.ceil(MOST_SAMPLE_CELLS / rows[headerRow].length));
  const sample = below.slice(0, size);
  return headersOf(rows, headerRow).map(
    (header, index) =>
      new ColumnFacts(
        index,
        header,
        sample.map((row) => row[index]),
      ),
  );
}

function readRole(name: string): Role | undefined {
  const key = normalName(name);
  const role = roleNamed(name);
  if (role || key === IGNORE) return role;
  const advice = suggestion(key, [...Object.keys(ROLES), IGNORE]);
  throw new Refusal(`A history's column cannot be read as ${quoted(name)}. ${advice}`);
}

/** Whether the products are named down a column, or across the header. */
function shapeOf(casting: Casting): Shape {
  const trial = new Casting(casting.columns);
  for (const [column, role] of casting.roles) trial.roles.set(column, role);
  const months = trial.holderOf("month")?.cells;
  const days = (trial.holderOf("date")?.filled ?? []).map(
    (cell, at) => `${withoutTime(cell)} ${textOf(months?.[at])}`,
  );
  const daysRepeat = new Set(days).size < 0.9 * days.length;
  const chosen = trial.holderOf("product");
  if (chosen)
    return chosen.holdsFigures && !daysRepeat && !chosen.roles.size ? "product columns" : "lines";

  castMarks(trial);
  castNames(trial);
  const hasUnits =
    trial.holderOf("units") ??
    trial.named("units").find(({ roles }) => !isLoose(roles.get("units")));
  const naming = trial.holderOf("product") ?? trial.holderOf("code");
  if (naming && !VAGUE.test(naming.words) && !isLoose(naming.roles.get("product"))) return "lines";
  castSpareNames(trial);
  if (!trial.holderOf("product") && !trial.holderOf("code")) return "product columns";
  const productCount = productColumnsAmong(trial.free).filter(
    ({ figures }) => figures.length > 0,
  ).length;
  return hasUnits ||
    productCount === 0 ||
    (daysRepeat && productCount === 1) ||
    (daysRepeat && naming)
    ? "lines"
    : "product columns";
}

function castProducts(casting: Casting, owners: Map<ColumnFacts, number>): void {
  for (const [column, role] of casting.roles)
    if (role === "product") casting.roles.set(column, "units");
  castMarks(casting);
  const found = productColumnsAmong(
    casting.columns.filter((column) => casting.roles.get(column) !== "date"),
  );
  casting.giveAll(
    "units",
    found.filter((column) => !casting.roles.has(column)),
  );
  // "Date, Sales, Price" is the history of one product.
  castUnits(casting);
  const products = casting.columns.filter((column) => casting.roles.get(column) === "units");
  if (products.length === 1) castMoney(casting);
  for (const column of casting.columns) {
    const beside = roleBeside(column, products);
    if (!beside || (casting.roles.has(column) && casting.roles.get(column) !== beside.role))
      continue;
    casting.roles.set(column, beside.role);
    owners.set(column, beside.of);
  }
}

/** Returns the columns that may be the units, if it cannot tell. */
function castLines(casting: Casting, shape: Shape): ColumnFacts[] {
  castMarks(casting);
  castNames(casting);
  castSpareNames(casting);
  if (shape === "day columns") {
    // A pivot table has no header above its products, and their codes may be numbers.
    if (!casting.holderOf("code")) casting.give("product", casting.free.slice(0, 1));
    for (const role of ["price", "cost"] as const) casting.give(role);
    return [];
  }
  casting.giveAll("status", casting.free.filter(tellsKindOfLine));
  castUnits(casting);
  const spare = casting.holderOf("units") ? [] : spareFigures(casting);
  const isSure = spare.length === 1 && !casting.holderOf("receipt");
  if (isSure) casting.give("units", spare);
  const vague = casting
    .named("units")
    .filter((column) => column.holdsFigures && !column.holdsMoney);
  castMoney(casting);
  if (casting.holderOf("units")) return [];
  return [...spare, ...vague].filter(
    (column) => !casting.holderOf("receipt") || !casting.roles.has(column),
  );
}
