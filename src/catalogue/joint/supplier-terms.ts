import type { Item } from "../../model/item";
import type { Lorry } from "../../model/joint/schedule";
import { atMost } from "../../numerics/rounding";
import { Refusal } from "../../refusal";
import { columnFor } from "../../tables/layout";
import type { Table } from "../../tables/rows/read-rows";
import { given, quoted } from "../../wording";
import type { Entry, SupplierTerm } from "./entries";

export interface SupplierTerms extends Omit<Lorry, "riders"> {
  /** The header of a column such as "Delivery fee", if that gave the shared cost. */
  readonly feeHeader?: string;
}

/** One value of each term, from whichever rows state it, or else from the defaults. */
export function termsOf(entries: readonly Entry[], table: Table): SupplierTerms {
  const valueOf = (name: SupplierTerm): number =>
    agreedValue(entries, name) || Number(table.defaults[name] ?? 0);
  const fee = commonFee(entries, table);
  const terms = {
    sharedCost: fee?.amount ?? valueOf("shared_cost"),
    minValue: valueOf("min_value"),
    interval: valueOf("delivery_interval"),
    feeHeader: fee?.header,
  };
  if (terms.sharedCost > 0 || terms.interval > 0) return terms;
  const column = columnFor(table.layout, "order_cost");
  const differs = column?.mayBe && entries.some(({ stated }) => stated.order_cost);
  throw new Refusal(
    "shared_cost is missing: enter what one visit of the supplier costs, or, if visits are free, " +
      "its delivery_interval." +
      (differs ? ` ${quoted(column.header)} differs by row, so it is each one's order_cost.` : ""),
    "shared_cost",
  );
}

/** The item as it rides: a fee that the supplier charges once is no cost of its own line. */
export function onTerms(item: Item, { feeHeader }: SupplierTerms, { defaults }: Table): Item {
  return feeHeader ? { ...item, order_cost: Number(defaults.order_cost ?? 0) } : item;
}

function agreedValue(entries: readonly Entry[], name: SupplierTerm): number {
  const [one, other] = twoValues(entries, name);
  if (!other) return one?.stated[name] ?? 0;
  const statement = ({ stated, product, index }: Entry): string =>
    `${given(stated[name] as number)} for ${product === "" ? `row ${index + 1}` : quoted(String(product))}`;
  const whose = one.supplier ? `all of ${quoted(one.supplier)}` : "one supplier";
  throw new Refusal(
    `${name} must have one value for ${whose}, but it is ${statement(one)} and ${statement(other)}.`,
    name,
  );
}

/** A "Delivery fee" on which the supplier's rows agree, unless `shared_cost` has a column too. */
function commonFee(
  entries: readonly Entry[],
  { layout, defaults }: Table,
): { amount: number; header: string } | undefined {
  const column = columnFor(layout, "order_cost");
  if (column?.mayBe !== "shared_cost" || entries.some(({ stated }) => stated.shared_cost)) return;
  const [one, other] = twoValues(entries, "order_cost");
  // A fee that is written once is the supplier's, unless the user has given that another way.
  const isOnSome = entries.some(({ stated }) => stated.order_cost === 0);
  if (!one || other || (isOnSome && defaults.shared_cost)) return;
  return { amount: one.stated.order_cost as number, header: column.header };
}

/** The first row that states a value, and the first that disagrees with it. */
function twoValues(entries: readonly Entry[], name: keyof Entry["stated"]): Entry[] {
  const one = entries.find(({ stated }) => stated[name]);
  if (!one) return [];
  const value = one.stated[name] as number;
  const differs = (other = 0): boolean =>
    other > 0 && !(atMost(value, other) && atMost(other, value));
  const other = entries.find(({ stated }) => differs(stated[name]));
  return other ? [one, other] : [one];
}
