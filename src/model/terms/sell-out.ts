import { findRoot } from "../../numerics/root";
import { atMost } from "../../numerics/rounding";
import { requireFinite } from "../../refusal";
import type { Economics } from "../economics";

/** How long `quantity` lasts, or `limit` if it lasts that long but for rounding. */
export function sellOutTime(
  economics: Economics,
  quantity: number,
  limit: number = economics.lifeLeft,
  guess: number = quantity / economics.glance(0).rate,
): number {
  // The limit is not tried first: by the end of a long life, spoilage can overflow the figures.
  let tooLong = guess > 0 ? Math.min(limit, 2 * guess) : limit;
  while (atMost(economics.needed(economics.glance(tooLong)), quantity)) {
    if (tooLong === limit) return limit;
    tooLong = Math.min(limit, 4 * tooLong);
  }

  const { decay } = economics;
  const newtonStep = (cycle: number): number => {
    const sales = economics.glance(cycle);
    const left = quantity - economics.needed(sales);
    const use = decay === 0 ? sales.rate : sales.rate * Math.exp(decay * cycle);
    if (use > 0 && use < Infinity) return left / use;
    return left > 0 ? Infinity : -Infinity;
  };
  return requireFinite(findRoot(newtonStep, 0, tooLong, guess));
}
