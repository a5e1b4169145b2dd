/** What a screen or a report shows of a joint plan, beyond its rows. */
import { profitByRound, type RoundProfit } from "../../model/joint/curve";
import { Rider } from "../../model/joint/rider";
import { isOnVisit } from "../../model/joint/visits";
import type { Pacer } from "../../numerics/pacer";
import { multiple } from "../../numerics/rounding";
import type { Carried, JointPlan, SupplierPlan } from "./planner";

/** A calendar looks this many days ahead, and far enough for every product to come once. */
const DAYS_AHEAD = 14;
const MOST_VISITS = 60;

export interface Visit {
  /** From 1. */
  readonly number: number;
  /** The time after the first visit. */
  readonly time: number;
  readonly products: readonly Carried[];
  /** Of the products that come in cases. */
  readonly cases: number;
  /** At cost. */
  readonly value: number;
}

export function comingVisits({ round, products: all }: SupplierPlan): Visit[] {
  const wanted = all.reduce(
    (most, { every }) => Math.max(most, every),
    Math.ceil(DAYS_AHEAD / round),
  );
  return Array.from({ length: Math.min(MOST_VISITS, wanted) }, (_, index) => {
    const products = all.filter(({ every, first }) => isOnVisit(every, first, index + 1));
    return {
      number: index + 1,
      time: multiple(index, round),
      products,
      cases: products.reduce((sum, { cases = 0 }) => sum + cases, 0),
      value: products.reduce((sum, { value }) => sum + value, 0),
    };
  });
}

/** The riders are made anew, since a plan that kept those of every supplier would be huge. */
export async function curveOf(
  { terms, products, round }: SupplierPlan,
  pacer: Pacer,
): Promise<RoundProfit[]> {
  const riders = await pacer.map(products, ({ item }) => new Rider(item, terms.interval));
  return profitByRound({ ...terms, riders }, round, pacer);
}

export function gainOf({ profit, profitAlone }: SupplierPlan): number | undefined {
  return profitAlone === undefined ? undefined : profit - profitAlone;
}

export function totalsOf({ suppliers }: JointPlan): {
  profit: number;
  gain: number;
  losing: number;
} {
  const sum = (part: (supplier: SupplierPlan) => number): number =>
    suppliers.reduce((total, supplier) => total + part(supplier), 0);
  return {
    profit: sum(({ profit }) => profit),
    gain: sum((supplier) => gainOf(supplier) ?? 0),
    losing: sum(({ products }) => products.filter(({ profit }) => profit < 0).length),
  };
}

export function supplierName({ name }: SupplierPlan, { suppliers }: JointPlan): string {
  return name || (suppliers.length > 1 ? "No supplier" : "All products");
}
