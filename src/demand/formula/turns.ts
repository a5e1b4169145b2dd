import type { DemandParameters } from "../demand";
import type { Expression, Switch } from "./expression";

/** Nothing is looked for in this first share of the shelf life, where halving would never end. */
export const EARLIEST_SHARE = 1e-30;

/** Where a formula changes course: neighbouring ages on each side of a step, or a kink's age twice. */
export interface Turn {
  readonly before: number;
  readonly after: number;
}

/**
 * The turn of each switch that ends on the other side from where it began, as nearly all do.
 * Following one comparison costs far less than following the whole formula around it.
 */
export function turnsOf(
  { switches }: Expression,
  parameters: DemandParameters,
  lastAge: number,
): Turn[] {
  const turns: Turn[] = [];
  for (const candidate of switches) {
    const turn = turnOf(candidate, parameters, lastAge);
    if (turn && !turns.some((known) => earlierFirst(known, turn) === 0)) turns.push(turn);
  }
  return turns.sort(earlierFirst);
}

function turnOf(
  { isOn, mayStep }: Switch,
  parameters: DemandParameters,
  lastAge: number,
): Turn | undefined {
  let before = EARLIEST_SHARE * lastAge;
  let after = lastAge;
  const start = isOn(before, parameters);
  if (isOn(after, parameters) === start) return undefined;
  // Invariant: the switch is as at the start at `before`, and not so at `after`.
  for (let age = after / 2; age > before && age < after; age = (before + after) / 2) {
    if (isOn(age, parameters) === start) before = age;
    else after = age;
  }
  if (mayStep) return { before, after };
  const kink = ageOf({ before, after });
  return { before: kink, after: kink };
}

/** Of two neighbouring numbers, the one that the user wrote: 5, not 4.999999999999999. */
export function ageOf({ before, after }: Turn): number {
  if (before === after) return before;
  return String(before).length <= String(after).length ? before : after;
}

export function earlierFirst(one: Turn, other: Turn): number {
  return one.before - other.before || one.after - other.after;
}
