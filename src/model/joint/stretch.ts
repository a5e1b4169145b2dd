import type { Sales } from "../../demand/demand";
import { compounded } from "../../numerics/growth";
import { findRoot, middleOf } from "../../numerics/root";
import { atMost, multiple } from "../../numerics/rounding";
import type { Economics } from "../economics";
import { cycleProfit } from "../order";
import type { Quantities } from "../terms/tiers";

/** One end of a stretch, as a limit from within it. */
interface End {
  readonly cycle: number;
  readonly quantity: number;
  readonly sales: Sales;
}

/**
 * A range of cycles at one unit cost, with a straight line that lies above E(T), the earnings of
 * a whole cycle. Profit is E(T)/T, so that line is straight in the frequency 1/T as well, and the
 * lines of many products can be added.
 *
 * A stretch is halved only when a search asks, and keeps its halves for the next to ask.
 */
export class Stretch {
  readonly from: number;
  readonly to: number;
  /** E(T) is at most `intercept` + `slope`·T, and at least that less `play`. */
  readonly intercept: number;
  readonly slope: number;
  readonly play: number;
  /** No cycle in the stretch makes a higher profit. */
  readonly top: number;
  private knownHalves: readonly Stretch[] | undefined;

  static upTo(longest: number, economics: Economics, quantities: Quantities): Stretch {
    const [left, right] = [0, longest].map((cycle) => endAt(cycle, economics, quantities));
    return new Stretch(economics, quantities, left, right);
  }

  private constructor(
    private readonly economics: Economics,
    private readonly quantities: Quantities,
    private readonly left: End,
    private readonly right: End,
  ) {
    this.from = left.cycle;
    this.to = right.cycle;
    // Where the quantity changes on the way, the line is drawn over the earnings free of terms.
    const isFixed = left.quantity === right.quantity;
    const atFrom = this.earnings(left, isFixed);
    const atTo = this.earnings(right, isFixed);
    const [flattest, steepest] = isFixed ? this.slopesOfOneQuantity() : this.freeSlopes();

    // Lines from both ends at the extreme slopes meet in a peak that E(T) cannot pass.
    const width = this.to - this.from;
    this.slope = (atTo - atFrom) / width;
    const hasPeak = flattest < this.slope && this.slope < steepest;
    const toPeak = hasPeak ? (width * (this.slope - flattest)) / (steepest - flattest) : 0;
    const bulge = hasPeak ? (steepest - this.slope) * toPeak : 0;
    this.intercept = atFrom + bulge - this.slope * this.from;
    this.play = 2 * bulge + (isFixed ? 0 : this.mostLostOnSurplus());
    this.top = Math.max(
      atTo / this.to,
      this.from > 0 ? atFrom / this.from : -Infinity,
      toPeak > 0 ? (atFrom + steepest * toPeak) / (this.from + toPeak) : -Infinity,
    );
  }

  /** The profit that this cycle makes at the least. */
  floorAt(cycle: number): number {
    return (this.intercept - this.play) / cycle + this.slope;
  }

  /** Whether the line overstates no profit by more than `precision`. */
  hasLineWithin(precision: number): boolean {
    return this.play <= precision * this.from;
  }

  /** The more promising first. None if the stretch is too short to halve. */
  get halves(): readonly Stretch[] {
    return (this.knownHalves ??= this.halve());
  }

  private halve(): Stretch[] {
    const { economics, quantities, left, right } = this;
    const middle = endAt(middleOf(this.from, this.to), economics, quantities);
    const [before, after] = this.hasCliffs() ? this.cliffNear(middle) : [middle, middle];
    if (!(before.cycle > this.from && before.cycle < this.to)) return [];
    const first = new Stretch(economics, quantities, left, before);
    const second = new Stretch(economics, quantities, after, right);
    return first.top >= second.top ? [first, second] : [second, first];
  }

  private hasCliffs(): boolean {
    const { economics, left, right } = this;
    if (left.quantity === right.quantity) return false;
    const isForced = !atMost(left.quantity, economics.needed(left.sales));
    return isForced || economics.item.options.case_pack > 0;
  }

  /** The moment at which an allowed quantity sells out, from either side. */
  private cliffNear(middle: End): [End, End] {
    const { economics, left, right } = this;
    const casePack = economics.item.options.case_pack;
    const plusCases = (quantity: number, cases: number): number =>
      casePack > 0 ? multiple(Math.round(quantity / casePack) + cases, casePack) : quantity;
    const quantity =
      casePack > 0
        ? Math.max(left.quantity, Math.min(middle.quantity, plusCases(right.quantity, -1)))
        : left.quantity;

    const newtonStep = (cycle: number): number => {
      const sales = economics.glance(cycle);
      const speed = sales.rate * Math.exp(economics.decay * cycle);
      return speed > 0 ? (quantity - economics.needed(sales)) / speed : -Infinity;
    };
    const cycle = findRoot(newtonStep, this.from, this.to, middle.cycle);
    const sales = economics.curve.over(cycle);
    return [
      { cycle, quantity, sales },
      { cycle, quantity: plusCases(quantity, 1), sales },
    ];
  }

  private surplusAt({ quantity, sales }: End): number {
    return Math.max(0, quantity - this.economics.needed(sales));
  }

  private earnings(end: End, isFixed: boolean): number {
    return cycleProfit(this.economics, end.cycle, end.sales, isFixed ? this.surplusAt(end) : 0);
  }

  /** E′ is takings less upkeep, and each of those moves only one way with time. */
  private slopesOfOneQuantity(): [number, number] {
    const { economics, left, right } = this;
    const gain = economics.item.price - economics.item.options.salvage;
    const upkeepAt = (end: End): number =>
      economics.surplusUpkeep * this.surplusAt(end) * Math.exp(-economics.decay * end.cycle);
    const [early, late] = [upkeepAt(left), upkeepAt(right)];
    return [
      gain * right.sales.rate - Math.max(early, late),
      gain * left.sales.rate - Math.min(early, late),
    ];
  }

  /** E′ is the unit margin times demand (Eq. 21). Both fall, and the margin may pass 0. */
  private freeSlopes(): [number, number] {
    const { margin, erosion, decay } = this.economics;
    const early = margin - erosion * compounded(decay, this.from);
    const late = margin - erosion * compounded(decay, this.to);
    const [most, least] = [this.left.sales.rate, this.right.sales.rate];
    return [Math.min(late * least, late * most), Math.max(early * most, early * least)];
  }

  private mostLostOnSurplus(): number {
    const { economics } = this;
    const surplus = Math.max(economics.item.options.case_pack, this.surplusAt(this.left));
    return surplus * Math.max(economics.surplusLoss(this.from), economics.surplusLoss(this.to));
  }
}

function endAt(cycle: number, economics: Economics, quantities: Quantities): End {
  const sales = economics.curve.over(cycle);
  const quantity = quantities.covering(economics.needed(sales)) ?? quantities.most;
  return { cycle, quantity, sales };
}
