import type { AddCell } from "./working";

/** What a sheet is to solve: a gain that rises with the cycle from 0, and must reach a target. */
export interface Equation {
  /** References to the longest cycle, the gain at it, and the target. */
  readonly longest: string;
  readonly mostGain: string;
  readonly target: string;
  /** Adds the cells that it needs, and returns an expression for the gain at a cycle. */
  gainAt(label: string, cycle: string): string;
}

/** Log-odds from −39 to 25: from 1e-17 of the longest cycle to within 1e-11 of it. */
const MIDDLE = -7;
const FIRST_MOVE = 16;
const HALVINGS = 7;
const SECANT_STEPS = 6;
/** The root is accepted only if the gain crosses the target within this share of it. */
const TOLERANCE = "2E-9";

/**
 * Adds a search with a fixed number of steps, as a sheet cannot loop. Returns expressions for the
 * cycle, which is the longest where the target is out of reach, and for whether it is proven.
 *
 * Cycle and gain are both taken as log-odds of their greatest values. That makes the curve nearly
 * straight at both ends, where a short cycle or a tiny shape would otherwise need dozens of steps.
 * Halving finds the stretch, and secants then converge on it.
 */
export function addSearch(add: AddCell, equation: Equation): { cycle: string; isProven: string } {
  const { longest, mostGain, target } = equation;
  const hasRoot = `${mostGain}>${target}`;
  const cycleAt = (odds: string): string => `${longest}/(1+EXP(-${odds}))`;
  const logOdds = (gain: string): string =>
    `IF(${hasRoot},-LN(MAX(${mostGain}/MAX(${gain},${mostGain}*1E-100)-1,1E-16)),0)`;
  const wanted = add("Log-odds of the target", logOdds(target));

  let next = String(MIDDLE);
  let last = { odds: "", miss: "" };
  for (let step = 1; step <= HALVINGS + SECANT_STEPS; step++) {
    const label = `Step ${step}`;
    const odds = add(`${label}: log-odds of cycle`, next);
    const miss = add(
      `${label}: miss`,
      `${logOdds(equation.gainAt(label, cycleAt(odds)))}-${wanted}`,
    );
    next = step <= HALVINGS ? `${odds}-SIGN(${miss})*${moveAt(step)}` : secant(odds, miss, last);
    last = { odds, miss };
  }

  const found = add("Log-odds found", next);
  const cycle = add("Best share of life", `IF(${hasRoot},${cycleAt(found)},${longest})`);
  const gain = (label: string, at: string): string =>
    add(`${label}: gain`, equation.gainAt(label, at));
  const shorter = gain("Just shorter", `${cycle}*(1-${TOLERANCE})`);
  const longer = gain("Just longer", `MIN(${longest},${cycle}*(1+${TOLERANCE}))`);
  return { cycle, isProven: `IF(${hasRoot},AND(${shorter}<=${target},${longer}>=${target}),TRUE)` };
}

function moveAt(step: number): number {
  return FIRST_MOVE / 2 ** (step - 1);
}

/** Stays put where rounding has left no slope, and never moves further than the last halving. */
function secant(odds: string, miss: string, last: { odds: string; miss: string }): string {
  const [run, rise] = [`(${odds}-${last.odds})`, `(${miss}-${last.miss})`];
  const most = moveAt(HALVINGS);
  return `${odds}-IF(${run}*${rise}>0,MAX(-${most},MIN(${most},${miss}*${run}/${rise})),0)`;
}
