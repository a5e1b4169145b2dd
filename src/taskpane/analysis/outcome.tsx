import type { ComponentChildren, JSX } from "preact";
import { NoAnswer, Refusal } from "../../refusal";
import { usePane } from "../context";
import { Message, MendProduct } from "../controls";
import { explain } from "../messages";

interface OutcomeProps<Study> {
  readonly outcome: Study | Refusal | undefined;
  /** The inputs whose faults the screen shows beside their own fields. */
  readonly fields: readonly string[];
  /** The answer in a sentence, which is read out as it changes. */
  readonly finding: (study: Study) => ComponentChildren;
  readonly children: (study: Study) => ComponentChildren;
}

/** A study's finding and details, or else why there are none. */
export function Outcome<Study>(props: OutcomeProps<Study>): JSX.Element {
  const { outcome, fields } = props;
  const { numbers } = usePane();
  const isKnown = outcome !== undefined && !(outcome instanceof Refusal);
  const isProductFault = outcome instanceof Refusal && !fields.includes(outcome.input ?? "");
  return (
    <>
      <div role="status">
        {outcome === undefined && <p class="hint">Working it out…</p>}
        {isKnown && <p class="answer">{props.finding(outcome)}</p>}
        {outcome instanceof NoAnswer ? (
          <Message kind="warning">{explain(outcome, numbers)}</Message>
        ) : (
          isProductFault && <MendProduct fault={outcome} />
        )}
      </div>
      {isKnown && props.children(outcome)}
    </>
  );
}

/** Gives the message, if any, to show beside an input's field. */
export function useFaults(outcome: unknown): (input: string) => string | undefined {
  const { numbers } = usePane();
  const isBadInput = outcome instanceof Refusal && !(outcome instanceof NoAnswer);
  return (input) => (isBadInput && outcome.input === input ? explain(outcome, numbers) : undefined);
}
