import type { Cell, Range } from "../../cells/cell";
import { Pacer } from "../../numerics/pacer";
import { attempt, Refusal } from "../../refusal";
import { readHeading } from "../columns/heading";
import { spellingOf, withoutTime } from "../dates/spelling";
import type { Field } from "../fields";
import { type Correction, DEEPEST_HEADER, textOf } from "../layout";
import { rolesNamedBy } from "./headers";
import {
  columnsFor,
  dateReader,
  findHistoryLayout,
  type HistoryColumn,
  type HistoryLayout,
  historyCorrections,
  unitsSourceOf,
} from "./layout";
import { isCircumstance } from "./product-columns";
import { detached } from "./tally";
import { DATE_OF_SUPPLY, type Role } from "./words";

/** What a list of products has, and a till has not. */
const TERMS: readonly (Field | undefined)[] = [
  "shelf_life",
  "holding",
  "holding_rate",
  "order_cost",
];
const NAMING: readonly (Role | undefined)[] = ["product", "code", "variant", "store"];

/** On how many days, on average, either must come: a product, or one with nothing else changed. */
interface Proof {
  readonly product: number;
  readonly offer: number;
}

/** The more a table's headers are those of a list, the more its rows must show. */
const PROOFS = {
  tillLike: { product: 1.2, offer: 1.2 },
  either: { product: 3, offer: 1.25 },
  listLike: { product: 7, offer: 1.5 },
} satisfies Record<string, Proof>;

/** A history sorted by date shows its second day long before this. */
const MOST_ROWS_TRIED = 100_000;
const MOST_CELLS_GLANCED = 5000;

/**
 * The table's layout as a history, if it is one rather than a list of products. It is told by its
 * dates: the same product in the same store comes again on other days. `head` is its first rows.
 */
export async function layoutIfHistory(
  head: Range,
  rows: () => AsyncIterable<Range> | Iterable<Range>,
  corrections: readonly Correction[] = [],
): Promise<HistoryLayout | undefined> {
  if (!showsDates(head)) return undefined;
  const layout = attempt(() => findHistoryLayout(head, historyCorrections(corrections)));
  if (layout instanceof Refusal) return undefined;

  const wishes = corrections.map(([, name]) => readHeading(name));
  const headings = [...layout.columns.map(({ header }) => readHeading(header)), ...wishes];
  const hasTerms = headings.some(({ field }) => TERMS.includes(field));
  // In a ledger, "Rate" is the price.
  const rates = headings.filter(
    ({ field }, at) =>
      (field === "rate" || field === "demand") && layout.columns[at]?.role !== "price",
  );
  const hasTimedRate = rates.some(({ period }) => period);
  if (layout.shape === "day columns") {
    return hasTimedRate || (hasTerms && rates.length > 0) ? undefined : layout;
  }

  const [date] = columnsFor(layout, "date");
  if (!date) return undefined;
  // Codes can be numbers near 46,000 too, and a list's prices can be "From" a date.
  const { roles, holdsFigures, words } = date.facts;
  const isUnsure = (!roles.has("date") && holdsFigures) || DATE_OF_SUPPLY.test(words);
  if (layout.shape === "product columns") {
    const isPriced = headings.some(({ field }) => field === "price");
    const isList = hasTerms || (isUnsure && isPriced) || date.facts.distinctCount < 2;
    return isList ? undefined : layout;
  }
  const source = unitsSourceOf(layout);
  if (source === "baskets") return layout;
  const isListLike = hasTerms || hasTimedRate || isUnsure;
  const isTillLike = !isListLike && rates.length === 0 && source === "columns";
  if (isTillLike && columnsFor(layout, "receipt").length > 0) return layout;
  const proof = isListLike ? PROOFS.listLike : isTillLike ? PROOFS.tillLike : PROOFS.either;
  return (await comesAgain(layout, rows(), proof)) ? layout : undefined;
}

/** A quick look, which spares most lists the rest. */
function showsDates(head: Range): boolean {
  const depth = Math.min(DEEPEST_HEADER, Math.ceil(MOST_CELLS_GLANCED / (head[0]?.length || 1)));
  const top = head.slice(0, depth + 1);
  const namesYear = (cell: Cell): boolean => rolesNamedBy(textOf(cell)).has("year");
  return top.some((row) => row.some(spellingOf)) || top.slice(0, 1).flat().some(namesYear);
}

async function comesAgain(
  layout: HistoryLayout,
  batches: AsyncIterable<Range> | Iterable<Range>,
  proof: Proof,
): Promise<boolean> {
  const dateIn = dateReader(layout);
  const naming = layout.columns.filter(
    ({ role, header }) => NAMING.includes(role) || readHeading(header).field === "supplier",
  );
  const telling = layout.columns.filter(
    ({ role, facts }) =>
      role === "price" ||
      role === "cost" ||
      (!role && facts.holdsNames && !isCircumstance(facts.words)),
  );
  const [products, offers] = [new DayCounts(), new DayCounts()];
  const isSure = (): boolean => products.mean >= proof.product || offers.mean >= proof.offer;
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
      name = textsIn(row, naming).trim() || name;
      const day = withoutTime(dateIn(row));
      if (!day) continue;
      products.add(name, day);
      offers.add(name + textsIn(row, telling), day);
    }
  }
  return isSure();
}

function textsIn(row: Range[number], columns: readonly HistoryColumn[]): string {
  return columns.map(({ index }) => textOf(row[index])).join("\t");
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
