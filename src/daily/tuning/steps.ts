import type { Product } from "../product";

/** The directions in which triggers and levels are moved. */
export class Steps {
  private readonly days: readonly number[];

  constructor(
    private readonly product: Product,
    private readonly length: number,
    private readonly grain: number,
    /** About the spread of the demand that an order must meet: all steps are shares of it. */
    readonly scale: number,
  ) {
    const all = Array.from({ length: product.period }, (_, day) => day);
    this.days = all.filter((day) => product.ordersOn[day]);
  }

  isFinest(share: number): boolean {
    return share * this.scale <= this.grain;
  }

  /** Of every day at once: triggers with levels, triggers alone, and levels alone. */
  together(share: number): Float64Array[] {
    return [
      this.step(this.days, share, 1, 1),
      this.step(this.days, share, 1, 0),
      this.step(this.days, share, 0, 1),
    ];
  }

  /** None where all days are alike. */
  byDay(share: number): Float64Array[] {
    if (this.days.length === 1) return [];
    const steps = this.days.map((day) => [
      this.step([day], share, 1, 1),
      this.step([day], share, 1, 0),
      ...(this.isFinest(share) && this.grain === 1 ? [this.step([day], share, 0, 1)] : []),
    ]);
    return steps.flat();
  }

  /** Of each day's trigger alone. */
  triggers(share: number): Float64Array[] {
    return this.days.map((day) => this.step([day], share, 1, 0));
  }

  /** More stock on every day. Whole levels rise one at a time, since each rounds at its own point. */
  raised(settings: Float64Array, share: number): Float64Array {
    const { period } = this.product;
    const units = share * Math.max(this.scale, 1);
    return settings.map((setting, index) => {
      if (index >= 2 * period) return setting;
      const turn = ((3 * (index % period)) % period) + (index < period ? 0.25 : 0.75);
      return setting + (this.grain === 1 ? Math.floor(units + turn / period) : units);
    });
  }

  private step(days: readonly number[], share: number, trigger: 0 | 1, level: 0 | 1): Float64Array {
    const units = Math.max(1, Math.round((share * this.scale) / this.grain)) * this.grain;
    const step = new Float64Array(this.length);
    for (const day of days) {
      step[day] = trigger * units;
      step[this.product.period + day] = level * units;
    }
    return step;
  }
}
