import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Pacer } from "../../numerics/pacer";
import { NoAnswer, Refusal } from "../../refusal";
import { quoted } from "../../wording";
import { apologyFor } from "../messages";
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
 * an earlier question is never returned.
 */
export function useStudy<Study>(
  work: (pacer: Pacer) => Promise<Study>,
  question: readonly unknown[],
): Study | Refusal | undefined {
  const pacer = useMemo(() => new StoppablePacer(), question);
  const [settled, setSettled] = useState<{ pacer: Pacer; outcome: Study | Refusal }>();
  // Quick work settles before the browser paints, so typing does not make the answer flicker.
  useLayoutEffect(() => {
    void Promise.resolve(pacer)
      .then(work)
      .catch(toRefusal)
      .then((outcome) => pacer.isStopped || setSettled({ pacer, outcome }));
    return (): void => void (pacer.isStopped = true);
  }, [pacer]);

  return settled?.pacer === pacer ? settled.outcome : undefined;
}

/** A bug that broke the screen would hide the very field that could put things right. */
function toRefusal(error: unknown): Refusal {
  return error instanceof Refusal ? error : new NoAnswer(apologyFor(error));
}

/** The number in a field, or a Refusal that belongs beside it. */
export function numberIn(entry: Entry, label: string, input: string): number {
  if (typeof entry === "number") return entry;
  const fault = entry === "" ? "needs a number" : `must be a number, not ${quoted(entry)}`;
  throw new Refusal(`${label} ${fault}.`, input);
}
