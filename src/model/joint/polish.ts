import type { Pacer } from "../../numerics/pacer";
import { SLACK } from "../../numerics/rounding";
import { orderOf } from "../order";
import { sellOutTime } from "../terms/sell-out";
import type { Ride, Rider } from "./rider";
import { type Lorry, type Schedule, scheduleOf } from "./schedule";
import type { Rounds } from "./survey";

/** The search leaves the round nearer than this to its peak, unless that is all but flat. */
const NEIGHBOURHOOD = 1e-3;

/**
 * Moves the round onto the peak or the cliff's edge beside it. Comparing profits finds only half
 * of its digits, so this follows the slope, with each product's visits and cases held.
 */
export async function polished(
  lorry: Lorry,
  schedule: Schedule,
  within: Rounds,
  pacer: Pacer,
): Promise<Schedule> {
  const { round, rides } = schedule;
  const edges = await pacer.map(lorry.riders, (rider, index) => edgeOf(rider, rides[index]));
  let low = Math.max(within.shortest, round * (1 - NEIGHBOURHOOD));
  let high = edges.reduce((a, b) => Math.min(a, b), round * (1 + NEIGHBOURHOOD));
  high = Math.min(high, within.longest);

  async function risesAt(tried: number): Promise<boolean> {
    const terms = await pacer.map(rides, (ride) => optimality(ride, tried) / ride.every);
    return terms.reduce((sum, term) => sum + term, lorry.sharedCost) > 0;
  }
  if (await risesAt(high * (1 - 1e-13))) low = high;
  for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (await risesAt(middle)) low = middle;
    else high = middle;
  }

  const best = Number(low.toPrecision(15));
  const moved = await pacer.map(lorry.riders, (rider, index) => ({
    ...rides[index],
    order: rider.orderFor(rides[index].every * best),
  }));
  const exact = scheduleOf(lorry, best, moved);
  // The search may have gained a hair by passing a cliff within rounding.
  const hair = SLACK * lorry.riders.reduce((sum, { turnover }) => sum + turnover, 0);
  return exact.profit >= schedule.profit - hair ? exact : schedule;
}

/** The longest round at which the ride needs no more cases. */
function edgeOf(rider: Rider, { every, order }: Ride): number {
  const hasCases = order.economics.item.options.case_pack > 0;
  const cycle = hasCases
    ? sellOutTime(order.economics, order.quantity, rider.longest)
    : rider.longest;
  return cycle / every;
}

/** H(T) = T²·π′(T) (Eq. 15), with the surplus that the terms force counted in. */
function optimality({ every, order }: Ride, round: number): number {
  const { economics } = order;
  const cycle = Math.min(every * round, economics.lifeLeft);
  const { case_pack, min_order, salvage, price_breaks } = economics.item.options;
  const tier = price_breaks.find(
    ({ cost }) => cost === economics.cost && cost < economics.item.cost,
  );
  const forced = case_pack > 0 ? order.quantity : Math.max(min_order, tier?.from ?? 0);
  const sales = economics.curve.over(cycle);
  const surplus = forced - economics.needed(sales);
  if (surplus <= 0) return economics.optimality(cycle);
  const upkeep = economics.surplusUpkeep * surplus * Math.exp(-economics.decay * cycle);
  const marginal = (economics.item.price - salvage) * sales.rate - upkeep;
  return cycle * (marginal - orderOf(economics, cycle, forced, sales).profit);
}
