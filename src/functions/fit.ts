import { isBlankOrZero, singleCell } from "../cells/cell";
import { readName } from "../cells/names";
import { readNumber } from "../cells/numbers";
import { readObservations } from "../cells/observations";
import { FAMILIES, FAMILY_NAMES } from "../demand/families";
import { FIT_FIELDS, fitFamilies, fitTable } from "../model/analysis/fit";
import { evidenceOf } from "../model/analysis/observations";
import { respond, tableOf } from "./answers";

/**
 * Finds the demand that best explains your sales by age: each family's rate and shape, best first.
 * @customfunction FIT FIT
 * @param ages A column of the product's age on each day of sales, from 0 when it is fresh.
 * @param sales The units sold on each of those days. Mark a day with text, such as "sold out", to leave it out.
 * @param family One family to fit, or "table" for the closest table that never rises. Leave it out to rank them all.
 */
export function fit(
  ages: unknown[][],
  sales: unknown[][],
  shelf_life: unknown[][],
  family?: unknown[][],
): Promise<unknown[][]> {
  return respond(async () => {
    const observations = await readObservations(ages, sales);
    const shelfLife = readNumber("shelf_life", singleCell("shelf_life", shelf_life));
    const cell = singleCell("family", family);
    const name = isBlankOrZero(cell) ? "" : readName("family", cell, [...FAMILY_NAMES, "table"]);
    const evidence = await evidenceOf(observations, shelfLife);
    if (name === "table") return tableOf(["age", "rate"], fitTable(evidence));
    const families = FAMILIES.filter((candidate) => name === "" || candidate.name === name);
    const fits = await fitFamilies(evidence, families);
    // An empty column would still need room to spill into, which older sheets have not left.
    return tableOf(fits.some(({ note }) => note) ? [...FIT_FIELDS, "note"] : FIT_FIELDS, fits);
  });
}
