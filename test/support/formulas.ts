import { parse, parseA1Ref, tokenize } from "@borgar/fx";
import { cellsOf } from "./functions";

/**
 * The cells that one SHELFLIFE formula gives. Its arguments may be literals, arrays, references
 * and other SHELFLIFE calls. `cellAt(row, column)` counts from 0.
 */
export function evaluate(formula, cellAt = () => null) {
  async function valueOf(node) {
    switch (node?.type) {
      case undefined:
        return undefined;
      case "Literal":
        return node.value;
      case "ArrayExpression":
        return node.elements.map((row) => row.map((element) => element.value));
      case "ReferenceIdentifier":
        return rangeAt(node.value, cellAt);
      case "CallExpression": {
        const id = node.callee.name.replace(/^SHELFLIFE\./, "");
        return cellsOf(id, ...(await Promise.all(node.arguments.map(valueOf))));
      }
    }
    throw new Error(`Cannot evaluate the ${node.type} in ${formula}`);
  }
  return valueOf(parse(tokenize(formula)));
}

function rangeAt(reference, cellAt) {
  const { top, left, bottom, right } = parseA1Ref(reference).range;
  return Array.from({ length: bottom - top + 1 }, (_, row) =>
    Array.from({ length: right - left + 1 }, (_, column) => cellAt(top + row, left + column)),
  );
}
