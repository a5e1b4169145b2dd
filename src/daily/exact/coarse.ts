import type { Product } from "../product";
import { BundleRule } from "../rules/bundles";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import { Terms } from "../terms";
import { type Bounds, chainWithin } from "./bounds";
import { accuracyFor, affords, coarseWorkFor, SEARCH_TAIL } from "./budget";
import { Iteration, moneyOf, type Tariff } from "./iteration";

/** The sizes of bundle that are tried, in standard deviations of a day's shoppers. */
const SIZES = [0.35, 0.5, 0.7, 1, 1.25, 1.5];
const SMALLEST = 1.4;
/** Bundles lose more than iterating this much less closely does. */
const ROUGHER = 10;

/**
 * Near the optimum, for stocks that are too many to list unit by unit: the optimum of the same
 * product counted in bundles. Nothing if even the largest useful bundles are too many.
 */
export function* coarseRule(
  product: Product,
  bounds: Bounds,
  otherwise: Rule,
): Task<BundleRule | undefined> {
  const work = coarseWorkFor(product);
  const size = sizesFor(product).find((each) =>
    affords(inBundles(product, each), boundsInBundles(bounds, each), work),
  );
  if (!size) return undefined;
  const coarse = inBundles(product, size);
  const chain = yield* chainWithin(coarse, boundsInBundles(bounds, size));
  if (!chain) return undefined;

  const { terms } = product;
  const tariff: Tariff = {
    ...moneyOf(coarse),
    order(bundles) {
      const units = terms.nearest(bundles * size);
      const surplus = bundles * size - units;
      if (Math.abs(surplus) > size / 2) return -Infinity;
      return -terms.costOf(units) - surplus * terms.unitCostOf(units);
    },
  };
  const iteration = new Iteration(chain, SEARCH_TAIL);
  const start = iteration.blankStart();
  const accuracy = accuracyFor(coarse);
  const rough = ROUGHER * accuracy.enough;
  yield* iteration.run(tariff, { ...accuracy, aim: rough, enough: rough }, start);
  const worths = yield* iteration.worthsOfChoices(tariff, start);
  const tables = chain.days.map(({ mornings, firstChoices }, day) => ({
    mornings,
    firstChoices: firstChoices.values.slice(0, firstChoices.length),
    worths: worths[day],
  }));
  return new BundleRule(terms, size, chain.codec, tables, otherwise);
}

/** A case that is larger than a bundle holds a whole number of them. */
function sizesFor({ meanShoppers, dispersion, terms: { pack } }: Product): number[] {
  const deviation = Math.sqrt(meanShoppers * dispersion);
  return SIZES.map((share) => share * deviation)
    .map((size) => (size < pack ? pack / Math.round(pack / size) : size))
    .filter((size) => size >= SMALLEST);
}

function inBundles(product: Product, size: number): Product {
  const { price, holding, salvage, shortageCost, shoppers, meanShoppers, dispersion } = product;
  // A bundle is bought or left as one, which adds to the spread of sales. The shoppers get less.
  const [chance] = product.buyChances;
  const added = ((1 - chance) / chance) * (1 - 1 / size);
  return {
    ...product,
    price: price * size,
    holding: holding * size,
    salvage: salvage * size,
    shortageCost: shortageCost * size,
    shoppers: shoppers.map((mean) => mean / size),
    meanShoppers: meanShoppers / size,
    dispersion: Math.max(0, dispersion / size - added),
    terms: Terms.NONE,
  };
}

function boundsInBundles({ orders, positions }: Bounds, size: number): Bounds {
  return {
    orders: orders.map((units) => Math.ceil(units / size)),
    positions: positions.map((units) => Math.ceil(units / size)),
  };
}
