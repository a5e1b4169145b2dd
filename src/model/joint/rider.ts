import { atMost, wholeAbove, wholeBelow } from "../../numerics/rounding";
import { requireFinite } from "../../refusal";
import { type Economics, economicsOf } from "../economics";
import { type Item, withOptions } from "../item";
import { betterOrder, type Order, orderOf } from "../order";
import { clashOfTerms } from "../terms/clash";
import { sellOutTime } from "../terms/sell-out";
import { type Quantities, tiersOf } from "../terms/tiers";
import { Stretch } from "./stretch";

/** After this many times 1/decay, all but e^−100 of a delivery is gone. Longer cycles overflow. */
const LIVES_OF_DECAY = 100;
/** Only a profit that is all but flat over thousands of cases comes near this. */
export const MOST_STRETCHES = 20_000;

/** A product's place on the lorry. */
export interface Ride {
  /** It is on one visit in so many. */
  readonly every: number;
  readonly order: Order;
  /** How much more another `every` might earn. Above 0 only if the search stopped early. */
  readonly doubt: number;
}

/** A product that shares a lorry, with what the searches have learnt of its profit by cycle. */
export class Rider {
  readonly economics: Economics;
  /** The longest cycle that its life and its largest order allow. */
  readonly longest: number;
  /** One for each unit cost, cheapest first. */
  readonly stretches: readonly Stretch[];
  /** Its takings per time when fresh: the scale by which a gain is judged to be rounding. */
  readonly turnover: number;
  private readonly tiers: readonly { economics: Economics; quantities: Quantities }[];

  /** Refuses a product that no visit could bring, if visits are whole multiples of `interval`. */
  constructor(item: Item, interval: number) {
    const economics = economicsOf(withOptions(item, { delivery_interval: interval }));
    this.economics = economics;
    this.tiers = tiersOf(item.cost, item.options)
      .map(({ cost, quantities }) => ({ economics: economics.atCost(cost), quantities }))
      .reverse();
    if (this.tiers.length === 0) throw clashOfTerms(economics);

    this.longest = longestCycle(economics, this.tiers[0].quantities.most);
    if (!atMost(interval, this.longest)) throw clashOfTerms(economics);
    this.turnover = requireFinite(item.price * economics.glance(0).rate);
    this.stretches = this.tiers.map((tier) =>
      Stretch.upTo(this.longest, tier.economics, tier.quantities),
    );
    for (const { top } of this.stretches) requireFinite(top);
  }

  /** The best order for a cycle that is no longer than `longest`, but for rounding. */
  orderFor(wantedCycle: number): Order {
    const cycle = Math.min(wantedCycle, this.longest);
    const sales = this.economics.curve.over(cycle);
    const needed = this.economics.needed(sales);
    let best: Order | undefined;
    for (const { economics, quantities } of this.tiers) {
      const quantity = quantities.covering(needed) ?? quantities.most;
      best = betterOrder(best, orderOf(economics, cycle, quantity, sales));
    }
    return best as Order;
  }

  /** The most profitable way to ride on a lorry that comes every `round`. */
  bestRide(round: number, mostEvery = Infinity): Ride {
    const rounding = 1e-13 * this.turnover;
    let [every, order, ceiling, visits] = [1, this.orderFor(round), -Infinity, 0];

    const visit = (stretch: Stretch): void => {
      if (stretch.top <= order.profit + rounding) return;
      const first = Math.max(2, wholeAbove(stretch.from / round));
      const last = Math.min(mostEvery, wholeBelow(stretch.to / round));
      if (first > last) return;
      if (++visits > MOST_STRETCHES) {
        ceiling = Math.max(ceiling, stretch.top);
      } else if (first < last && stretch.halves.length > 0) {
        stretch.halves.forEach(visit);
      } else {
        const other = this.orderFor(first * round);
        if (other.profit > order.profit + rounding) [every, order] = [first, other];
      }
    };
    this.stretches.forEach(visit);
    return { every, order, doubt: Math.max(0, ceiling - order.profit) };
  }
}

function longestCycle(economics: Economics, mostUnits: number): number {
  const life = Math.min(economics.lifeLeft, LIVES_OF_DECAY / economics.decay);
  return mostUnits < Infinity ? sellOutTime(economics, mostUnits, life) : life;
}
