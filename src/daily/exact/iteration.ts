import type { IntegerList } from "../../numerics/key-index";
import type { Product } from "../product";
import type { Task } from "../task";
import type { Chain, Day } from "./chain";
import { type Crowd, crowdsOn, type Visit } from "./crowd";
import { precedeSpoilage, spoilageSteps } from "./spoilage";

/** Each sweep goes only this share of the way, since orders that come in cycles would never settle. */
const DAMPING = 0.8;
/** What a state costs in a sweep besides its shoppers, in passes. */
export const OTHER_PASSES = 4;

/** What each event counts for. With money it gives the profit, and with a single 1 a frequency. */
export interface Tariff {
  readonly sale: number;
  readonly loss: number;
  readonly expiry: number;
  readonly night: number;
  readonly order: (units: number) => number;
}

export function moneyOf(product: Product, fine = 0): Tariff {
  return {
    sale: product.price,
    loss: -product.shortageCost - fine,
    expiry: product.salvage,
    night: -product.holding,
    order: (units) => -product.terms.costOf(units),
  };
}

export const NOTHING: Tariff = { sale: 0, loss: 0, expiry: 0, night: 0, order: () => 0 };

/** For each day of the period and each morning, the place of its choice among the day's. */
export type Policy = readonly Int32Array[];

export interface Accuracy {
  /** Iteration stops once the gain per day is known this closely, */
  readonly aim: number;
  /** or this closely, if the work has passed `ample`. */
  readonly enough: number;
  /** In passes over one state. */
  readonly ample: number;
  readonly most: number;
}

export interface Gain {
  /** Per day in the long run. */
  readonly gain: number;
  readonly isSettled: boolean;
  readonly policy: Policy;
}

/** A tariff as the inner loops read it. */
interface Tables {
  readonly tariff: Tariff;
  readonly visit: Visit;
  /** By the units ordered. */
  readonly orders: Float64Array;
}

/** Relative value iteration, a whole period at a time and backwards through its days. */
export class Iteration {
  private readonly crowds: [Crowd, Crowd][];
  private readonly spoilage: Int32Array[];
  private readonly worths: Float64Array;
  private readonly spare: Float64Array;
  private readonly morningWorths: Float64Array;
  private readonly workOfSweep: number;
  private tables?: Tables;

  constructor(
    private readonly chain: Chain,
    tail: number,
  ) {
    const { product, days } = chain;
    this.crowds = days.map((_, weekday) => crowdsOn(product, weekday, tail));
    this.spoilage = days.map(spoilageSteps);
    this.worths = new Float64Array(Math.max(...days.map((day) => day.states)));
    this.spare = new Float64Array(this.worths.length);
    this.morningWorths = new Float64Array(Math.max(...days.map((day) => day.mornings.size)));
    this.workOfSweep = days.reduce((sum, { states }, weekday) => {
      const [oldest, freshest] = this.crowds[weekday];
      const passes = oldest.passes + freshest.passes + OTHER_PASSES;
      return sum + (states + 20) * passes + this.spoilage[weekday].length;
    }, 0);
  }

  /** The worths of the first day's mornings, for `run` to start from and to leave its own in. */
  blankStart(): Float64Array {
    return new Float64Array(this.chain.days[0].mornings.size);
  }

  /** Of the best policy, or of the one given. */
  *run(tariff: Tariff, accuracy: Accuracy, start = this.blankStart(), given?: Policy): Task<Gain> {
    const { days } = this.chain;
    const policy = given ?? this.blankPolicy();
    const tie = given ? undefined : accuracy.aim / 8;
    for (let work = this.workOfSweep; ; work += this.workOfSweep) {
      yield* this.sweep(tariff, start, policy, tie);
      const [low, high] = approach(start, this.morningWorths).map((gain) => gain / days.length);
      const isSettled = high - low <= (work > accuracy.ample ? accuracy.enough : accuracy.aim);
      if (isSettled || work > accuracy.most) return { gain: (low + high) / 2, isSettled, policy };
    }
  }

  /** By day, what the stock is worth after each choice, before the order is paid for. */
  *worthsOfChoices(tariff: Tariff, start: Float64Array): Task<Float32Array[]> {
    const kept = this.chain.days.map(({ choices }) => new Float32Array(choices.length));
    yield* this.sweep(tariff, start, this.blankPolicy(), 0, kept);
    return kept;
  }

  private blankPolicy(): Policy {
    return this.chain.days.map((day) => new Int32Array(day.mornings.size));
  }

  /** Takes `start` back through a period, into `morningWorths`. With a `tie`, it chooses anew. */
  private *sweep(
    tariff: Tariff,
    start: Float64Array,
    policy: Policy,
    tie?: number,
    kept?: readonly Float32Array[],
  ): Task<void> {
    const { product, days } = this.chain;
    const { worths, spare, morningWorths } = this;
    const { visit, orders } = this.tablesOf(tariff);
    morningWorths.set(start);
    for (let weekday = days.length - 1; weekday >= 0; weekday--) {
      const day = days[weekday];
      const [oldest, freshest] = this.crowds[weekday];
      lookUp(day.nextMornings, morningWorths, worths);
      precedeSpoilage(this.spoilage[weekday], product.spoilChance, worths);
      addEvening(day, tariff, worths);
      yield* freshest.precede(day.freshest, visit, worths, spare);
      yield* oldest.precede(day.oldest, visit, worths, spare);
      if (kept) lookUp(day.choices, worths, kept[weekday]);
      if (tie !== undefined) choose(day, orders, worths, policy[weekday], tie);
      follow(day, orders, worths, policy[weekday], morningWorths);
      yield;
    }
  }

  private tablesOf(tariff: Tariff): Tables {
    if (this.tables?.tariff === tariff) return this.tables;
    const { product, codec } = this.chain;
    const chances = Float64Array.from([...product.buyChances, 0]);
    const gains = chances.map((chance, age) =>
      age < product.life ? chance * tariff.sale : tariff.loss,
    );
    const orders = new Float64Array(codec.largestLot + 1).map(
      (_, units) => units && tariff.order(units),
    );
    return (this.tables = { tariff, visit: { chances, gains }, orders });
  }
}

function lookUp(places: IntegerList, from: Float64Array, into: Float64Array | Float32Array): void {
  const { values, length } = places;
  for (let index = 0; index < length; index++) into[index] = from[values[index]];
}

function addEvening(day: Day, { expiry, night }: Tariff, worths: Float64Array): void {
  if (expiry === 0 && night === 0) return;
  const expiring = day.expiring.values;
  const staying = day.staying.values;
  for (let state = 0, { states } = day; state < states; state++) {
    worths[state] += expiry * expiring[state] + night * staying[state];
  }
}

/** A larger order must be better by more than `tie`. */
function choose(
  day: Day,
  orderWorths: Float64Array,
  worths: Float64Array,
  chosen: Int32Array,
  tie: number,
): void {
  const firsts = day.firstChoices.values;
  const choices = day.choices.values;
  const orders = day.orders.values;
  for (let morning = 0; morning < chosen.length; morning++) {
    let best = -Infinity;
    for (let choice = firsts[morning]; choice < firsts[morning + 1]; choice++) {
      const worth = worths[choices[choice]] + orderWorths[orders[choice]];
      if (worth <= best + tie) continue;
      best = worth;
      chosen[morning] = choice;
    }
  }
}

function follow(
  day: Day,
  orderWorths: Float64Array,
  worths: Float64Array,
  chosen: Int32Array,
  morningWorths: Float64Array,
): void {
  const choices = day.choices.values;
  const orders = day.orders.values;
  for (let morning = 0; morning < chosen.length; morning++) {
    const choice = chosen[morning];
    morningWorths[morning] = worths[choices[choice]] + orderWorths[orders[choice]];
  }
}

/** Moves `old` towards `next`. Gives the least and the most change, between which the gain lies. */
function approach(old: Float64Array, next: Float64Array): [number, number] {
  const drift = next[0] - old[0];
  let low = drift;
  let high = drift;
  for (let morning = 0; morning < old.length; morning++) {
    const change = next[morning] - old[morning];
    if (change < low) low = change;
    if (change > high) high = change;
    old[morning] += DAMPING * (change - drift);
  }
  return [low, high];
}
