import type { DemandForm } from "../demand/demand";
import type { Item } from "../model/item";
import { type Product, productOf } from "./product";
import { Study } from "./study";

/** Room for some thousands of tuned rules, or some dozens of the largest tables. */
export const MOST_BYTES = 48e6;

/** By last use. */
const studies = new Map<string, Study>();
/** Spares a repeated call the integration of its demand curve. */
const latest = new WeakMap<DemandForm, { numbers: string; key: string; product: Product }>();

/** The same study for the same item, however it was entered, for as long as there is room. */
export function studyOf(item: Item): Study {
  const numbers = JSON.stringify({ ...item, demand: item.demand.name });
  let known = latest.get(item.demand);
  if (known?.numbers !== numbers) {
    const product = productOf(item);
    const key = `${numbers}${product.meanShoppers},${product.buyChances.join()}`;
    latest.set(item.demand, (known = { numbers, key, product }));
  }
  const study = studies.get(known.key) ?? new Study(item, known.product, makeRoom);
  const isNew = !studies.delete(known.key);
  studies.set(known.key, study);
  if (isNew) makeRoom();
  return study;
}

export function rememberedBytes(): number {
  let bytes = 0;
  for (const study of studies.values()) bytes += study.bytes;
  return bytes;
}

/** Forgets the studies that were used longest ago. */
function makeRoom(): void {
  let bytes = rememberedBytes();
  for (const [key, study] of studies) {
    if (bytes <= MOST_BYTES) return;
    bytes -= study.bytes;
    studies.delete(key);
  }
}
