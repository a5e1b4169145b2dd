import { plainLetters } from "../../tables/dates/names";
import { matchKey } from "../../tables/history/products";

interface Named {
  readonly name: string;
  readonly names: readonly string[];
  readonly codes: readonly string[];
}

/** Finds products by the codes and names that another table has for them. */
export class ProductFinder<Product extends Named> {
  private readonly indexes = [matchKey, looseKey].map((keyOf) => ({
    keyOf,
    products: new Map<string, Product[]>(),
  }));

  constructor(products: readonly Product[]) {
    for (const { keyOf, products: index } of this.indexes) {
      for (const product of products) {
        for (const key of new Set(keysOf(product).map(keyOf))) {
          if (key !== "") index.set(key, [...(index.get(key) ?? []), product]);
        }
      }
    }
  }

  /** The one that the first telling key names. Several, if no key tells them apart. */
  find(keys: readonly string[]): readonly Product[] {
    let rivals: readonly Product[] = [];
    for (const { keyOf, products } of this.indexes) {
      for (const key of keys) {
        const found = products.get(keyOf(key)) ?? [];
        const agreeing = rivals.length > 0 ? found.filter((one) => rivals.includes(one)) : found;
        if (agreeing.length === 1) return agreeing;
        if (agreeing.length > 0) rivals = agreeing;
      }
    }
    return rivals;
  }
}

/** A column of sales may be headed "Milk sold" or "qty_milk". */
function keysOf({ name, names, codes }: Named): string[] {
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").split(/[\s_()]+/);
  const bare = words.filter((word) => !/^(qty|quantity|units|sold|sales|demand)$/i.test(word));
  return [...codes, name, ...names, bare.join(" ")];
}

/** "Kefir (small)" is "Kéfir - Small", but 1.5 l is not 15 l, nor is code 1-23 code 12-3. */
function looseKey(text: string): string {
  const numbered = plainLetters(text).replace(/(\d)[^\p{L}\d\s]+(?=\d)/gu, "$1%");
  return numbered.replace(/[^\p{L}\d%+]/gu, "");
}
