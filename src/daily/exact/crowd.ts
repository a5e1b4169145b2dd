import { countsWith, type Run, runsWith } from "../../numerics/counts";
import type { Product } from "../product";
import type { Task } from "../task";
import type { Picks } from "./chain";

/** Below this many states, a pass is too short to be worth a rest. */
const LONG_PASS = 20_000;

/** What one shopper does with a unit, by its selling day; the last entry is for an empty shelf. */
export interface Visit {
  readonly chances: Float64Array;
  readonly gains: Float64Array;
}

/**
 * One stream of shoppers on one weekday. It turns the worth of each state after them into its worth
 * before, in passes over the states that each stand for one shopper or for a geometric run of them.
 * So no matrix of transitions is ever stored.
 */
export class Crowd {
  private readonly runs: readonly Run[] | undefined;
  /** That another shopper comes, after each number so far. */
  private readonly goesOn: number[] = [];

  /** More shoppers than have a chance of `tail` never come. */
  constructor(product: Product, weekday: number, share: number, tail: number) {
    const mean = product.shoppers[weekday] * share;
    const variance = mean * product.dispersion;
    const { least, chances } = countsWith(mean, variance);
    let more = 0;
    for (let count = least + chances.length - 1; count >= 0; count--) {
      const atLeast = more + (count >= least ? chances[count - least] : 0);
      if (more > tail * Math.min(1, mean)) this.goesOn.push(more / atLeast);
      more = atLeast;
    }
    this.goesOn.reverse();
    this.runs = runsWith(mean, variance, this.goesOn.length / 2);
  }

  get passes(): number {
    return this.runs ? 2 * this.runs.length : this.goesOn.length;
  }

  /** Changes `worths` in place. */
  *precede(picks: Picks, visit: Visit, worths: Float64Array, spare: Float64Array): Task<void> {
    const states = picks.after.length;
    if (this.runs) {
      for (const run of this.runs) {
        passOfRun(picks, visit, run, worths, spare);
        if (states > LONG_PASS) yield;
      }
      return;
    }
    spare.set(worths.subarray(0, states));
    for (let count = this.goesOn.length - 1; count >= 0; count--) {
      passOfOne(picks, visit, this.goesOn[count], worths, spare);
      if (states > LONG_PASS) yield;
    }
  }
}

/** Horner's rule. Going down, the state with one unit less still has its worth of the pass before. */
function passOfOne(
  picks: Picks,
  { chances, gains }: Visit,
  comes: number,
  worths: Float64Array,
  ifNone: Float64Array,
): void {
  const after = picks.after.values;
  const ages = picks.ages.values;
  for (let state = picks.after.length - 1; state >= 0; state--) {
    const age = ages[state];
    const worth = worths[state];
    const ifOne = gains[age] + worth + chances[age] * (worths[after[state]] - worth);
    worths[state] = ifNone[state] + comes * (ifOne - ifNone[state]);
  }
}

/** Going up, the state with one unit less already has its worth with the whole run still to come. */
function passOfRun(
  picks: Picks,
  { chances, gains }: Visit,
  { again, taken }: Run,
  worths: Float64Array,
  ifTaken: Float64Array,
): void {
  const after = picks.after.values;
  const ages = picks.ages.values;
  for (let state = 0, states = picks.after.length; state < states; state++) {
    const age = ages[state];
    const sale = again * chances[age];
    const worth = worths[state];
    const sum = (1 - again) * worth + again * gains[age] + sale * ifTaken[after[state]];
    ifTaken[state] = sum / (1 - again + sale);
    worths[state] = worth + taken * (ifTaken[state] - worth);
  }
}

export function crowdsOn(product: Product, weekday: number, tail: number): [Crowd, Crowd] {
  const { freshestFirst } = product;
  return [
    new Crowd(product, weekday, 1 - freshestFirst, tail),
    new Crowd(product, weekday, freshestFirst, tail),
  ];
}
