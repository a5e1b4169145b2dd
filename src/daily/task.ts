import type { Pacer } from "../numerics/pacer";

/** Long work, which yields every few milliseconds at most so that it can rest or be dropped. */
export type Task<Result> = Generator<void, Result, void>;

let lastInLine: Promise<unknown> = Promise.resolve();

/**
 * Tasks take turns, each to its end. A thousand cells then need the working memory of one, and a
 * cell finds remembered what the cell before it worked out.
 */
export function perform<Result>(task: Task<Result>, pacer: Pacer): Promise<Result> {
  const outcome = lastInLine.then(async () => {
    for (;;) {
      if (pacer.isDue()) await pacer.rest();
      const step = task.next();
      if (step.done) return step.value;
    }
  });
  lastInLine = outcome.catch(() => undefined);
  return outcome;
}
