import type { Bounds } from "../../numerics/bounds";
import { checkBounds, type Item } from "../../model/item";
import { attempt, Refusal } from "../../refusal";
import { FIELDS } from "../../tables/fields";
import type { Row } from "../../tables/rows/row";
import { supplierKey } from "../supplier-key";

/** What a supplier has one of, though each of its rows may state it. */
export const SUPPLIER_TERMS = ["shared_cost", "min_value", "delivery_interval"] as const;
export type SupplierTerm = (typeof SUPPLIER_TERMS)[number];

/** A row as it was read, before the other rows of its supplier are known. */
export interface Entry {
  readonly kind: "entry";
  /** Its row in the table, from 0. */
  readonly index: number;
  readonly product: string | number;
  readonly supplier: string;
  readonly item: Item | Refusal;
  /** Its own cells, 0 where blank. They count for its supplier even if its item is refused. */
  readonly stated: Readonly<Partial<Record<SupplierTerm | "order_cost", number>>>;
  readonly note: string;
}

export function entryOf(row: Row): Entry {
  const stated: Partial<Record<SupplierTerm | "order_cost", number>> = {};
  let item = attempt(() => row.item());
  for (const name of [...SUPPLIER_TERMS, "order_cost"] as const) {
    const value = attempt(() => ownValue(row, name));
    if (!(value instanceof Refusal)) stated[name] = value;
    // The item has judged its own inputs already, and knows that "none" is no fault in a term.
    else if (name === "shared_cost" || name === "min_value") item = value;
  }
  const { index, product, note } = row;
  return { kind: "entry", index, product, supplier: row.text("supplier"), item, stated, note };
}

function ownValue(row: Row, name: SupplierTerm | "order_cost"): number {
  const value = row.ownNumber(name) ?? 0;
  checkBounds(name, value, FIELDS[name].bounds as Bounds);
  return value;
}

/** In the order in which the suppliers first appear. */
export function bySupplier(entries: readonly Entry[]): Entry[][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = supplierKey(entry.supplier);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return [...groups.values()];
}
