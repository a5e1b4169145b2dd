import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Pacer } from "../../numerics/pacer";
import { Refusal } from "../../refusal";
import { quoted } from "../../wording";
import type { Entry } from "../numbers";

/** Ends a search at its next rest, once nobody waits for its answer. */
class StoppablePacer extends Pacer {
  isStopped = false;

  override async rest(): Promise<void> {
    await super.rest();
    if (this.isStopped) throw new Error("The question has changed.");
  }
}

/**
 * The outcome of `work` for the present `question`, or undefined until it is known. The answer to
 * an earlier question is never returned. Any error but a Refusal is a bug, and breaks the screen.
 */
export function useStudy<Study>(
  work: (pacer: Pacer) => Promise<Study>,
  question: readonly unknown[],
): Study | Refusal | undefined {
  const pacer = useMemo(() => new StoppablePacer(), question);
  const [settled, setSettled] = useState<{ pacer: Pacer; outcome: Study | Error }>();
  // Quick work settles before the browser paints, so typing does not make the answer flicker.
  useLayoutEffect(() => {
    void Promise.resolve(pacer)
      .then(work)
      .catch((error: unknown) => (error instanceof Error ? error : new Error(String(error))))
      .then((outcome) => pacer.isStopped || setSettled({ pacer, outcome }));
    return (): void => void (pacer.isStopped = true);
  }, [pacer]);

  if (settled?.pacer !== pacer) return undefined;
  const { outcome } = settled;
  if (outcome instanceof Error && !(outcome instanceof Refusal)) throw outcome;
  return outcome;
}

/** The number in a field, or a Refusal that belongs beside it. */
export function numberIn(entry: Entry, label: string, input: string): number {
  if (typeof entry === "number") return entry;
  const fault = entry === "" ? "needs a number" : `must be a number, not ${quoted(entry)}`;
  throw new Refusal(`${label} ${fault}.`, input);
}
