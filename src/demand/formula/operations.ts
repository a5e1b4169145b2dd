import type { TablePoint } from "../table";
import * as enclosures from "./enclosure";
import { fixed } from "./enclosure";
import {
  binary,
  conditional,
  type Expression,
  literal,
  type Operation,
  parameter,
  switching,
  unary,
} from "./expression";

const AGE: Expression = { at: (age) => age, over: (stretch) => stretch.ages, switches: [] };

export const NAMES: ReadonlyMap<string, Expression> = new Map([
  ["t", AGE],
  ["rate", parameter(({ rate }) => rate)],
  ["shape", parameter(({ shape }) => shape)],
  ["shelf_life", parameter(({ shelf_life }) => shelf_life)],
]);

/** An operation that kinks where its operands cross, or where its only operand crosses 0. */
function kinked(operation: Operation): Operation {
  return switching(operation, (x, y) => x > y, { mayStep: false });
}

function derived(
  fewestOperands: number,
  mostOperands: number,
  apply: Operation["apply"],
): Operation {
  return { fewestOperands, mostOperands, apply };
}

function repeated(operation: Operation): Operation {
  return derived(1, Infinity, (operands) =>
    operands.reduce((left, right) => operation.apply([left, right])),
  );
}

/** As in Excel, any number but 0 is true. */
function logical(operation: Operation): Operation {
  return derived(1, Infinity, (operands) =>
    repeated(operation).apply(operands.map((operand) => isUnequal.apply([operand, literal(0)]))),
  );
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

const { add, cos, divide, exp, log, maximum, minimum, multiply, negate, power, tanh } = enclosures;
const isEqual = comparison((sign) => sign === 0);
const isUnequal = comparison((sign) => sign !== 0);
const isAtMost = comparison((sign) => sign <= 0);
const least = binary(Math.min, minimum);
const greatest = binary(Math.max, maximum);
const log10 = unary(Math.log10, (a) => divide(log(a), fixed(Math.LN10)));
const logToBase = binary(
  (x, base) => (base > 0 ? Math.log(x) / Math.log(base) : NaN),
  (a, base) => divide(log(a), log(base)),
);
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
  ["=", isEqual],
  ["<>", isUnequal],
  ["<", comparison((sign) => sign < 0)],
  ["<=", isAtMost],
  [">", comparison((sign) => sign > 0)],
  [">=", comparison((sign) => sign >= 0)],
]);

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map([
  ["EXP", unary(Math.exp, exp)],
  ["LN", unary(Math.log, log)],
  ["LOG", derived(1, 2, (operands) => (operands.length > 1 ? logToBase : log10).apply(operands))],
  ["LOG10", log10],
  ["SQRT", unary(Math.sqrt, (a) => power(a, fixed(0.5)))],
  ["POWER", raise],
  ["ABS", kinked(unary(Math.abs, (a) => maximum(a, negate(a))))],
  ["COS", unary(Math.cos, cos)],
  ["TANH", unary(Math.tanh, tanh)],
  ["PI", derived(0, 0, () => literal(Math.PI))],
  ["MIN", repeated(kinked(least))],
  ["MAX", repeated(kinked(greatest))],
  ["IF", conditional],
  ["AND", logical(least)],
  ["OR", logical(greatest)],
  ["NOT", derived(1, 1, ([operand]) => isEqual.apply([operand, literal(0)]))],
]);

/** A straight line from one point to another, and `elsewhere` at all other ages. */
export function straightBetween(
  start: TablePoint,
  end: TablePoint,
  elsewhere: Expression,
): Expression {
  const slope = (end.rate - start.rate) / (end.age - start.age);
  const line = unary(
    (age) => start.rate + slope * (age - start.age),
    (age) => add(fixed(start.rate), multiply(fixed(slope), add(age, fixed(-start.age)))),
  );
  const isBetween = least.apply([
    isAtMost.apply([literal(start.age), AGE]),
    isAtMost.apply([AGE, literal(end.age)]),
  ]);
  return conditional.apply([isBetween, line.apply([AGE]), elsewhere]);
}
