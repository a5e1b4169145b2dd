import { ABOVE_ZERO, ZERO_OR_MORE } from "../../numerics/bounds";
import { Pacer } from "../../numerics/pacer";
import { atMost } from "../../numerics/rounding";
import { Refusal } from "../../refusal";
import { given } from "../../wording";
import { checkBounds } from "../item";

/** The units sold per unit of time while the stock was of this age. */
export interface Observation {
  readonly age: number;
  readonly sales: number;
}

/** The observations at one age. Least squares needs only their mean and their number. */
export interface AgeGroup {
  readonly age: number;
  readonly mean: number;
  readonly count: number;
}

export interface Evidence {
  readonly shelfLife: number;
  /** Youngest first. */
  readonly groups: readonly AgeGroup[];
  readonly count: number;
  /** The squared error within the groups, which no curve can explain. */
  readonly scatter: number;
  readonly largestSale: number;
}

/** Checks the observations, and groups them by age. */
export async function evidenceOf(
  observations: readonly Observation[],
  shelfLife: number,
): Promise<Evidence> {
  checkBounds("shelf_life", shelfLife, ABOVE_ZERO);
  const groups = new Map<number, { age: number; mean: number; count: number }>();
  let scatter = 0;
  let largestSale = 0;
  const pacer = new Pacer();
  for (const observation of observations) {
    if (pacer.isDue()) await pacer.rest();
    const age = checkedAge(observation.age, shelfLife);
    const { sales } = observation;
    checkBounds("sales", sales, ZERO_OR_MORE);
    largestSale = Math.max(largestSale, sales);
    const group = groups.get(age) ?? { age, mean: 0, count: 0 };
    groups.set(age, group);
    // Welford's update, which does not cancel.
    const gap = sales - group.mean;
    group.mean += gap / ++group.count;
    scatter += gap * (sales - group.mean);
  }
  if (observations.length > 0 && largestSale === 0) {
    throw new Refusal("sales are all 0. A fit needs some above 0.", "sales");
  }
  // A typed array sorts several times faster, and a sort cannot rest.
  const ages = Float64Array.from(groups.keys()).sort();
  const sorted = Array.from(ages, (age) => groups.get(age) as AgeGroup);
  return { shelfLife, groups: sorted, count: observations.length, scatter, largestSale };
}

function checkedAge(age: number, shelfLife: number): number {
  if (age >= 0 && atMost(age, shelfLife)) return Math.min(age, shelfLife);
  throw new Refusal(
    `ages holds ${given(age)}, but each must be from 0 to shelf_life (${given(shelfLife)}).`,
    "ages",
  );
}
