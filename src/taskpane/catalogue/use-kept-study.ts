import type { Pacer } from "../../numerics/pacer";
import { orThrow, type Refusal } from "../../refusal";
import { useStudy } from "../analysis/use-study";
import { usePane } from "../context";

interface Kept<Study> {
  readonly question: readonly unknown[];
  readonly outcome: Study | Refusal;
}

/** Like `useStudy`, but the last outcome serves every screen that asks the same under `key`. */
export function useKeptStudy<Study>(
  key: string,
  work: (pacer: Pacer) => Promise<Study>,
  question: readonly unknown[],
): Study | Refusal | undefined {
  const { kept } = usePane();
  const last = kept.get(key) as Kept<Study> | undefined;
  const known = last?.question.every((part, at) => part === question[at]) ? last : undefined;
  const outcome = useStudy(
    async (pacer) => (known ? orThrow(known.outcome) : work(pacer)),
    question,
  );
  if (outcome !== undefined) kept.set(key, { question, outcome });
  return known?.outcome ?? outcome;
}
