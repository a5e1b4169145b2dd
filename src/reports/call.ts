import {
  ALL_OPTION_NAMES,
  ARGUMENT_NAMES,
  type DailyOptionName,
  type InputName,
  isNumeric,
  isOption,
} from "../model/inputs";
import { PERIODS_PER_YEAR } from "../model/time-units";
import { divisorOf, type Product } from "./product";

/** What a formula holds for each input: a reference or a literal. An input without one is off. */
export type Terms = Readonly<Partial<Record<InputName | DailyOptionName, string>>>;

/** Excel refuses a longer text within a formula. */
const LONGEST_TEXT = 255;

/** A call of one of our functions, without the leading "=". */
export function call(functionName: string, terms: readonly string[]): string {
  return `SHELFLIFE.${functionName}(${terms.join(",")})`;
}

/** The block of arguments that describes an item. */
export function itemTerms(product: Product, terms: Terms): string[] {
  const options = ALL_OPTION_NAMES.flatMap((name) => {
    const term = terms[name];
    if (term === undefined) return [];
    return [textLiteral(name), isOption(name) ? term + divisorText(product, name, "/") : term];
  });
  const required = ARGUMENT_NAMES.map((name) => terms[name]);
  while (options.length === 0 && required[required.length - 1] === undefined) required.pop();
  // 0 means the same as a blank, and unlike a skipped argument it arrives alike on every platform.
  return [...required.map((term) => term ?? "0"), ...options];
}

/** Turns the user's figure into the model's with "/", and back with "*"; "" where they are one. */
export function divisorText(product: Product, name: InputName, operator: "/" | "*"): string {
  if (!isNumeric(name) || divisorOf(product, name) === 1) return "";
  return operator + (product.timeUnit === "week" ? "(365/7)" : PERIODS_PER_YEAR[product.timeUnit]);
}

export function textLiteral(text: string): string {
  const parts = text.match(new RegExp(`[^]{1,${LONGEST_TEXT}}`, "g")) ?? [""];
  return parts.map((part) => `"${part.replace(/"/g, '""')}"`).join("&");
}

/** For a cell that a chart plots: Excel leaves #N/A out, but draws any other error as 0. */
export function plottable(expression: string): string {
  return `IFERROR(${expression},NA())`;
}
