import { blankTally, type Sales, type SalesCurve } from "../demand/demand";
import { compounded, timeToCompound } from "../numerics/growth";
import { atMost } from "../numerics/rounding";
import { Refusal, requireFinite } from "../refusal";
import { given } from "../wording";
import type { Item } from "./item";
import type { Order } from "./order";

const SPARE = blankTally();

/**
 * An item at one unit cost, as margin by age times demand by age.
 *
 * A unit sold at time t after delivery earns u(t) = margin − erosion·g(t), where g(t) is
 * (e^(θt) − 1)/θ. Without decay g(t) is t, and this is the paper's p − c − h·t (Eq. 21).
 */
export class Economics {
  /** p − c. */
  readonly margin: number;
  /** h, with the holding rate added in. */
  readonly holding: number;
  /** What a unit in stock costs per time, in holding and in spoilage. */
  readonly erosion: number;
  readonly decay: number;
  readonly lifeLeft: number;
  /** U: the time at which the stock expires or its margin is gone, whichever comes first. */
  readonly longestCycle: number;
  /** Kept by `freeOrder`, since a plan's note searches the same item under several sets of terms. */
  knownFreeOrder: Order | undefined = undefined;
  private knownOmega = NaN;
  private atOtherCosts: Map<number, Economics> | undefined = undefined;

  constructor(
    readonly item: Item,
    readonly curve: SalesCurve,
    readonly cost: number,
  ) {
    const { options } = item;
    this.margin = item.price - cost;
    this.holding = item.holding + options.holding_rate * cost;
    this.decay = options.decay;
    this.erosion = this.holding + options.decay * cost;
    this.lifeLeft = item.shelf_life - options.age_at_receipt;
    const marginGone = timeToCompound(options.decay, this.margin / this.erosion);
    this.longestCycle = atMost(this.lifeLeft, marginGone) ? this.lifeLeft : marginGone;
  }

  /** The same item bought at a price break. */
  atCost(cost: number): Economics {
    if (cost === this.cost) return this;
    this.atOtherCosts ??= new Map();
    let other = this.atOtherCosts.get(cost);
    if (!other) this.atOtherCosts.set(cost, (other = new Economics(this.item, this.curve, cost)));
    return other;
  }

  /** Ω = H(U), the paper's criterion (Eq. 18). */
  get omega(): number {
    if (Number.isNaN(this.knownOmega)) {
      this.knownOmega = requireFinite(this.optimality(this.longestCycle));
    }
    return this.knownOmega;
  }

  /** u(t). It is negative past the margin limit. */
  unitMargin(time: number): number {
    return this.margin - this.erosion * compounded(this.decay, time);
  }

  /** A cycle's sales, to be used at once: the next glance overwrites them. */
  glance(cycle: number): Sales {
    return this.curve.over(cycle, SPARE);
  }

  /** N(T): the units to buy for these sales, with those that spoil on the way. */
  needed(sales: Sales): number {
    return sales.sold + this.decay * sales.held;
  }

  /** F(T): what a cycle earns before its order cost. */
  earnings(sales: Sales): number {
    return this.margin * sales.sold - this.erosion * sales.held;
  }

  /**
   * F(T) − T·f(T): what the cycle earns beyond the rate at which it ends. It grows from 0, and
   * H(T) is the order cost less this (Eq. 22). Summed so that its parts do not cancel.
   */
  earlyGain(cycle: number, sales: Sales): number {
    const heldAtLastRate = cycle * compounded(this.decay, cycle) * sales.rate;
    return this.margin * sales.freshnessGain + this.erosion * (heldAtLastRate - sales.held);
  }

  /** −f′(T): how fast the margin rate falls. */
  decline(cycle: number, sales: Sales): number {
    const exposure = compounded(this.decay, cycle);
    const unitMargin = this.margin - this.erosion * exposure;
    return this.erosion * (1 + this.decay * exposure) * sales.rate - unitMargin * sales.slope;
  }

  /** H(T) = T²·π′(T) (Eq. 15). */
  optimality(cycle: number): number {
    return this.item.order_cost - this.earlyGain(cycle, this.glance(cycle));
  }

  /** What is lost on each unit that is bought, held for the whole cycle and then cleared. */
  surplusLoss(cycle: number): number {
    const { salvage } = this.item.options;
    return this.cost - salvage + this.surplusUpkeep * compounded(-this.decay, cycle);
  }

  /** What a unit bound for clearance costs per time: its holding, and the salvage that spoils. */
  get surplusUpkeep(): number {
    return this.holding + this.item.options.salvage * this.decay;
  }
}

/** The item at its list cost. Refuses an item that could never earn anything. */
export function economicsOf(item: Item): Economics {
  if (item.price <= item.cost) {
    throw new Refusal(
      `price (${given(item.price)}) must be above cost (${given(item.cost)}).`,
      "price",
    );
  }
  return new Economics(item, salesCurveOf(item), item.cost);
}

export function salesCurveOf(item: Item): SalesCurve {
  const { age_at_receipt: age, decay } = item.options;
  const curve = item.demand.curve(item).salesCurve(age, decay);
  if (age > 0 && curve.over(0).rate === 0) {
    throw new Refusal(
      `age_at_receipt (${given(age)}) must be lower: there is no demand left at that age.`,
      "age_at_receipt",
    );
  }
  return curve;
}
