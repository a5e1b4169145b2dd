import type { ComponentChildren, JSX } from "preact";
import { Refusal } from "../../refusal";
import { usePane } from "../context";
import { explain } from "../messages";
import type { Answer } from "./answer";
import { Sentences } from "./sentences";

interface HeadlineProps {
  readonly answer: Answer | Refusal;
  /** The buttons below the sentence. */
  readonly children: ComponentChildren;
}

/** The answer in one sentence. It floats at the foot of the form, in sight of every field. */
export function Headline({ answer, children }: HeadlineProps): JSX.Element {
  const { numbers } = usePane();
  const tone = answer instanceof Refusal ? "missing" : answer.plan.profit < 0 ? "loss" : "";
  return (
    <div class={`headline ${tone}`}>
      <p role="status" aria-label="Answer">
        {answer instanceof Refusal ? (
          <>
            <strong>No answer yet.</strong> {explain(answer, numbers)}
          </>
        ) : (
          <Sentence words={new Sentences(answer, numbers)} />
        )}
      </p>
      <div class="row">{children}</div>
    </div>
  );
}

function Sentence({ words }: { words: Sentences }): JSX.Element {
  const { lossWarning, quantity, cycle, result } = words;
  if (lossWarning) {
    return (
      <>
        <strong>{lossWarning}</strong> At best, {quantity} {cycle} lose {result}.
      </>
    );
  }
  return (
    <>
      Order <strong>{quantity}</strong> <strong>{cycle}</strong>, for a profit of{" "}
      <strong>{result}</strong>.
    </>
  );
}
