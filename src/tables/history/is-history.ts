import type { Range } from "../../cells/cell";
import { Pacer } from "../../numerics/pacer";
import { attempt, Refusal } from "../../refusal";
import { readHeading } from "../columns/heading";
import { spellingOf, withoutTime } from "../dates/spelling";
import type { Field } from "../fields";
import { type Correction, DEEPEST_HEADER, textOf } from "../layout";
import { columnsFor, findHistoryLayout, type HistoryLayout, historyCorrections } from "./layout";
import { isCircumstance } from "./product-columns";
import { detached } from "./tally";

/** What a list of products has, and a till has not. */
const TERMS: readonly (Field | undefined)[] = [
  "shelf_life",
  "holding",
  "holding_rate",
  "order_cost",
];
/** A history sorted by date shows its second day long before this. */
const MOST_ROWS_TRIED = 100_000;

/**
 * The table's layout as a history, if it is one rather than a list of products. It is told by its
 * dates: the same product in the same store comes again on other days. `head` is its first rows.
 */
export async function layoutIfHistory(
  head: Range,
  rows: () => AsyncIterable<Range> | Iterable<Range>,
  corrections: readonly Correction[] = [],
): Promise<HistoryLayout | undefined> {
  const top = head.slice(
    0,
    Math.min(DEEPEST_HEADER + 1, Math.ceil(5000 / (head[0]?.length || 1)) + 1),
  );
  if (!top.some((row) => row.some(spellingOf))) return undefined;
  const layout = attempt(() => findHistoryLayout(head, historyCorrections(corrections)));
  if (layout instanceof Refusal) return undefined;

  const names = [
    ...layout.columns.map(({ header }) => header),
    ...corrections.map(([, name]) => name),
  ];
  const headings = names.map(readHeading);
  const hasTerms = headings.some(({ field }) => TERMS.includes(field));
  const rates = headings.filter(({ field }) => field === "rate" || field === "demand");
  const hasTimedRate = rates.some(({ period }) => period);
  if (layout.shape === "day columns")
    return hasTimedRate || (hasTerms && rates.length > 0) ? undefined : layout;

  const [date] = columnsFor(layout, "date");
  if (!date) return undefined;
  // Codes can be numbers near 46,000 too.
  const isUnsure = !date.facts.roles.has("date") && date.facts.holdsFigures;
  if (layout.shape === "product columns") {
    const isPriced = headings.some(({ field }) => field === "price");
    const isList = hasTerms || (isUnsure && isPriced) || date.facts.distinctCount < 2;
    return isList ? undefined : layout;
  }
  const isListLike = hasTerms || hasTimedRate || isUnsure;
  const isTillLike = !isListLike && rates.length === 0;
  if (
    isTillLike &&
    columnsFor(layout, "receipt").length > 0 &&
    columnsFor(layout, "units").length > 0
  )
    return layout;
  const enoughDays = isTillLike ? 1.2 : isListLike ? 7 : 3;
  return (await comesAgain(layout, rows(), enoughDays)) ? layout : undefined;
}

/** Whether products come on `enoughDays` each, or often come again with nothing changed but the date. */
async function comesAgain(
  layout: HistoryLayout,
  batches: AsyncIterable<Range> | Iterable<Range>,
  enoughDays: number,
): Promise<boolean> {
  const [date] = columnsFor(layout, "date");
  const naming = layout.columns.filter(({ role }) => /product|code|variant|store/.test(role ?? ""));
  const telling = layout.columns.filter(
    ({ role, facts }) =>
      role === "price" ||
      role === "cost" ||
      (!role && facts.holdsNames && !isCircumstance(facts.words)),
  );
  const [products, offers] = [new DayCounts(), new DayCounts()];
  const isSure = (): boolean => products.mean >= enoughDays || offers.mean >= 1.5;
  const pacer = new Pacer();
  let index = 0;
  let name = "";
  for await (const batch of batches) {
    for (const row of batch) {
      if (index++ <= layout.headerRow) continue;
      if (index > MOST_ROWS_TRIED) return isSure();
      if (index % 1000 === 0 && isSure()) return true;
      if (pacer.isDue()) await pacer.rest();
      // A grouped report names a product once, above its lines.
      name =
        naming
          .map((column) => textOf(row[column.index]))
          .join("\t")
          .trim() || name;
      const day = withoutTime(row[date.index]);
      if (!day) continue;
      products.add(name, day);
      offers.add(name + telling.map((column) => textOf(row[column.index])).join("\t"), day);
    }
  }
  return isSure();
}

/** On how many different days each key comes. */
class DayCounts {
  private readonly keys = new Set<string>();
  private readonly pairs = new Set<string>();

  add(key: string, day: string | number): void {
    if (!this.keys.has(key)) this.keys.add(detached(key));
    this.pairs.add(detached(`${key}\t${day}`));
  }

  get mean(): number {
    return this.pairs.size / this.keys.size;
  }
}
