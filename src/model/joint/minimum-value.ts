import type { Pacer } from "../../numerics/pacer";
import { atMost } from "../../numerics/rounding";
import { NoAnswer } from "../../refusal";
import { figure, given } from "../../wording";
import type { Ride } from "./rider";
import {
  allowedRound,
  bestScheduleAt,
  betterSchedule,
  longestRound,
  type Lorry,
  type Schedule,
  scheduleOf,
  valueOf,
} from "./schedule";
import { searchRounds } from "./search";
import type { Rounds } from "./survey";
import { spreadOverVisits } from "./visits";

/** A price break can make a larger order the cheaper, so the value is looked at all along. */
const ROUNDS_SCANNED = 256;
const ROUNDS_REPAIRED = 16;
/** Rhythms that divide a short period can fill each other's gaps. */
const RHYTHMS = [
  [1, 2],
  [1, 3],
  [1, 2, 4, 8, 16],
  [1, 2, 3, 4, 6, 12],
];

export async function meetsMinimum(
  lorry: Lorry,
  rides: readonly Ride[],
  pacer: Pacer,
): Promise<boolean> {
  return (
    lorry.minValue === 0 || atMost(lorry.minValue, (await spreadOverVisits(rides, pacer)).leanest)
  );
}

/**
 * A schedule whose every visit is worth the minimum, where the `free` optimum has some that are
 * not. The minimum couples the products, so this is the best of those tried and not a proven best.
 * It is never worse than having every product on every visit.
 */
export async function meetMinimum(lorry: Lorry, free: Schedule, pacer: Pacer): Promise<Schedule> {
  let best = await bestWithAllOnEveryVisit(lorry, pacer);
  const longest = Math.min(longestRound(lorry), 2 * Math.max(free.round, best.round));
  const shortest = Math.min(free.round, best.round);
  const between = Array.from(
    { length: ROUNDS_REPAIRED },
    (_, step) => shortest * (longest / shortest) ** ((step + 1) / ROUNDS_REPAIRED),
  );
  for (const round of new Set([
    free.round,
    best.round,
    ...between.map((at) => allowedRound(lorry, at)),
  ])) {
    const unbound = await bestScheduleAt(lorry, round, pacer);
    if (unbound.profit <= best.profit) continue;
    const always = await bestScheduleAt(lorry, round, pacer, 1);
    if (!isWorthMinimum(lorry, always)) continue;

    const inRhythms = [unbound.rides];
    for (const rhythms of RHYTHMS) inRhythms.push(await ridesAmong(rhythms, lorry, round, pacer));
    for (const rides of inRhythms) {
      const repaired = await broughtForward(lorry, rides, always.rides, pacer);
      best = betterSchedule(best, scheduleOf(lorry, round, repaired));
    }
  }
  return best;
}

async function bestWithAllOnEveryVisit(lorry: Lorry, pacer: Pacer): Promise<Schedule> {
  const accepts = (schedule: Schedule): boolean => isWorthMinimum(lorry, schedule);
  let best: Schedule | undefined;
  for (const rounds of await roundsWorthMinimum(lorry, pacer)) {
    const scope = { ...rounds, mostEvery: 1, accepts, rival: best };
    best = (await searchRounds(lorry, pacer, scope)).schedule ?? best;
  }
  if (best) return best;
  const fullest = await bestScheduleAt(lorry, allowedRound(lorry, longestRound(lorry)), pacer, 1);
  throw new NoAnswer(
    `No visit reaches min_value (${given(lorry.minValue)}): with every product on it, and as ` +
      `far apart as the products allow (${figure(fullest.round)}), a visit is worth ` +
      `${figure(totalValue(fullest))}.`,
    "min_value",
  );
}

/** The ranges of rounds in which one order of each product adds up to the minimum. */
async function roundsWorthMinimum(lorry: Lorry, pacer: Pacer): Promise<Rounds[]> {
  const isEnough = async (round: number): Promise<boolean> =>
    isWorthMinimum(lorry, await bestScheduleAt(lorry, round, pacer, 1));

  /** Stops short of the edge, where rounding could take a case off the order. */
  async function edgeBetween(inside: number, outside: number): Promise<number> {
    const start = inside;
    for (let halving = 0; halving < 60 && Math.abs(inside - outside) > 1e-10 * inside; halving++) {
      const middle = (inside + outside) / 2;
      if (await isEnough(middle)) inside = middle;
      else outside = middle;
    }
    if (lorry.interval > 0) return outside;
    return inside + Math.sign(start - inside) * Math.min(1e-9 * inside, Math.abs(start - inside));
  }

  const longest = longestRound(lorry);
  const hasBreaks = lorry.riders.some(({ stretches }) => stretches.length > 1);
  const steps = hasBreaks ? ROUNDS_SCANNED : 1;
  const ranges: Rounds[] = [];
  let [previous, start]: [number, number | undefined] = [0, undefined];
  for (let step = 1; step <= steps; step++) {
    const round = longest * (step / steps) ** 2;
    if (await isEnough(round)) {
      start ??= await edgeBetween(round, previous);
    } else if (start !== undefined) {
      ranges.push({ shortest: start, longest: await edgeBetween(previous, round) });
      start = undefined;
    }
    previous = round;
  }
  return start === undefined ? ranges : [...ranges, { shortest: start, longest }];
}

function ridesAmong(
  rhythms: readonly number[],
  { riders }: Lorry,
  round: number,
  pacer: Pacer,
): Promise<Ride[]> {
  return pacer.map(riders, (rider) =>
    rhythms
      .filter((every) => every === 1 || atMost(every * round, rider.longest))
      .map((every) => ({ every, order: rider.orderFor(every * round), doubt: 0 }))
      .reduce((best, ride) => (ride.order.profit > best.order.profit ? ride : best)),
  );
}

/** Puts products on every visit until the minimum is met, first those that add value cheaply. */
async function broughtForward(
  lorry: Lorry,
  rides: readonly Ride[],
  always: readonly Ride[],
  pacer: Pacer,
): Promise<Ride[]> {
  const priceOfValue = (index: number): number =>
    (rides[index].order.profit - always[index].order.profit) / valueOf(always[index].order);
  const queue = [...rides.keys()]
    .filter((index) => rides[index].every > 1)
    .sort((a, b) => priceOfValue(a) - priceOfValue(b));
  function withFirst(count: number): Ride[] {
    const moved = new Set(queue.slice(0, count));
    return rides.map((ride, index) => (moved.has(index) ? always[index] : ride));
  }

  // Invariant: moving `enough` products meets the minimum, and moving `tooFew` does not.
  let [tooFew, enough] = [-1, queue.length];
  while (enough - tooFew > 1) {
    const count = Math.floor((tooFew + enough) / 2);
    if (await meetsMinimum(lorry, withFirst(count), pacer)) enough = count;
    else tooFew = count;
  }
  return withFirst(enough);
}

function isWorthMinimum({ minValue }: Lorry, schedule: Schedule): boolean {
  return atMost(minValue, totalValue(schedule));
}

function totalValue({ rides }: Schedule): number {
  return rides.reduce((sum, { order }) => sum + valueOf(order), 0);
}
