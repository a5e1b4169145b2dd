import type { Piece } from "./demand";
import type { TablePoint } from "./table";

/** A straight piece. A class, since a table has thousands and closures would triple their memory. */
export class Line implements Piece {
  readonly from: number;
  readonly to: number;
  readonly slope: number;

  constructor(
    private readonly start: TablePoint,
    private readonly end: TablePoint,
  ) {
    this.from = start.age;
    this.to = end.age;
    this.slope = end.age > start.age ? (end.rate - start.rate) / (end.age - start.age) : 0;
  }

  rateAt(age: number): number {
    const { start, end, from, to } = this;
    if (this.slope === 0) return start.rate;
    return end.rate + (start.rate - end.rate) * ((to - age) / (to - from));
  }
}
