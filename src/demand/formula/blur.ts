import type { DemandParameters } from "../demand";
import { ages } from "./enclosure";
import type { Expression } from "./expression";
import { type Fault, NOISE } from "./inspect";
import { straightBetween } from "./operations";

/** Rounding that spoils more of the shelf life than this is not mended. */
const WIDEST_SHARE = 0.02;
const NARROWEST_SHARE = 1e-12;
/** Only so near to a 0/0 can a divisor round to 0. A wider gap is the formula's own. */
const WIDEST_GAP_SHARE = 1e-9;

/**
 * Beside a 0/0, as in (1-EXP(-t))/t at small t, a sound formula evaluates to noise. If that is
 * where `fault` lies, this gives the formula with a straight line across the noise.
 */
export function bridgedAt(
  fault: Fault,
  expression: Expression,
  parameters: DemandParameters,
  lastAge: number,
): Expression | undefined {
  const rateAt = (age: number): number => expression.at(age, parameters);
  // Well below what counts as a rise, so that none is seen just beside the bridge.
  const sharp = (NOISE / 8) * Math.abs(rateAt(0));
  function isBlurred(age: number): boolean {
    const stretch = { ages: ages(age, age), parameters, meter: { work: 0 }, rounds: true };
    const { low, high } = expression.over(stretch).value;
    return !(high - low <= sharp);
  }

  function edgeFrom(start: number, direction: number): number | undefined {
    for (let share = NARROWEST_SHARE; share < WIDEST_SHARE; share *= 2) {
      const age = Math.max(0, Math.min(lastAge, start + direction * share * lastAge));
      if (age === 0 || age === lastAge || !isBlurred(age)) return age;
      if (share > WIDEST_GAP_SHARE && !Number.isFinite(rateAt(age))) break;
    }
    return undefined;
  }

  const start = [fault.age, fault.until].find(isBlurred);
  if (start === undefined) return undefined;
  const [from, to] = [edgeFrom(start, -1), edgeFrom(start, 1)];
  if (from === undefined || to === undefined) return undefined;
  const lastRate = rateAt(isBlurred(to) ? from : to);
  if (!Number.isFinite(rateAt(from) + lastRate)) return undefined;
  return straightBetween(
    { age: from, rate: rateAt(from) },
    { age: to, rate: lastRate },
    expression,
  );
}
