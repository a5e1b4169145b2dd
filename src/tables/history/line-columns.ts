import { textOf } from "../layout";
import type { ColumnFacts } from "./column-facts";
import { isLoose } from "./headers";
import { isCircumstance } from "./product-columns";
import { NOT_SOLD, OTHER_DATE, type Role, VAGUE } from "./words";

/** "2 x Latte, 1 x Scone": a whole receipt in one cell. */
export const BASKET = /^-?[\d.]+ ?[x×] /;

/** The roles given so far, and the columns still to be had. */
export class Casting {
  readonly roles = new Map<ColumnFacts, Role | undefined>();

  constructor(readonly columns: readonly ColumnFacts[]) {}

  get free(): ColumnFacts[] {
    return this.columns.filter((column) => !this.roles.has(column));
  }

  holderOf(role: Role): ColumnFacts | undefined {
    return this.columns.find((column) => this.roles.get(column) === role);
  }

  /** The free columns whose headers name the role, best first. */
  named(role: Role): ColumnFacts[] {
    const rankOf = ({ roles }: ColumnFacts): number => roles.get(role) ?? 0;
    return this.free.filter(({ roles }) => roles.has(role)).sort((a, b) => rankOf(a) - rankOf(b));
  }

  /** To the first of the candidates, unless the user has given the role to another. */
  give(role: Role, candidates: readonly ColumnFacts[] = this.named(role)): void {
    if (candidates.length > 0 && !this.holderOf(role)) this.roles.set(candidates[0], role);
  }

  giveAll(role: Role, columns: readonly ColumnFacts[] = this.named(role)): void {
    for (const column of columns) this.roles.set(column, role);
  }
}

export function castDate(casting: Casting): void {
  const mayBe = (column: ColumnFacts): boolean =>
    !(OTHER_DATE.test(column.words) && !/^(week|purchase)/.test(column.words)) && column.holdsDates;
  // Under another header, only text shows that it is a date: a number may be a code.
  const unnamed = casting.free.filter(
    (column) => column.roles.size === 0 && (column.index === 0 || !column.holdsFigures),
  );
  casting.give("date", [...casting.named("date"), ...unnamed].filter(mayBe));
}

/** What says whether a line is a sale, and whether its day counts. */
export function castMarks(casting: Casting): void {
  for (const role of ["closed", "open", "sold_out", "promotion", "store"] as const)
    casting.give(role);
  casting.giveAll("cancelled");
  casting.giveAll("status");
}

export function castNames(casting: Casting): void {
  const headings = casting.free.filter((column) => headsGroups(column, casting));
  const named = casting.named("product").filter((column) => column.filled.length > 0);
  // Shopify's "Name" is the order's number, and a product's name is no number either.
  const isOrder = (column: ColumnFacts): boolean =>
    column.mostly((cell) => /^#\d+$/.test(textOf(cell)));
  const sure = named.filter((column) => !VAGUE.test(column.words));
  const vague = named.filter((column) => column.holdsNames && !isOrder(column));
  casting.give("product", [
    ...sure.filter((column) => column.holdsNames),
    ...headings,
    ...vague,
    ...sure,
  ]);
  casting.give("receipt", [...casting.named("receipt"), ...casting.free.filter(isOrder)]);

  const product = casting.holderOf("product");
  // An "ID" that differs on each of a product's lines is the line's.
  const isCode = (column: ColumnFacts): boolean =>
    !VAGUE.test(column.words) ||
    (product ? column.distinctCount <= product.distinctCount : !column.countsUp);
  const codes = casting.named("code").filter((column) => column.filled.length > 0);
  if (!casting.holderOf("code")) casting.giveAll("code", codes.filter(isCode));
  casting.give("variant");
}

/** With no header for it, the spare column of words with the most different ones. */
export function castSpareNames(casting: Casting): void {
  if (casting.holderOf("code")) return;
  const spare = casting.free.filter(
    (column) => column.roles.size === 0 && column.holdsNames && !isCircumstance(column.words),
  );
  casting.give(
    "product",
    spare.sort((a, b) => b.distinctCount - a.distinctCount),
  );
}

export function castUnits(casting: Casting): void {
  const product = casting.holderOf("product");
  if (product?.mostly((cell) => BASKET.test(textOf(cell)))) return;
  const hasPrice = casting.named("price").some((column) => !column.roles.has("units"));
  const isTill = casting.holderOf("receipt") !== undefined;
  const counts = (column: ColumnFacts): boolean =>
    column.holdsFigures &&
    !column.holdsMoney &&
    !(VAGUE.test(column.words) && (column.holdsFractions || (isTill && !hasPrice)));
  casting.give("units", casting.named("units").filter(counts));
}

/** The columns that may be the units sold, though no header says so. */
export function spareFigures(casting: Casting): ColumnFacts[] {
  return casting.free.filter(
    (column) =>
      column.header !== "" &&
      column.figures.length > 0 &&
      column.holdsFigures &&
      !column.holdsMoney &&
      !column.countsUp &&
      (column.roles.size === 0 || column.words === "value") &&
      !isCircumstance(column.words) &&
      !NOT_SOLD.test(column.words),
  );
}

export function castMoney(casting: Casting): void {
  const figures = (role: Role): ColumnFacts[] =>
    casting.named(role).filter((column) => column.holdsFigures && column.figures.some(Boolean));
  const units = casting.holderOf("units");
  // WooCommerce's exports call the price "Item Cost".
  if (casting.columns.some(({ words }) => /billing|^quantity \( refund$/.test(words))) {
    casting.give("price", [
      ...figures("price"),
      ...casting.free.filter(({ words }) => words === "item cost"),
    ]);
  }
  for (const [each, total] of [
    ["price", "revenue"],
    ["cost", "cost_of_goods"],
  ] as const) {
    if (casting.holderOf(each) || (units && casting.holderOf(total))) continue;
    const perUnit = figures(each).filter((column) => !growsWithUnits(column, casting));
    casting.give(each, perUnit);
    if (perUnit.length === 0) casting.give(total, [...figures(total), ...figures(each)]);
  }
  // A net quantity has its refunds deducted, and beside revenue plain "Returns" are money.
  if (!units || /\b(net|refund)\b/.test(units.words)) return;
  const hasMoney = casting.columns.some(
    (column) => column !== units && column.roles.has("revenue"),
  );
  const refunds = casting.named("refunded").filter((column) => {
    const isPlain = !column.words.includes(" ") && column.holdsFigures;
    return !column.holdsMoney && !isLoose(column.roles.get("refunded")) && !(isPlain && hasMoney);
  });
  casting.give("refunded", refunds);
}

/** A report by product has each name alone on a row, above its lines. */
export function headsGroups(column: ColumnFacts, casting: Casting): boolean {
  const dates = casting.holderOf("date")?.cells;
  if (!dates || column.filled.length === 0 || column.holdsFigures) return false;
  const isApart = column.cells.every((cell, at) => !textOf(cell) || !textOf(dates[at]));
  const first = column.cells.findIndex(textOf);
  const isAlone = casting.columns.every((other) => other === column || !textOf(other.cells[first]));
  return isApart && isAlone && dates.slice(first).some(textOf);
}

/** A "Price" that doubles with the quantity, for one product, is the line's total. */
function growsWithUnits(column: ColumnFacts, casting: Casting): boolean {
  const units = casting.holderOf("units")?.numbers;
  const names = (casting.holderOf("code") ?? casting.holderOf("product"))?.cells;
  if (!units) return false;
  const latest = new Map<string, number>();
  let votes = 0;
  column.numbers.forEach((money, at) => {
    if (!(money > 0 && units[at] > 0)) return;
    const name = textOf(names?.[at]);
    const before = latest.get(name) ?? at;
    latest.set(name, at);
    const [moreMoney, moreUnits] = [money / column.numbers[before], units[at] / units[before]];
    if (Math.abs(Math.log(moreUnits)) < 0.1) return;
    votes +=
      Math.abs(Math.log(moreMoney / moreUnits)) < 0.03
        ? 1
        : -Number(Math.abs(Math.log(moreMoney)) < 0.03);
  });
  return votes > 0;
}
