import type { DemandParameters } from "../demand";
import type { TablePoint } from "../table";
import { ages } from "./enclosure";
import type { Expression } from "./expression";
import { earlierFirst, EARLIEST_SHARE, type Turn, turnsOf } from "./turns";

/** A rise or a negative value below this share of fresh demand is rounding. */
export const NOISE = 1e-10;
/** Limits for formulas that interval arithmetic cannot see through, such as EXP(t)/EXP(t). */
const MOST_DOUBTS = 96;
const MOST_WORK = 80_000;
/** After so many stretches, only steps, faults and the few gravest doubts are followed further. */
const BROAD_SEARCH = 400;
const FEW_DOUBTS = 4;
const OPAQUE = Number.MAX_VALUE;

export interface Fault {
  readonly kind: "rises" | "is negative" | "is not a finite number";
  /** It sets in after `age`, and by `until`. */
  readonly age: number;
  readonly until: number;
}

export interface Inspection {
  /** The earliest. */
  readonly fault?: Fault;
  readonly turns: readonly Turn[];
  /** Stretches that are proved to be straight lines: the age at which each ends, by its start. */
  readonly straights: ReadonlyMap<number, number>;
}

interface Doubt {
  readonly left: TablePoint;
  readonly right: TablePoint;
  /** The most that demand could rise between the two. */
  readonly risk: number;
}

/**
 * Checks that a formula is valid demand from age 0 to `lastAge`, and finds its steps and kinks.
 *
 * Sampling would miss a narrow spike. Interval arithmetic instead proves whole stretches sound,
 * most formulas in one pass, and only the stretches still in doubt are halved and tried again.
 */
export function inspect(
  expression: Expression,
  parameters: DemandParameters,
  lastAge: number,
): Inspection {
  const sample = (age: number): TablePoint => ({ age, rate: expression.at(age, parameters) });
  const fresh = sample(0);
  const noise = NOISE * Math.abs(fresh.rate);
  const meter = { work: 0 };
  const turns: Turn[] = [];
  const straights = new Map<number, number>();
  let fault = faultBetween(fresh, fresh, noise);
  let faultEnd = fault ? 0 : Infinity;
  let doubts: Doubt[] = [];

  function compare(left: TablePoint, right: TablePoint): Fault | undefined {
    const found = left.age < faultEnd ? faultBetween(left, right, noise) : undefined;
    if (found) [fault, faultEnd] = [found, right.age];
    return found;
  }

  function examine(left: TablePoint, right: TablePoint): void {
    if (left.age >= faultEnd) return;
    const found = compare(left, right);
    const { value, slope, mayStep } = expression.over({
      ages: ages(left.age, right.age),
      parameters,
      meter,
    });
    const rise = slope.high * (right.age - left.age);
    const isOpaque = found !== undefined || mayStep || Number.isNaN(rise + value.low);
    if (!isOpaque && slope.low === slope.high) straights.set(left.age, right.age);
    if (!isOpaque && rise <= noise) return;

    const middle = (left.age + right.age) / 2;
    if (middle > left.age && middle < right.age && middle > EARLIEST_SHARE * lastAge) {
      doubts.push({ left, right, risk: isOpaque ? OPAQUE : rise });
    } else if (mayStep) {
      turns.push({ before: left.age, after: right.age });
    }
  }

  let start = fresh;
  for (const turn of turnsOf(expression, parameters, lastAge)) {
    const end = sample(turn.before);
    examine(start, end);
    start = sample(turn.after);
    compare(end, start);
    turns.push(turn);
  }
  examine(start, sample(lastAge));
  let halved = 0;
  while (doubts.length > 0 && meter.work < MOST_WORK) {
    const few = FEW_DOUBTS + doubts.filter(({ risk }) => risk === OPAQUE).length;
    const round = riskiest(doubts, Math.min(MOST_DOUBTS, halved < BROAD_SEARCH ? Infinity : few));
    halved += round.length;
    doubts = [];
    for (const { left, right } of round) {
      const middle = sample((left.age + right.age) / 2);
      examine(left, middle);
      examine(middle, right);
    }
  }
  return { fault, turns: turns.sort(earlierFirst), straights };
}

function faultBetween(left: TablePoint, right: TablePoint, noise: number): Fault | undefined {
  const found = (kind: Fault["kind"]): Fault => ({ kind, age: left.age, until: right.age });
  if (right.rate > left.rate + noise) return found("rises");
  if (!Number.isFinite(right.rate)) return found("is not a finite number");
  if (right.rate < -noise) return found("is negative");
  return undefined;
}

/** The doubts most worth pursuing, in order of age. */
function riskiest(doubts: Doubt[], most: number): Doubt[] {
  if (doubts.length <= most) return doubts;
  return doubts
    .sort((a, b) => b.risk - a.risk)
    .slice(0, most)
    .sort((a, b) => a.left.age - b.left.age);
}
