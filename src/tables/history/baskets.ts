import { textOf } from "../text/cell-parts";
import type { ColumnFacts } from "./column-facts";

/** "2 x Latte, 1 x Scone": a whole receipt in one cell. */
const COUNTED = /(?:^|[,;] ?)-?[\d.]+ ?[x×] (?!\d)/;
const BEFORE_COUNT = /[,;] ?(?=-?[\d.]+ ?[x×] \D)/;
const OUTSIDE_BRACKETS = /[,;] (?![^(]*\))/;

/** Whether a column lists each receipt's products, where others name one a row. */
export function holdsBaskets({ filled }: ColumnFacts): boolean {
  const counted = filled.map(textOf).filter((text) => COUNTED.test(text));
  // "4 x Muffins" may be a product's name, but "1 x Muffin" is not.
  const isReceipt = (text: string): boolean =>
    BEFORE_COUNT.test(text) || /^1 ?[x×] |\), /.test(text);
  return counted.length > filled.length / 10 && counted.some(isReceipt);
}

/** Square writes no count for one unit. Where every entry has one, a name may hold a comma. */
export function basketReader(
  column: ColumnFacts,
): (text: string) => [name: string, units: number][] {
  const countsAll = column.filled.every((cell) => textOf(cell).search(COUNTED) === 0);
  return (text) =>
    text.split(countsAll ? BEFORE_COUNT : OUTSIDE_BRACKETS).map((entry) => {
      const [, units = "1", name = entry] = /^(-?[\d.]+) ?[x×] (.+)$/.exec(entry) ?? [];
      return [name.replace(/ \(Regular\)$/, ""), Number(units)];
    });
}
