import { concave } from "./concave";
import { constant } from "./constant";
import { exponential } from "./exponential";
import type { Family } from "./family";
import { linear } from "./linear";
import { polynomial } from "./polynomial";

export const FAMILIES: readonly Family[] = [constant, linear, polynomial, concave, exponential];

export const FAMILY_NAMES = FAMILIES.map((family) => family.name);

export function familyNamed(name: string): Family | undefined {
  return FAMILIES.find((family) => family.name === name);
}
