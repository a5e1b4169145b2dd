import { Refusal } from "../refusal";
import { counted } from "../wording";
import { call, itemTerms, textLiteral } from "./call";
import { type FigureName, FIGURES } from "./figures";
import { inputsInUse, type Product, type ProductInput } from "./product";

/** Excel's limit. */
const LONGEST_FORMULA = 8192;

/** A formula that needs no other cell. "plan" gives all results, spilt as label and value rows. */
export function cellFormula(product: Product, figure: FigureName | "plan"): string {
  const terms = Object.fromEntries(
    inputsInUse(product).map(([name, value]) => [name, literal(value)]),
  );
  const functionName = figure === "plan" ? "SOLVE" : FIGURES[figure].functionName;
  const formula = `=${call(functionName, itemTerms(product, terms))}`;
  if (formula.length <= LONGEST_FORMULA) return formula;
  throw new Refusal(
    `The demand table is too long for one formula, which holds ${counted(LONGEST_FORMULA)} ` +
      "characters. Write a product report instead: its formulas refer to the table.",
    "demand",
  );
}

function literal(value: ProductInput): string {
  if (typeof value === "string") return textLiteral(value);
  if (typeof value === "number") return String(value).toUpperCase();
  return `{${value.map((pair) => pair.map(literal).join(",")).join(";")}}`;
}
