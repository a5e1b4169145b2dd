import { familyNamed } from "../../demand/families";
import { ARGUMENT_NAMES, INPUTS, type InputName } from "../../model/inputs";
import { Refusal } from "../../refusal";
import { counted, listed } from "../../wording";
import { inputsInUse, itemOf, type Product } from "../product";
import type { Variation } from "../scenarios";

/** Without supplier terms, nothing is cleared at the salvage value. */
export const PLAIN_INPUTS: readonly InputName[] = [
  ...ARGUMENT_NAMES,
  "holding_rate",
  "salvage",
  "lead_time",
];

/** Each takes over a hundred helper cells. */
const MOST_PLAIN_SCENARIOS = 1000;

/** Why plain formulas cannot calculate this product over these variations; nothing if they can. */
export function whyNotPlain(
  product: Product,
  variations: readonly Variation[] = [],
): string | undefined {
  const { name: demand } = itemOf(product).demand;
  if (!familyNamed(demand)) {
    return `Plain formulas need a demand family, and this product's demand is a ${demand}.`;
  }
  const varied = variations.map(({ input }) => input);
  const beyond = inputsInUse(product, varied)
    .filter(([name]) => !PLAIN_INPUTS.includes(name))
    .map(([name]) => INPUTS[name].label.toLowerCase());
  if (beyond.length > 0) return `Plain formulas cannot allow for ${listed(beyond, "or")}.`;

  const count = variations.reduce((total, { values }) => total * values.length, 1);
  if (count <= MOST_PLAIN_SCENARIOS) return undefined;
  return `Plain formulas hold up to ${counted(MOST_PLAIN_SCENARIOS)} scenarios a sheet.`;
}

export function requirePlain(product: Product, variations?: readonly Variation[]): void {
  const reason = whyNotPlain(product, variations);
  if (reason) throw new Refusal(reason);
}
