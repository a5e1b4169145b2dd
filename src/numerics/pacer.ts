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

  /** Once `signal` aborts, the next rest rejects with its reason. */
  constructor(private readonly signal?: AbortSignal) {}

  isDue(): boolean {
    if (this.skips-- > 0) return false;
    const now = Date.now();
    this.skips = now === this.lastReading ? SKIPS_WHILE_QUICK : 0;
    this.lastReading = now;
    return now >= this.sliceEnd;
  }

  /** Like `Array.map`, with rests between the entries. */
  async map<Entry, Result>(
    entries: readonly Entry[],
    work: (entry: Entry, index: number) => Result,
  ): Promise<Result[]> {
    const results: Result[] = [];
    for (const entry of entries) {
      if (this.isDue()) await this.rest();
      results.push(work(entry, results.length));
    }
    return results;
  }

  async rest(): Promise<void> {
    await nextTask();
    if (this.signal?.aborted) throw this.signal.reason;
    this.sliceEnd = Date.now() + SLICE_MILLISECONDS;
  }
}

/**
 * Lets whatever waits for the thread have it. With the pane closed its page is hidden, and a browser
 * may then hold a timer back for a second or more, but never a message.
 */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve, 0);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      // An open port would keep a Node process alive.
      port1.close();
      awaitedPorts.delete(port1);
      resolve();
    };
    awaitedPorts.add(port1);
    port2.postMessage(0);
  });
}

/** Held here so that no engine collects one before its message comes. */
const awaitedPorts = new Set<MessagePort>();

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
