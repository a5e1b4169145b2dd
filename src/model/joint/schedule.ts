import type { Pacer } from "../../numerics/pacer";
import { multiple, wholeBelow } from "../../numerics/rounding";
import type { Order } from "../order";
import type { Ride, Rider } from "./rider";

/** One supplier's products and terms. */
export interface Lorry {
  readonly riders: readonly Rider[];
  /** S: the cost of a visit, whatever it brings. */
  readonly sharedCost: number;
  /** Visits are a whole number of these apart; 0 if they can come at any time. */
  readonly interval: number;
  /** Of every visit that brings anything, at cost; 0 if there is none. */
  readonly minValue: number;
}

export interface Schedule {
  /** R: the time between visits. */
  readonly round: number;
  /** One for each rider. */
  readonly rides: readonly Ride[];
  /** Per time, after the shared cost. */
  readonly profit: number;
}

export function scheduleOf({ sharedCost }: Lorry, round: number, rides: readonly Ride[]): Schedule {
  const profit = rides.reduce((sum, { order }) => sum + order.profit, -sharedCost / round);
  return { round, rides, profit };
}

/** At a given round the products are independent, so each takes the visits that suit it best. */
export async function bestScheduleAt(
  lorry: Lorry,
  round: number,
  pacer: Pacer,
  mostEvery = Infinity,
): Promise<Schedule> {
  const rides = await pacer.map(lorry.riders, (rider) => rider.bestRide(round, mostEvery));
  return scheduleOf(lorry, round, rides);
}

export function betterSchedule(one: Schedule | undefined, other: Schedule): Schedule {
  return one && one.profit >= other.profit ? one : other;
}

/** The longest round at which every product can still be on every visit. */
export function longestRound({ riders }: Lorry): number {
  return riders.reduce((round, { longest }) => Math.min(round, longest), Infinity);
}

/** The nearest round that the supplier's interval allows: shorter, unless there is none. */
export function allowedRound({ interval }: Lorry, round: number): number {
  return interval > 0 ? multiple(Math.max(1, wholeBelow(round / interval)), interval) : round;
}

export function valueOf({ quantity, economics }: Order): number {
  return quantity * economics.cost;
}
