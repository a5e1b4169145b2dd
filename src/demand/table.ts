import { Refusal } from "../refusal";
import { given } from "../wording";
import type { DemandForm } from "./demand";
import { Line } from "./line";
import { piecewiseDemand } from "./piecewise";
import { scaledDemand } from "./scaled";

export const MOST_TABLE_POINTS = 10_000;
const MANY_POINTS = 1000;

export interface TablePoint {
  readonly age: number;
  readonly rate: number;
}

/**
 * Straight lines between the points, flat before the first and after the last. A repeated age is
 * a step. The `rate` parameter rescales the whole table to that fresh rate.
 */
export function tableForm(points: readonly TablePoint[]): DemandForm {
  checkPoints(points);
  const freshRate = points[0].rate;
  const lastRate = points[points.length - 1].rate;
  const corners = [{ age: 0, rate: freshRate }, ...points, { age: Infinity, rate: lastRate }];
  const demand = piecewiseDemand(
    corners.slice(1).map((end, index) => new Line(corners[index], end)),
  );
  return {
    name: "table",
    usesRate: true,
    usesShape: false,
    defaultRate: freshRate,
    isLarge: points.length > MANY_POINTS,
    curve: ({ rate }) => scaledDemand(demand, rate / freshRate),
  };
}

function checkPoints(points: readonly TablePoint[]): void {
  if (points.length === 0) refuse("has no rows. It needs a column of ages and a column of rates.");
  points.forEach(({ age, rate }, index) => {
    const previous = points[Math.max(0, index - 1)];
    if (age < 0) refuse(`has a negative age (${given(age)}). Ages must be 0 or more.`);
    if (rate < 0) {
      refuse(`has a negative rate (${given(rate)}) at age ${given(age)}. Rates must be 0 or more.`);
    }
    if (age < previous.age) {
      refuse(
        `has age ${given(age)} after age ${given(previous.age)}. ` +
          "Sort it by age, youngest first, with no empty rows.",
      );
    }
    if (rate > previous.rate) {
      refuse(
        `rises from ${given(previous.rate)} to ${given(rate)} at age ${given(age)}. Demand must ` +
          'never rise with age; FIT with the family "table" gives the closest table that does not.',
      );
    }
  });
  if (points[0].rate === 0) refuse("sells nothing. Its first rate must be above 0.");
}

function refuse(fault: string): never {
  throw new Refusal(`The demand table ${fault}`, "demand");
}
