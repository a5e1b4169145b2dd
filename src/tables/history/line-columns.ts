import { most } from "../columns/evidence";
import { textOf } from "../layout";
import { holdsBaskets } from "./baskets";
import type { ColumnFacts } from "./column-facts";
import { isLoose } from "./headers";
import { isCircumstance } from "./product-columns";
import {
  DATE_OF_SUPPLY,
  NOT_SOLD,
  NUMBERING,
  OF_ACCOUNTS,
  OTHER_DATE,
  type Role,
  VAGUE,
} from "./words";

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
  if (castDateParts(casting)) return;
  // Under another header, only text shows that it is a date: a number may be a code.
  const unnamed = casting.free.filter(
    (column) => column.roles.size === 0 && (column.index === 0 || !column.holdsFigures),
  );
  casting.give("date", [...casting.named("date"), ...unnamed].filter(mayBe));
  if (!casting.named("units").some(({ words }) => /\bsold\b/.test(words))) return;
  casting.give(
    "date",
    casting.free.filter(({ words, holdsDates }) => DATE_OF_SUPPLY.test(words) && holdsDates),
  );
}

/** "Year", "Month" and "Day", where no column has whole dates. */
function castDateParts(casting: Casting): boolean {
  const parts = ["day", "month", "year"].map((part) =>
    casting.free.find(({ words }) => words === part),
  );
  const [day, month, year] = parts;
  if (!day?.holdsFigures || !month || !year || casting.holderOf("date")) return false;
  if (casting.named("date").some(({ holdsDates }) => holdsDates)) return false;
  casting.roles.set(day, "date").set(month, "month").set(year, "year");
  return true;
}

/** What says whether a line is a sale, and whether its day counts. */
export function castMarks(casting: Casting): void {
  for (const role of ["closed", "open", "sold_out", "promotion", "store"] as const)
    casting.give(role);
  // Under the same header, larger figures are a count of the stock at some hour.
  casting.give(
    "in_stock",
    casting.named("in_stock").filter(({ figures }) => figures.every((figure) => figure <= 1)),
  );
  casting.giveAll("cancelled");
  casting.giveAll("status");
}

export function castNames(casting: Casting): void {
  const headings = casting.free.filter((column) => headsGroups(column, casting));
  const named = casting.named("product").filter(isFilled);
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
  const receipts = [...casting.named("receipt"), ...casting.free.filter(isOrder)];
  casting.give("receipt", receipts.filter(isFilled));

  const product = casting.holderOf("product");
  // An "ID" may be the line's or the receipt's.
  const isCode = (column: ColumnFacts): boolean =>
    !VAGUE.test(column.words) || (product ? goTogether(column, product) : !column.countsUp);
  const codes = casting.named("code").filter(isFilled);
  if (!casting.holderOf("code")) casting.giveAll("code", codes.filter(isCode));
  casting.give("variant");
  for (const role of ["unit", "currency"] as const) {
    casting.give(
      role,
      casting.named(role).filter(({ holdsNames }) => holdsNames),
    );
  }
}

/** With no header for it, the spare column of words with the most different ones. */
export function castSpareNames(casting: Casting): void {
  const code = casting.holderOf("code");
  const spare = casting.free
    .filter(
      (column) => column.roles.size === 0 && column.holdsNames && !isCircumstance(column.words),
    )
    // Beside a code it is only a label, which a category or a customer must not pass for.
    .filter(
      (column) => !code || (/\b(product|item)\b/.test(column.words) && goTogether(column, code)),
    );
  casting.give(
    "product",
    spare.sort((a, b) => b.distinctCount - a.distinctCount),
  );
}

export function castUnits(casting: Casting): void {
  const product = casting.holderOf("product");
  if (product && holdsBaskets(product)) return;
  const hasPrice = casting.named("price").some((column) => !column.roles.has("units"));
  const isTill = casting.holderOf("receipt") !== undefined;
  const isLedger = casting.columns.some(({ words }) => OF_ACCOUNTS.test(words));
  const counts = (column: ColumnFacts): boolean =>
    column.holdsFigures &&
    !column.holdsMoney &&
    !(VAGUE.test(column.words) && (column.holdsFractions || ((isTill || isLedger) && !hasPrice)));
  // At a counter's scales, the quantity is 1 and the price is for the weight.
  const isByWeight = casting.named("price").some(({ words }) => /\bper (kg|lb)\b/.test(words));
  const weights = casting.free.filter(
    ({ words }) => isByWeight && /^(net )?weight( \(?\s*(kg|lbs?))?$/.test(words),
  );
  const named = casting.named("units");
  const isEachOne = named.every(({ figures }) => most(figures, (figure) => figure === 1));
  casting.give("units", [...(isEachOne ? weights : []), ...named].filter(counts));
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
      !NOT_SOLD.test(column.words) &&
      !NUMBERING.test(column.words),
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
    // Takings over the price are the units, but a receipt's total is for other products too.
    else if (!units && !casting.holderOf("receipt")) casting.give(total, figures(total));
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
  casting.give(
    "refunded",
    refunds.filter((column) => !isDeducted(column, units, casting)),
  );
}

/** A baker's "Delivered" less "Returned" is "Sold": those returns were never sold. */
function isDeducted(returns: ColumnFacts, units: ColumnFacts, casting: Casting): boolean {
  const rows = [...returns.numbers.keys()].filter((at) => returns.numbers[at]);
  const isSum = ({ numbers }: ColumnFacts): boolean =>
    most(
      rows,
      (at) => Math.abs(numbers[at] - units.numbers[at] - Math.abs(returns.numbers[at])) < 1e-6,
    );
  return casting.free.some((column) => column !== returns && isSum(column));
}

function isFilled({ filled }: ColumnFacts): boolean {
  return filled.length > 0;
}

/** Whether each value of one column comes with one value of the other, give or take a new name. */
function goTogether(one: ColumnFacts, other: ColumnFacts): boolean {
  const pairs = one.cells.map((cell, at) => [textOf(cell), textOf(other.cells[at])]);
  const count = new Set(pairs.filter((pair) => pair.every(Boolean)).map(String)).size;
  return count <= 1.2 * Math.min(one.distinctCount, other.distinctCount);
}

/** A report by product has each name alone on a row, above its lines. */
function headsGroups(column: ColumnFacts, casting: Casting): boolean {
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
