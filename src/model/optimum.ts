import { findRoot } from "../numerics/root";
import { requireFinite } from "../refusal";
import type { Economics } from "./economics";
import { continuousDelivery, type Order, orderOf } from "./order";

export type Regime = "interior" | "shelf-life limit" | "margin limit";

export function regimeOf(economics: Economics): Regime {
  if (economics.omega < 0) return "interior";
  return economics.longestCycle < economics.lifeLeft ? "margin limit" : "shelf-life limit";
}

/**
 * Units that the terms force on the buyer are paid for, so it can pay to sell them past U. At the
 * margin limit no order can pay (Theorem 2), and a longer cycle would only spread the loss.
 */
export function longestCycleOnTerms(economics: Economics): number {
  return economics.omega < 0 ? economics.lifeLeft : economics.longestCycle;
}

/** The best order without terms. With free deliveries, it is what ever shorter cycles approach. */
export function freeOrder(economics: Economics): Order {
  if (economics.knownFreeOrder) return economics.knownFreeOrder;
  const order = orderOf(economics, freeCycle(economics));
  return (economics.knownFreeOrder = order.cycle > 0 ? order : continuousDelivery(order));
}

/**
 * Theorem 1: the best cycle when any order is allowed is U if Ω ≥ 0, and otherwise the one root
 * of H. With an order cost of 0 that root is 0.
 */
export function freeCycle(economics: Economics): number {
  const { curve, longestCycle } = economics;
  const orderCost = economics.item.order_cost;
  if (economics.omega >= 0) return longestCycle;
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
