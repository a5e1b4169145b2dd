import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Pacer } from "../../numerics/pacer";
import { NoAnswer, Refusal } from "../../refusal";
import { quoted } from "../../wording";
import { apologyFor } from "../messages";
import type { Entry } from "../numbers";

/**
 * The outcome of `work` for the present `question`, or undefined until it is known. The answer to
 * an earlier question is never returned.
 */
export function useStudy<Study>(
  work: (pacer: Pacer) => Promise<Study>,
  question: readonly unknown[],
): Study | Refusal | undefined {
  const asking = useMemo(() => new AbortController(), question);
  const [settled, setSettled] = useState<{ asking: AbortController; outcome: Study | Refusal }>();
  // Quick work settles before the browser paints, so typing does not make the answer flicker.
  useLayoutEffect(() => {
    const { signal } = asking;
    void Promise.resolve(new Pacer(signal))
      .then(work)
      .then(
        (outcome) => signal.aborted || setSettled({ asking, outcome }),
        (error) => signal.aborted || setSettled({ asking, outcome: toRefusal(error) }),
      );
    return (): void => asking.abort();
  }, [asking]);

  return settled?.asking === asking ? settled.outcome : undefined;
}

/** The last outcome that was known. It stays in sight meanwhile, so that the form does not jump. */
export function useLatest<Outcome>(outcome: Outcome | undefined): Outcome | undefined {
  const latest = useRef(outcome);
  return (latest.current = outcome ?? latest.current);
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
