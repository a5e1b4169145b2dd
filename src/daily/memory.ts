import type { DemandForm } from "../demand/demand";
import type { Item } from "../model/item";
import { productOf } from "./product";
import { Study } from "./study";

const MOST_STUDIES = 2000;

/** By last use. */
const studies = new Map<string, Study>();
/** Spares a repeated call the integration of its demand curve. */
const latest = new WeakMap<DemandForm, { numbers: string; key: string }>();

/** The same study for the same item, however it was entered, for as long as there is room. */
export function studyOf(item: Item): Study {
  const numbers = JSON.stringify({ ...item, demand: item.demand.name });
  const known = latest.get(item.demand);
  let key = known?.numbers === numbers ? known.key : "";
  let study = studies.get(key);
  if (!study) {
    const product = productOf(item);
    key = `${numbers}${product.meanShoppers},${product.buyChances.join()}`;
    study = studies.get(key) ?? new Study(item, product);
    latest.set(item.demand, { numbers, key });
  }
  studies.delete(key);
  studies.set(key, study);
  for (const oldest of studies.keys()) {
    if (studies.size <= MOST_STUDIES) break;
    studies.delete(oldest);
  }
  return study;
}
