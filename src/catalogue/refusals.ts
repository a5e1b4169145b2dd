import type { Refusal } from "../refusal";
import type { Refused } from "../tables/rows/read-rows";

/** The refusals for one input, with the first of them as an example. */
export interface Cause {
  readonly input: string;
  readonly product: string | number;
  readonly refusal: Refusal;
  count: number;
}

/** The input at fault, by which refusals are counted. */
export function causeOf(refusal: Refusal): string {
  return refusal.input ?? "other";
}

/** Counts the rows that were refused, by cause. */
export class RefusalTally {
  refused = 0;
  private readonly causesByInput = new Map<string, Cause>();

  addRefused({ product, refusal }: Refused): void {
    this.refused++;
    const input = causeOf(refusal);
    const known = this.causesByInput.get(input);
    if (known) known.count++;
    else this.causesByInput.set(input, { input, product, refusal, count: 1 });
  }

  /** The commonest first. */
  get causes(): Cause[] {
    return [...this.causesByInput.values()].sort((a, b) => b.count - a.count);
  }
}
