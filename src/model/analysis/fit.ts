import { FAMILIES } from "../../demand/families";
import type { Family, Shape } from "../../demand/families/family";
import { MOST_TABLE_POINTS, type TablePoint } from "../../demand/table";
import { isWithin } from "../../numerics/bounds";
import { closestNonIncreasing } from "../../numerics/isotonic";
import { paced, Pacer } from "../../numerics/pacer";
import { peaksOf } from "../../numerics/peaks";
import { geometricRange, sortedOnce } from "../../numerics/spacing";
import { Refusal } from "../../refusal";
import { counted, figure, given } from "../../wording";
import { LARGEST_INPUT } from "../item";
import type { Evidence } from "./observations";

/** An error below this share of sales is rounding, and must not decide the ranking. */
const EXACT = 1e-10;
/** A fresh rate of so many times the largest sale is a long extrapolation, or beyond belief. */
const EXTRAPOLATED = 2;
export const FAR_FETCHED = 100;

export interface Fit {
  /** The family's name. */
  readonly demand: string;
  readonly rate: number;
  /** Only for a family that has one. */
  readonly shape: number | undefined;
  /** The root of the mean squared error, in units sold per time. */
  readonly rmse: number;
  /** Akaike's criterion, corrected for small samples. Lower is better. */
  readonly aicc: number;
  /** Such a fit follows a few young sales down from any height, and is ranked last. */
  readonly isFarFetched: boolean;
  /** Why the fresh rate is in doubt, or "". */
  readonly note: string;
}

export const FIT_FIELDS = [
  "demand",
  "rate",
  "shape",
  "rmse",
  "aicc",
] as const satisfies readonly (keyof Fit)[];

/** The least-squares fit of each family within its bounds, best first and far-fetched last. */
export async function fitFamilies(
  evidence: Evidence,
  families: readonly Family[] = FAMILIES,
): Promise<Fit[]> {
  // AICc is defined only with two points more than parameters.
  requirePoints(evidence, 2 + Math.max(...families.map(parameterCount)));
  if (evidence.groups.length < 2 && families.some((family) => family.shape)) {
    throw new Refusal(
      `ages are all ${given(evidence.groups[0].age)}. To see how demand falls, a fit needs ` +
        "sales at two or more different ages.",
      "ages",
    );
  }
  const pacer = new Pacer();
  const fits: Fit[] = [];
  for (const family of families) fits.push(await fitFamily(family, evidence, pacer));
  return fits.sort((a, b) => Number(a.isFarFetched) - Number(b.isFarFetched) || a.aicc - b.aicc);
}

/** The non-increasing table nearest to the observations in least squares. */
export function fitTable(evidence: Evidence): TablePoint[] {
  const { groups } = evidence;
  requirePoints(evidence, 2);
  if (groups.length > MOST_TABLE_POINTS) {
    throw new Refusal(
      `ages holds ${counted(groups.length)} different ages, and a table may have ` +
        `${counted(MOST_TABLE_POINTS)}. Round them first.`,
      "ages",
    );
  }
  const rates = closestNonIncreasing(
    groups.map(({ mean, count }) => ({ value: mean, weight: count })),
  );
  return groups.map(({ age }, index) => ({ age, rate: rates[index] }));
}

/** For a given shape the best rate has a closed form, which leaves a search in one variable. */
async function fitFamily(family: Family, evidence: Evidence, pacer: Pacer): Promise<Fit> {
  const fitAt = paced((shape: number) => fitRate(family, evidence, shape), pacer);
  const grid = family.shape ? shapesToTry(family.shape, evidence.shelfLife) : [0];
  const peaks = await peaksOf(async (shape) => -(await fitAt(shape)).misfit, grid);
  if (peaks.length === 0) {
    throw new Refusal(`${family.name} demand cannot fit these sales. Check the ages.`, "ages");
  }
  const { rate, misfit } = await fitAt(peaks[0].x);

  const { count, groups, scatter } = evidence;
  const rmse = Math.sqrt((misfit + scatter) / count);
  const largest = groups.reduce((most, { mean }) => Math.max(most, mean), 0);
  const k = parameterCount(family);
  const penalty = 2 * k + (2 * k * (k + 1)) / (count - k - 1);
  const aicc = 2 * count * Math.log(Math.max(rmse, EXACT * largest)) + penalty;
  const shape = family.shape && peaks[0].x;
  return { demand: family.name, rate, shape, rmse, aicc, ...doubtOn(rate, evidence) };
}

function doubtOn(
  rate: number,
  { groups, largestSale, shelfLife }: Evidence,
): Pick<Fit, "isFarFetched" | "note"> {
  const times = rate / largestSale;
  const isFarFetched = times > FAR_FETCHED;
  const youngest = groups[0].age;
  if (times <= EXTRAPOLATED && youngest < shelfLife / 2) return { isFarFetched, note: "" };
  const multiple = isFarFetched ? `over ${FAR_FETCHED}` : figure(Number(times.toPrecision(2)));
  const height = times > EXTRAPOLATED ? `, to ${multiple} times the largest sale` : "";
  const advice = isFarFetched ? "Do not use this fit." : "Record some sales of fresher stock.";
  const note = `The fresh rate is a long extrapolation from age ${figure(youngest)}${height}. ${advice}`;
  return { isFarFetched, note };
}

function fitRate(
  family: Family,
  { groups, shelfLife }: Evidence,
  shape: number,
): { rate: number; misfit: number } {
  const parameters = { rate: 1, shape, shelf_life: shelfLife };
  let weight = 0;
  let rate = 0;
  let misfit = 0;
  // Recursive least squares: one pass, and no difference of large sums to cancel.
  for (const { age, mean, count } of groups) {
    const share = family.rateAt(age, parameters);
    const error = mean - rate * share;
    const total = weight + count * share * share;
    misfit += count * error * error * (total > 0 ? weight / total : 1);
    if (total > 0) rate += (count * share * error) / total;
    weight = total;
  }
  return { rate, misfit: rate > 0 && rate <= LARGEST_INPUT ? misfit : Infinity };
}

/** From no visible fall to a cliff, and closest together where real products are. */
function shapesToTry(shape: Shape, shelfLife: number): number[] {
  const typical = shape.typical(shelfLife);
  const { low, high } = shape.bounds;
  const candidates = [
    ...geometricRange(1e-9 * typical, 1e9 * typical, 60),
    ...geometricRange(typical / 100, typical * 100, 120),
  ];
  return sortedOnce([low, ...candidates, high]).filter(
    (value) => Number.isFinite(value) && isWithin(value, shape.bounds),
  );
}

function parameterCount(family: Family): number {
  return family.shape ? 2 : 1;
}

function requirePoints({ count }: Evidence, fewest: number): void {
  if (count >= fewest) return;
  throw new Refusal(
    `Too few points: ages and sales have ${count} with a number in both, and this fit needs at ` +
      `least ${fewest}.`,
    "sales",
  );
}
