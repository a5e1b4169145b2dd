import type { DemandParameters } from "../demand";
import * as enclosures from "./enclosure";
import { type Enclosure, fixed } from "./enclosure";

/** A stretch of ages under inspection. `work` counts operations, so that inspection can give up. */
export interface Stretch {
  readonly ages: Enclosure;
  readonly parameters: DemandParameters;
  readonly meter: { work: number };
  /** Whether to allow for the rounding of every operation. */
  readonly rounds?: boolean;
}

/** A choice within a formula: a comparison, which may step, or a MIN, MAX or ABS, which kinks. */
export interface Switch {
  readonly isOn: (age: number, parameters: DemandParameters) => boolean;
  readonly mayStep: boolean;
}

/** A parsed formula, or a part of one. It is made of closures: the text is never run as code. */
export interface Expression {
  at(age: number, parameters: DemandParameters): number;
  over(stretch: Stretch): Enclosure;
  readonly switches: readonly Switch[];
}

export interface Operation {
  readonly fewestOperands: number;
  readonly mostOperands: number;
  apply(operands: readonly Expression[]): Expression;
}

export function literal(value: number): Expression {
  const enclosure = fixed(value);
  return { at: () => value, over: () => enclosure, switches: [] };
}

export function parameter(read: (parameters: DemandParameters) => number): Expression {
  return {
    at: (_age, parameters) => read(parameters),
    over: (stretch) => fixed(read(stretch.parameters)),
    switches: [],
  };
}

export function unary(
  value: (x: number) => number,
  enclose: (a: Enclosure) => Enclosure,
): Operation {
  return {
    fewestOperands: 1,
    mostOperands: 1,
    apply: ([operand]) => ({
      at: (age, parameters) => value(operand.at(age, parameters)),
      over(stretch): Enclosure {
        return worked(stretch, enclose(operand.over(stretch)));
      },
      switches: operand.switches,
    }),
  };
}

export function binary(
  value: (x: number, y: number) => number,
  enclose: (a: Enclosure, b: Enclosure) => Enclosure,
): Operation {
  return {
    fewestOperands: 2,
    mostOperands: 2,
    apply: ([left, right]) => ({
      at: (age, parameters) => value(left.at(age, parameters), right.at(age, parameters)),
      over(stretch): Enclosure {
        return worked(stretch, enclose(left.over(stretch), right.over(stretch)));
      },
      switches: [...left.switches, ...right.switches],
    }),
  };
}

function worked({ meter, rounds }: Stretch, result: Enclosure): Enclosure {
  meter.work++;
  return rounds ? enclosures.rounded(result) : result;
}

/** An operation that changes course where `isOn`, given its two operands, changes its answer. */
export function switching(
  operation: Operation,
  isOn: (x: number, y: number) => boolean,
  { mayStep }: Pick<Switch, "mayStep">,
): Operation {
  return {
    ...operation,
    apply(operands): Expression {
      const [left, right = literal(0)] = operands;
      const expression = operation.apply(operands);
      const own: Switch = {
        isOn: (age, parameters) => isOn(left.at(age, parameters), right.at(age, parameters)),
        mayStep,
      };
      return { ...expression, switches: [...expression.switches, own] };
    },
  };
}

export const conditional: Operation = {
  fewestOperands: 2,
  mostOperands: 3,
  apply: ([condition, ifTrue, ifFalse = literal(0)]) => ({
    at(age, parameters): number {
      const truth = condition.at(age, parameters);
      return Number.isNaN(truth) ? NaN : (truth === 0 ? ifFalse : ifTrue).at(age, parameters);
    },
    over(stretch): Enclosure {
      const { low, high } = condition.over(stretch).value;
      if (low > 0 || high < 0) return ifTrue.over(stretch);
      if (low === 0 && high === 0) return ifFalse.over(stretch);
      return enclosures.either(ifTrue.over(stretch), ifFalse.over(stretch));
    },
    switches: [...condition.switches, ...ifTrue.switches, ...ifFalse.switches],
  }),
};
