import { FAMILIES, FAMILY_NAMES } from "../../demand/families";
import { INPUTS, isOption, type NumericName } from "../../model/inputs";
import { LARGEST_INPUT } from "../../model/item";
import { ABOVE_ZERO, type Bounds, describeBounds } from "../../numerics/bounds";
import { listed } from "../../wording";
import { type Terms, textLiteral } from "../call";
import { PLAIN_INPUTS } from "./coverage";

/** A condition that is true where something is wrong, and what to say then. */
type Check = readonly [condition: string, message: string];

const LARGEST = String(LARGEST_INPUT).toUpperCase();

/** The place in `FAMILIES`, from 1, of the one that `demand` names; 0 if it names none. */
export function familyNumber(demand: string): string {
  // MATCH would take "*" for a wildcard.
  const matches = FAMILY_NAMES.map(
    (name, index) => `${index + 1}*(LOWER(TRIM(${demand}))=${textLiteral(name)})`,
  );
  return `IFERROR(${matches.join("+")},0)`;
}

/** An expression for the first thing that is wrong with the inputs, or "". `family` is its number. */
export function inputFault(terms: Terms, family: string): string {
  const { price, cost, salvage, shape } = terms;
  const checks: Check[] = [
    ...PLAIN_INPUTS.flatMap((name) => {
      const term = terms[name];
      return term && name !== "demand" && name !== "shape"
        ? [numberCheck(name as NumericName, term)]
        : [];
    }),
    [`${price}<=${cost}`, "Selling price must be above unit cost."],
    [`${family}=0`, `Demand must be ${listed(FAMILY_NAMES, "or")}.`],
    ...shapeChecks(shape, family),
    ...(salvage
      ? [[`${salvage}>${cost}`, "Salvage value must not be above unit cost."] as const]
      : []),
  ];
  return checks.reduceRight(
    (rest, [condition, message]) => `IF(${condition},${textLiteral(message)},${rest})`,
    '""',
  );
}

function numberCheck(name: NumericName, term: string): Check {
  // With free deliveries and no supplier terms, shorter is always better.
  const bounds = name === "order_cost" ? ABOVE_ZERO : (INPUTS[name].bounds as Bounds);
  // As in the add-in, a blank switches an option off.
  const unlessNumber = isOption(name) ? `NOT(ISBLANK(${term}))` : "TRUE";
  return [
    isOutside(term, bounds, unlessNumber),
    `${INPUTS[name].label} must be ${wanted(bounds)}.`,
  ];
}

function shapeChecks(term: string | undefined, family: string): Check[] {
  return FAMILIES.flatMap(({ name, shape }, index): Check[] => {
    if (!shape) return [];
    const isChosen = `${family}=${index + 1}`;
    if (!term) return [[isChosen, `This sheet has no shape for ${name} demand.`]];
    const message = `Shape must be ${wanted(shape.bounds)}.`;
    return [[`AND(${isChosen},${isOutside(term, shape.bounds, "TRUE")})`, message]];
  });
}

function isOutside(term: string, { low, high, aboveLow }: Bounds, unlessNumber: string): string {
  const below = `${term}${aboveLow ? "<=" : "<"}${low > -Infinity ? low : `-${LARGEST}`}`;
  const above = `${term}>${high < Infinity ? high : LARGEST}`;
  return `IF(ISNUMBER(${term}),OR(${below},${above}),${unlessNumber})`;
}

function wanted(bounds: Bounds): string {
  return bounds.low > -Infinity ? `a number, ${describeBounds(bounds)}` : "a number";
}
