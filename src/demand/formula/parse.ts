import { type AstExpression, type BinaryExpression, parse, tokenize } from "@borgar/fx";
import { counted, quoted, suggestion } from "../../wording";
import { type Expression, literal, type Operation } from "./expression";
import { BINARY_OPERATORS, FUNCTIONS, NAMES, UNARY_OPERATORS } from "./operations";
import { checkTokens, COMPARISON, refuse, refuseChain, refuseName } from "./tokens";

const MOST_CHARACTERS = 1000;
const MANY_OPERATIONS = 20;

export interface ParsedFormula {
  readonly expression: Expression;
  readonly names: ReadonlySet<string>;
  readonly isLong: boolean;
  /** Whether it holds something like -t^2, which Excel reads as (-t)^2 and few people do. */
  readonly raisesNegation: boolean;
}

export function parseFormula(text: string): ParsedFormula {
  if (text.length > MOST_CHARACTERS) {
    refuse(`has ${counted(text.length)} characters. The limit is ${counted(MOST_CHARACTERS)}.`);
  }
  const names = new Set<string>();
  let operationCount = 0;
  let raisesNegation = false;

  function compile(node: AstExpression | null): Expression {
    switch (node?.type) {
      case "Literal":
        if (typeof node.value === "string") break;
        return literal(Number(node.value));
      case "ReferenceIdentifier":
        names.add(node.value.toLowerCase());
        return NAMES.get(node.value.toLowerCase()) ?? refuseName(node.value);
      case "UnaryExpression":
        return apply(operatorIn(UNARY_OPERATORS, node.operator), node.arguments);
      case "BinaryExpression":
        if (isBracketedChain(node)) refuseChain();
        raisesNegation ||= node.operator === "^" && isNegation(node.arguments[0]);
        return apply(operatorIn(BINARY_OPERATORS, node.operator), node.arguments);
      case "CallExpression":
        return apply(functionNamed(node.callee.name, node.arguments.length), node.arguments);
      case undefined:
        refuse("has an empty argument. Fill it in, or remove its comma.");
    }
    return refuse("may hold only numbers, t, rate, shape, shelf_life, operators and functions.");
  }

  function apply(operation: Operation, operands: readonly AstExpression[]): Expression {
    operationCount += operands.length > 1 ? operands.length - 1 : 1;
    return operation.apply(operands.map(compile));
  }

  const expression = compile(syntaxTree(text));
  return { expression, names, isLong: operationCount > MANY_OPERATIONS, raisesNegation };
}

function syntaxTree(text: string): AstExpression {
  const tokens = tokenize(text.trim().replace(/^=/, ""));
  checkTokens(tokens);
  try {
    return parse(tokens);
  } catch {
    return refuse(
      `${quoted(text)} cannot be read. Write it as in English Excel, with * to multiply, ` +
        "decimal points, and commas between arguments: rate*MAX(0, 1-0.1*t).",
    );
  }
}

/** (0<=t)<=5 compares a 0 or a 1 with 5, and is always true. (t<5)=1 and (t<5)>0 are sound. */
function isBracketedChain(node: AstExpression): boolean {
  if (!isComparison(node) || !node.arguments.some(isComparison)) return false;
  const bound = node.arguments.find((operand) => operand.type === "Literal");
  if (!bound) return false;
  const [ifFalse, ifTrue] = [0, 1].map((truth) => {
    const operands = node.arguments.map((operand) => (operand === bound ? bound.value : truth));
    return operatorIn(BINARY_OPERATORS, node.operator)
      .apply(operands.map((value) => literal(Number(value))))
      .at(0, { rate: 0, shape: 0, shelf_life: 0 });
  });
  return ifFalse === ifTrue;
}

function isComparison(node: AstExpression): node is BinaryExpression {
  return node.type === "BinaryExpression" && COMPARISON.test(node.operator);
}

function isNegation(node: AstExpression): boolean {
  if (node.type === "Literal") return node.raw.startsWith("-");
  return node.type === "UnaryExpression" && node.operator === "-";
}

function operatorIn(operators: ReadonlyMap<string, Operation>, symbol: string): Operation {
  if (symbol.trim() === "") refuse("has a space where an operator belongs. Use * to multiply.");
  if (symbol === ",") refuse("has a stray comma. Write decimals with a point, as in 0.5.");
  return operators.get(symbol) ?? refuse(`cannot use the operator ${symbol}. Use + - * / or ^.`);
}

function functionNamed(typed: string | undefined, operandCount: number): Operation {
  const name = (typed ?? "").toUpperCase();
  if (name === "" || NAMES.has(name.toLowerCase()))
    refuse("needs a * before a bracket to multiply.");
  const operation =
    FUNCTIONS.get(name) ??
    refuse(`has no function ${quoted(name)}. ${suggestion(name, [...FUNCTIONS.keys()])}`);
  const { fewestOperands: fewest, mostOperands: most } = operation;
  if (operandCount < fewest || operandCount > most) {
    const range = most === Infinity ? `${fewest} or more` : `${fewest} or ${most}`;
    const wanted = fewest === most ? fewest : range;
    refuse(`gives ${name} ${operandCount} argument(s), but it takes ${wanted}.`);
  }
  return operation;
}
