import { nearestRoot, type Probe, type RootSearch } from "../../numerics/nearest-root";
import { paced, Pacer } from "../../numerics/pacer";
import { geometricRange, sortedOnce } from "../../numerics/spacing";
import { attempt, NoAnswer, Refusal } from "../../refusal";
import { figure, given } from "../../wording";
import { bestOrder } from "../best-order";
import { economicsOf } from "../economics";
import { INPUTS, type NumericName } from "../inputs";
import { type Item, usesInput, valueOf, withValue } from "../item";
import type { ResultName } from "../results";

/** A result this near to the target, as a share of the figures that it comes from, has hit it. */
const TOLERANCE = 1e-11;
/**
 * Failing that, this near will do. A plateau cannot be brought any nearer to a target that was
 * typed with fewer digits, and results can step by the slack that the terms allow for rounding.
 */
const NEAR_ENOUGH = 1e-9;
/** The search runs from today's value divided by this to today's value times this. */
const REACH = 1e15;

export interface Goal {
  readonly result: ResultName;
  readonly target: number;
  readonly input: NumericName;
}

/** The value of `input` at which the best profit is 0. */
export function breakEvenValue(item: Item, input: NumericName, pacer?: Pacer): Promise<number> {
  return seekValue(item, { result: "profit", target: 0, input }, pacer);
}

/** The value of the input, nearest to today's, at which the result hits the target. */
export async function seekValue(item: Item, goal: Goal, pacer = new Pacer()): Promise<number> {
  const { result, target, input } = goal;
  if (!usesInput(item, input)) {
    const demand = `${item.demand.name} demand`;
    throw new Refusal(`input (${input}) has no effect on this ${demand}. Choose another.`, "input");
  }
  const reached: number[] = [];
  let cameNear = false;
  const today = valueOf(item, input);

  function searchTo(tolerance: number): Promise<RootSearch> {
    const probe = paced((x: number): Probe => {
      const outcome = attempt(() => measure(withValue(item, input, x), result));
      if (outcome instanceof Refusal || !Number.isFinite(outcome.value + outcome.scale)) {
        return { x, value: NaN, tolerance: 0 };
      }
      const { value, scale } = outcome;
      reached.push(value);
      cameNear ||= Math.abs(value - target) <= NEAR_ENOUGH * scale;
      return { x, value: value - target, tolerance: tolerance * scale };
    }, pacer);
    return nearestRoot(probe, valuesToTry(input, today), today);
  }

  let search = await searchTo(TOLERANCE);
  if (search.root === undefined && cameNear) search = await searchTo(NEAR_ENOUGH);
  if (search.root !== undefined) return search.root;
  // If no value at all is valid, the fault lies with another input, and this throws its refusal.
  if (reached.length === 0) measure(item, result);
  throw outOfReach(goal, reached, search.jump);
}

function measure(item: Item, result: ResultName): { value: number; scale: number } {
  if (result === "omega") {
    const value = economicsOf(item).omega;
    return { value, scale: item.order_cost + Math.abs(value) };
  }
  const order = bestOrder(item);
  const turnover = (item.price * order.sales.sold + item.order_cost) / order.cycle;
  return { value: order[result], scale: result === "profit" ? turnover : order[result] };
}

/** Close together near today's value, and sparse over all orders of magnitude. */
function valuesToTry(input: NumericName, today: number): number[] {
  const size = Math.abs(today) || 1;
  const sizes = [
    ...geometricRange(size / REACH, size * REACH, 120),
    ...geometricRange(size / 5, size * 5, 60),
  ];
  const negatives = INPUTS[input].bounds?.low === 0 ? [] : sizes.map((value) => -value);
  return sortedOnce([...negatives, 0, today, ...sizes]);
}

function outOfReach(goal: Goal, reached: readonly number[], jump: RootSearch["jump"]): NoAnswer {
  const { result, target, input } = goal;
  const sentences = [`No ${input} makes ${result} ${given(target)}.`];
  if (jump) {
    const [from, to] = [...jump]
      .sort((a, b) => a.x - b.x)
      .map(({ value }) => beside(target, value + target));
    sentences.push(`It jumps from ${from} to ${to} at ${input} ${figure(jump[1].x)}.`);
  }
  sentences.push(`Changing ${input} alone, ${result} ${describeRange(reached, target)}.`);
  return new NoAnswer(sentences.join(" "), "target");
}

/** The first value is the nearest to today's, and tells what counts as endless or as nothing. */
function describeRange(reached: readonly number[], target: number): string {
  const size = Math.abs(reached[0]);
  const [low, high] = [Math.min, Math.max]
    .map((pick) => reached.reduce((a, b) => pick(a, b)))
    .map((value) => {
      if (Math.abs(value) > 1e6 * (size + Math.abs(target))) return undefined;
      return beside(target, Math.abs(value) < 1e-6 * size ? 0 : value);
    });
  if (low === undefined) return high === undefined ? "has no limit" : `can be ${high} or less`;
  if (high === undefined) return `can be ${low} or more`;
  return low === high ? `stays at ${low}` : `can be from ${low} to ${high}`;
}

/** With enough digits to show that it is not the target. */
function beside(target: number, value: number): string {
  return figure(value) === figure(target) ? given(value) : figure(value);
}
