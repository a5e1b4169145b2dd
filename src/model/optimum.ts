import { findRoot } from "../numerics/root";
import { requireFinite } from "../refusal";
import type { Economics } from "./economics";

export type Regime = "interior" | "shelf-life limit" | "margin limit";

/** Ω = H(U), the paper's criterion (Eq. 18). */
export function omegaOf(economics: Economics): number {
  return requireFinite(economics.optimality(economics.longestCycle));
}

export function regimeOf(economics: Economics): Regime {
  if (omegaOf(economics) < 0) return "interior";
  return economics.longestCycle < economics.lifeLeft ? "margin limit" : "shelf-life limit";
}

/**
 * Theorem 1: the best cycle when any order is allowed is U if Ω ≥ 0, and otherwise the one root
 * of H. With an order cost of 0 that root is 0.
 */
export function freeCycle(economics: Economics): number {
  const { curve, longestCycle } = economics;
  const orderCost = economics.item.order_cost;
  if (omegaOf(economics) >= 0) return longestCycle;
  if (orderCost === 0) return 0;

  // K − H(T) grows about as T², so Newton's method does best on its square root.
  const target = Math.sqrt(orderCost);
  const newtonStep = (cycle: number): number => {
    const sales = economics.glance(cycle);
    const reached = Math.sqrt(Math.max(0, economics.earlyGain(cycle, sales)));
    const slope = cycle * economics.decline(cycle, sales); // −H′(T), by Eq. 16
    if (slope > 0 && reached > 0) return (2 * reached * (target - reached)) / slope;
    return reached < target ? Infinity : -Infinity;
  };
  // The classic EOQ, with the margin lost to falling demand counted as a holding cost.
  const guess = Math.sqrt((2 * orderCost) / economics.decline(0, economics.glance(0)));
  return curve.snapToStep(requireFinite(findRoot(newtonStep, 0, longestCycle, guess)));
}
