import { attempt, orThrow, Refusal } from "../../refusal";
import { figure } from "../../wording";
import type { Demand, DemandForm, DemandParameters, Piece } from "../demand";
import { Line } from "../line";
import { piecewiseDemand } from "../piecewise";
import { bridgedAt } from "./blur";
import { ages } from "./enclosure";
import type { Expression } from "./expression";
import { type Fault, inspect, type Inspection } from "./inspect";
import { type ParsedFormula, parseFormula } from "./parse";
import { ageOf } from "./turns";

const MOST_BRIDGES = 3;

/** Demand from the user's own formula in t, rate, shape and shelf_life. */
export function formulaForm(text: string): DemandForm {
  const formula = parseFormula(text);
  let last: { parameters: DemandParameters; outcome: Demand | Refusal } | undefined;
  return {
    name: "formula",
    usesRate: formula.names.has("rate"),
    usesShape: formula.names.has("shape"),
    isLarge: formula.isLong,
    curve({ rate, shape, shelf_life }): Demand {
      const known = last?.parameters;
      if (
        !last ||
        known?.rate !== rate ||
        known.shape !== shape ||
        known.shelf_life !== shelf_life
      ) {
        const parameters = { rate, shape, shelf_life };
        last = { parameters, outcome: attempt(() => checkedDemand(formula, parameters)) };
      }
      return orThrow(last.outcome);
    },
  };
}

function checkedDemand(formula: ParsedFormula, parameters: DemandParameters): Demand {
  const lastAge = lastSoundAge(formula.expression, parameters);
  const { expression, turns, straights } = soundExpression(formula, parameters, lastAge);
  if (expression.at(0, parameters) === 0) {
    throw new Refusal("The demand formula sells nothing. It must be above 0 at age 0.", "demand");
  }

  const edges = [{ before: 0, after: 0 }, ...turns, { before: lastAge, after: lastAge }];
  const pieces = edges.slice(1).map((end, index): Piece => {
    const start = edges[index];
    const from = ageOf(start);
    const to = index === turns.length ? parameters.shelf_life : ageOf(end);
    // Staying on this side of each step gives the limits from within. The rest trims rounding.
    const rateAt = (age: number): number =>
      Math.max(0, expression.at(Math.min(end.before, Math.max(start.after, age)), parameters));
    return straights.get(start.after) === end.before
      ? new Line({ age: from, rate: rateAt(from) }, { age: to, rate: rateAt(to) })
      : { from, to, isCostly: formula.isLong, rateAt };
  });
  return piecewiseDemand(pieces);
}

function soundExpression(
  formula: ParsedFormula,
  parameters: DemandParameters,
  lastAge: number,
): Inspection & { expression: Expression } {
  let { expression } = formula;
  for (let bridges = 0; ; bridges++) {
    const { fault, turns, straights } = inspect(expression, parameters, lastAge);
    if (!fault) return { expression, turns, straights };
    const bridged = bridges < MOST_BRIDGES && bridgedAt(fault, expression, parameters, lastAge);
    if (!bridged) throw refusalFor(fault, formula);
    expression = bridged;
  }
}

/** Demand counts only before expiry, so the formula may step or break down at expiry itself. */
function lastSoundAge(expression: Expression, parameters: DemandParameters): number {
  const expiry = parameters.shelf_life;
  const justBefore = expiry * (1 - 1e-15);
  const { mayStep } = expression.over({
    ages: ages(justBefore, expiry),
    parameters,
    meter: { work: 0 },
  });
  return mayStep || !Number.isFinite(expression.at(expiry, parameters)) ? justBefore : expiry;
}

function refusalFor({ kind, age }: Fault, formula: ParsedFormula): Refusal {
  const advice = formula.raisesNegation
    ? "In Excel -t^2 means (-t)^2: write -(t^2)."
    : {
        rises: "Demand must never rise with age.",
        "is negative": "Wrap it in MAX(0, ...) to stop at zero.",
        "is not a finite number":
          "Look for a division by 0, or a root or log of a negative number.",
      }[kind];
  return new Refusal(`The demand formula ${kind} from age ${figure(age)}. ${advice}`, "demand");
}
