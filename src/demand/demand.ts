/** What a delivery sells in one cycle of length T, where d(t) is demand at time t after it. */
export interface Sales {
  /** d(T); at a step, the value on its left. */
  readonly rate: number;
  /** d′(T). It only steers searches, so it may be approximate. */
  readonly slope: number;
  /** ∫d: the units sold (Eq. 2). */
  readonly sold: number;
  /**
   * sold − T·rate: the sales owed to the stock having been fresher than it ends. The optimum
   * turns on this difference, so every curve supplies it in a form that does not cancel.
   */
  readonly freshnessGain: number;
  /** The stock on hand summed over the cycle: ∫t·d, or with decay θ, ∫d·(e^(θt) − 1)/θ. */
  readonly held: number;
}

/** Sales to be filled in. */
export type Tally = { -readonly [Field in keyof Sales]: number };

export function blankTally(): Tally {
  return { rate: NaN, slope: NaN, sold: NaN, freshnessGain: NaN, held: NaN };
}

export interface SalesCurve {
  /** A search that keeps no result passes a `spare` to overwrite, and so makes no garbage. */
  over(cycle: number, spare?: Tally): Sales;
  /** The time of the step in demand that `time` misses only by rounding, else `time`. */
  snapToStep(time: number): number;
}

/** Demand that never rises with age: all that the model needs to know of it. */
export interface Demand {
  /** λ, for an age from 0 to the shelf life. */
  rateAt(age: number): number;
  salesCurve(ageAtReceipt: number, decay: number): SalesCurve;
}

export interface DemandParameters {
  readonly rate: number;
  readonly shape: number;
  readonly shelf_life: number;
}

/** What the `demand` argument names: a family, a table or a formula. */
export interface DemandForm {
  /** The family's name, "table" or "formula". */
  readonly name: string;
  readonly usesRate: boolean;
  readonly usesShape: boolean;
  /** The rate to use when none is given. */
  readonly defaultRate?: number;
  /** Whether checking it and adding it up take long enough to call for rests. */
  readonly isLarge?: boolean;
  /** Throws a Refusal if the parameters do not give a valid demand. */
  readonly curve: (parameters: DemandParameters) => Demand;
}

/** A stretch of ages with no step inside. `rateAt` gives the limits from within at both ends. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  /** Only of a straight line, whose sales then need no quadrature. */
  readonly slope?: number;
  /** Whether `rateAt` is slow enough to be worth interpolating, as a long formula is. */
  readonly isCostly?: boolean;
  rateAt(age: number): number;
}
