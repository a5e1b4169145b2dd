import { weekdayNamed } from "../dates/names";
import type { ColumnFacts } from "./column-facts";
import { isLoose, rolesNamedBy } from "./headers";
import {
  CIRCUMSTANCE,
  CIRCUMSTANCE_PARTS,
  NOT_SOLD,
  OF_TAKINGS,
  type Role,
  UNITS_WORD,
} from "./words";

const PARTS = new Set(CIRCUMSTANCE_PARTS.split(/,\s+/));
/** As in "Humidity %", but not in "Milk 3.5%". */
const UNIT_OF_READING = /(^|[^\d\s])\s*[%°]/;
const OF_ONE_PRODUCT: readonly Role[] = ["sold_out", "price", "revenue", "cost", "promotion"];

/** Whether a header or a row's name speaks of the weather, the calendar or the till. */
export function isCircumstance(words: string): boolean {
  const parts = words.split(" ").filter((word) => /\p{L}/u.test(word));
  return (
    CIRCUMSTANCE.test(words) ||
    OF_TAKINGS.test(words) ||
    (parts.length > 0 && parts.every((word) => PARTS.has(word)))
  );
}

/** Of the columns beside a column of days, those that hold one product's sales each. */
export function productColumnsAmong(columns: readonly ColumnFacts[]): ColumnFacts[] {
  // Among a day's takings, figures with cents are money, whatever they are called.
  const isOfTakings = columns.filter(({ words }) => OF_TAKINGS.test(words)).length >= 2;
  const likely = columns.filter(
    (column) => mayBeProduct(column, columns) && !(isOfTakings && column.showsCents),
  );
  // A new product's column starts blank, but so does any other.
  if (likely.every(({ figures }) => figures.length === 0)) return [];
  return likely.filter((column) => !isSumOf(column, likely));
}

/** In "Roll sold out" and "Price roll", the role, and the column of the product that it is about. */
export function roleBeside(
  { words }: ColumnFacts,
  products: readonly ColumnFacts[],
): { role: Role; of: number } | undefined {
  for (const product of products) {
    const name = ` ${product.words.replace(UNITS_WORD, "").trim()} `;
    if (words === product.words || !` ${words} `.includes(name)) continue;
    const roles = rolesNamedBy(` ${words} `.replace(name, " "));
    if (roles.has("units")) continue;
    const role = OF_ONE_PRODUCT.find(
      (candidate) => roles.has(candidate) && !isLoose(roles.get(candidate)),
    );
    if (role) return { role, of: product.index };
  }
  return undefined;
}

function mayBeProduct(column: ColumnFacts, all: readonly ColumnFacts[]): boolean {
  const { header, words, roles, figures } = column;
  if (header === "" || !column.holdsFigures) return false;
  if ([...roles.values()].some((rank) => !isLoose(rank)) || isCircumstance(words)) return false;
  if (column.holdsMoney || UNIT_OF_READING.test(header) || roleBeside(column, all)) return false;
  // A refund can outweigh a day's sales now and then, but frost lasts.
  const negatives = figures.filter((figure) => figure < 0).length;
  if (negatives > 2 + figures.length / 10) return false;
  const isFlag = figures.every((figure) => figure === 0 || figure === 1);
  const hasPart = words.split(" ").some((word) => PARTS.has(word) && !UNITS_WORD.test(word));
  if (isFlag && (hasPart || weekdayNamed(words) !== undefined)) return false;
  // "Baked beans" is a product, but "Rolls baked" beside "Rolls sold" is none.
  const rest = words.replace(NOT_SOLD, "").trim();
  const isSibling = (other: ColumnFacts): boolean =>
    other !== column && other.words.replace(UNITS_WORD, "").replace("sales", "").trim() === rest;
  return rest === words || !(rest === "" || all.some(isSibling));
}

/** A total under any name. Two products that sell alike are not each other's total. */
function isSumOf(column: ColumnFacts, all: readonly ColumnFacts[]): boolean {
  if (all.length < 3 || column.filled.length < 5) return false;
  const isSumAt = (number: number, at: number): boolean => {
    const sum = all.reduce((total, other) => total + (other.numbers[at] || 0), 0);
    return Math.abs(sum - 2 * (number || 0)) < 1e-6;
  };
  const selling = all.filter(({ filled }) => filled.length > 0);
  return selling.length > 2 && column.distinctCount > 2 && column.numbers.every(isSumAt);
}
