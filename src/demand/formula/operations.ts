import type { DemandParameters } from "../demand";
import * as enclosures from "./enclosure";
import { type Enclosure, fixed } from "./enclosure";

/** A stretch of ages under inspection. `work` counts operations, so that inspection can give up. */
export interface Stretch {
  readonly ages: Enclosure;
  readonly parameters: DemandParameters;
  readonly meter: { work: number };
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

function parameter(read: (parameters: DemandParameters) => number): Expression {
  return {
    at: (_age, parameters) => read(parameters),
    over: (stretch) => fixed(read(stretch.parameters)),
    switches: [],
  };
}

const AGE: Expression = { at: (age) => age, over: (stretch) => stretch.ages, switches: [] };

export const NAMES: ReadonlyMap<string, Expression> = new Map([
  ["t", AGE],
  ["rate", parameter(({ rate }) => rate)],
  ["shape", parameter(({ shape }) => shape)],
  ["shelf_life", parameter(({ shelf_life }) => shelf_life)],
]);

function unary(value: (x: number) => number, enclose: (a: Enclosure) => Enclosure): Operation {
  return {
    fewestOperands: 1,
    mostOperands: 1,
    apply: ([operand]) => ({
      at: (age, parameters) => value(operand.at(age, parameters)),
      over(stretch): Enclosure {
        stretch.meter.work++;
        return enclose(operand.over(stretch));
      },
      switches: operand.switches,
    }),
  };
}

function binary(
  value: (x: number, y: number) => number,
  enclose: (a: Enclosure, b: Enclosure) => Enclosure,
): Operation {
  return {
    fewestOperands: 2,
    mostOperands: 2,
    apply: ([left, right]) => ({
      at: (age, parameters) => value(left.at(age, parameters), right.at(age, parameters)),
      over(stretch): Enclosure {
        stretch.meter.work++;
        return enclose(left.over(stretch), right.over(stretch));
      },
      switches: [...left.switches, ...right.switches],
    }),
  };
}

/** An operation that changes course where `isOn`, given its two operands, changes its answer. */
function switching(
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

/** An operation that kinks where its operands cross, or where its only operand crosses 0. */
function kinked(operation: Operation): Operation {
  return switching(operation, (x, y) => x > y, { mayStep: false });
}

function repeated(operation: Operation): Operation {
  return {
    fewestOperands: 1,
    mostOperands: Infinity,
    apply: (operands) => operands.reduce((left, right) => operation.apply([left, right])),
  };
}

/** An undefined side makes the comparison undefined, as an error does in Excel. */
function comparison(holds: (sign: number) => boolean): Operation {
  const isOn = (x: number, y: number): boolean => holds(Math.sign(x - y));
  const operation = binary(
    (x, y) => (Number.isNaN(x - y) ? NaN : Number(isOn(x, y))),
    (a, b) => enclosures.compare(a, b, holds),
  );
  return switching(operation, isOn, { mayStep: true });
}

const conditional: Operation = {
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

const { add, divide, exp, log, maximum, multiply, negate, power } = enclosures;
const raise = binary(Math.pow, power);

export const UNARY_OPERATORS: ReadonlyMap<string, Operation> = new Map([
  [
    "+",
    unary(
      (x) => x,
      (a) => a,
    ),
  ],
  ["-", unary((x) => -x, negate)],
  [
    "%",
    unary(
      (x) => x / 100,
      (a) => divide(a, fixed(100)),
    ),
  ],
]);

export const BINARY_OPERATORS: ReadonlyMap<string, Operation> = new Map([
  ["+", binary((x, y) => x + y, add)],
  [
    "-",
    binary(
      (x, y) => x - y,
      (a, b) => add(a, negate(b)),
    ),
  ],
  ["*", binary((x, y) => x * y, multiply)],
  ["/", binary((x, y) => x / y, divide)],
  ["^", raise],
  ["=", comparison((sign) => sign === 0)],
  ["<>", comparison((sign) => sign !== 0)],
  ["<", comparison((sign) => sign < 0)],
  ["<=", comparison((sign) => sign <= 0)],
  [">", comparison((sign) => sign > 0)],
  [">=", comparison((sign) => sign >= 0)],
]);

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map([
  ["EXP", unary(Math.exp, exp)],
  ["LN", unary(Math.log, log)],
  ["LOG10", unary(Math.log10, (a) => divide(log(a), fixed(Math.LN10)))],
  ["SQRT", unary(Math.sqrt, (a) => power(a, fixed(0.5)))],
  ["POWER", raise],
  ["ABS", kinked(unary(Math.abs, (a) => maximum(a, negate(a))))],
  ["MIN", repeated(kinked(binary(Math.min, (a, b) => negate(maximum(negate(a), negate(b))))))],
  ["MAX", repeated(kinked(binary(Math.max, maximum)))],
  ["IF", conditional],
]);
