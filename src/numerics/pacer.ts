/** Well under the 100 ms that a person notices, to leave room for the step that overruns it. */
const SLICE_MILLISECONDS = 25;
/** Beside a step of a microsecond, even reading the clock is a cost. */
const SKIPS_WHILE_QUICK = 3;

/**
 * Lets long work share the thread, which in Excel also runs the task pane:
 *
 *     if (pacer.isDue()) await pacer.rest();
 */
export class Pacer {
  private sliceEnd = Date.now() + SLICE_MILLISECONDS;
  private lastReading = 0;
  private skips = 0;

  isDue(): boolean {
    if (this.skips-- > 0) return false;
    const now = Date.now();
    this.skips = now === this.lastReading ? SKIPS_WHILE_QUICK : 0;
    this.lastReading = now;
    return now >= this.sliceEnd;
  }

  async rest(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 0));
    this.sliceEnd = Date.now() + SLICE_MILLISECONDS;
  }
}

/** `work` as a function that rests whenever its calls have held the thread for a slice. */
export function paced<Input, Result>(
  work: (input: Input) => Result,
  pacer: Pacer = new Pacer(),
): (input: Input) => Promise<Result> {
  return async (input) => {
    if (pacer.isDue()) await pacer.rest();
    return work(input);
  };
}
