import { ABOVE_ZERO, type Bounds, ZERO_OR_MORE } from "../numerics/bounds";
import { atMost } from "../numerics/rounding";
import { Refusal, requireFinite } from "../refusal";
import { given } from "../wording";
import { type Economics, economicsOf } from "./economics";
import { checkBounds, type Item } from "./item";
import { betterOrder, type Order, orderOf, stockAt } from "./order";
import { clashOfTerms } from "./terms/clash";
import { tiersOf } from "./terms/tiers";

/** The best order that the terms allow for a cycle of the user's choice, delivery days aside. */
export function orderForCycle(item: Item, wantedCycle: number): Order {
  const economics = economicsOf(item);
  const cycle = cycleWithinLife(economics, wantedCycle, ABOVE_ZERO);
  const sales = economics.curve.over(cycle);
  const needed = requireFinite(economics.needed(sales));
  let best: Order | undefined;
  for (const { cost, quantities } of tiersOf(item.cost, item.options)) {
    const quantity = quantities.covering(needed);
    if (quantity === undefined) continue;
    best = betterOrder(best, orderOf(economics.atCost(cost), cycle, quantity, sales));
  }
  if (!best) throw clashOfTerms(economics, cycle);
  return best;
}

/** H at a cycle of the user's choice. It starts from the order cost at 0. */
export function optimalityAt(item: Item, cycle: number): number {
  const economics = economicsOf(item);
  return economics.optimality(cycleWithinLife(economics, cycle, ZERO_OR_MORE));
}

export function stockInCycle(item: Item, time: number, cycle: number): number {
  const order = orderForCycle(item, cycle);
  checkBounds("time", time, ZERO_OR_MORE);
  if (!atMost(time, cycle)) {
    throw new Refusal(`time (${given(time)}) must not be above cycle (${given(cycle)}).`, "time");
  }
  return stockAt(order, Math.min(time, order.cycle));
}

function cycleWithinLife({ item, lifeLeft }: Economics, cycle: number, bounds: Bounds): number {
  checkBounds("cycle", cycle, bounds);
  if (atMost(cycle, lifeLeft)) return Math.min(cycle, lifeLeft);
  const limit = lifeLeft < item.shelf_life ? "shelf_life less age_at_receipt" : "shelf_life";
  throw new Refusal(
    `cycle (${given(cycle)}) must not be above ${limit} (${given(lifeLeft)}).`,
    "cycle",
  );
}
