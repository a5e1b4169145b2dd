import type { Day } from "./chain";

const FIELDS = 4;

/**
 * A night's spoilage as steps that each give one unit its chance: pairs of a state and the state
 * with that unit gone. Slot by slot, the n-th round covers the lots of n units or more, from the
 * last state down. That is de Casteljau's scheme, and it thins each lot binomially in place.
 */
export function spoilageSteps({ spoilable }: Day): Int32Array {
  const { values, length } = spoilable;
  const bySlot: number[][] = [];
  let units = 0;
  for (let lot = length - FIELDS; lot >= 0; lot -= FIELDS) {
    (bySlot[values[lot + 1]] ??= []).push(lot);
    units += values[lot + 2];
  }
  const steps = new Int32Array(2 * units);
  let end = 0;
  bySlot.forEach((lots) => {
    for (let round = 1; lots.length > 0; round++) {
      for (const lot of lots) {
        steps[end++] = values[lot];
        steps[end++] = values[lot + 3];
      }
      lots = lots.filter((lot) => values[lot + 2] > round);
    }
  });
  return steps;
}

/** Turns the worth of each state after the night into its worth before. */
export function precedeSpoilage(steps: Int32Array, chance: number, worths: Float64Array): void {
  for (let step = 0; step < steps.length; step += 2) {
    const state = steps[step];
    worths[state] += chance * (worths[steps[step + 1]] - worths[state]);
  }
}
