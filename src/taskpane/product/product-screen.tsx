import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Refusal } from "../../refusal";
import { answerFor } from "../answer/answer";
import { Explanation } from "../answer/explanation";
import { Headline } from "../answer/headline";
import { usePane } from "../context";
import { Button, Select, TextField } from "../controls";
import { explain } from "../messages";
import { TIME_UNITS } from "../state/draft";
import { DemandSection, RateField } from "./demand-section";
import { type Errors, InputField } from "./input-field";
import { Sources } from "./sources";
import { SupplierSection } from "./supplier-section";

const MONEY_AND_LIFE = ["price", "cost", "holding", "order_cost", "shelf_life"] as const;
const TIME_OPTIONS = TIME_UNITS.map((value) => ({ value, label: `${value}s` }));

/** One product and its answer, worked out afresh on every keystroke. */
export function ProductScreen(): JSX.Element {
  const { draft, changeDraft, product, faults, numbers, show } = usePane();
  const answer = useMemo(() => answerFor(product), [product]);
  const reasons = useRef<HTMLHeadingElement>(null);

  const errors: Errors = (name) => {
    const refusals = answer instanceof Refusal ? [...faults, answer] : faults;
    const fault = refusals.find(({ input }) => input === name);
    return fault && explain(fault, numbers);
  };

  function showReasons(): void {
    reasons.current?.focus({ preventScroll: true });
    reasons.current?.scrollIntoView();
  }

  return (
    <>
      <div class="stack">
        <h2 class="unseen">Product</h2>
        <Sources />
        <div class="two-up">
          <TextField
            wide
            label="Product name"
            value={draft.name}
            onChange={(name): void => changeDraft({ name })}
          />
          <Select
            wide
            label="Time in"
            value={draft.timeUnit}
            options={TIME_OPTIONS}
            onChange={(timeUnit): void => changeDraft({ timeUnit })}
          />
        </div>
        {MONEY_AND_LIFE.map((name) => (
          <InputField key={name} name={name} errors={errors} />
        ))}
        <RateField errors={errors} />
        <DemandSection errors={errors} />
        <SupplierSection errors={errors} />
        <Headline answer={answer}>
          {!(answer instanceof Refusal) && (
            <>
              <Button kind="subtle" onClick={showReasons}>
                See why
              </Button>
              <Button kind="subtle" onClick={(): void => show("Scenarios")}>
                Make a table
              </Button>
            </>
          )}
        </Headline>
      </div>
      {!(answer instanceof Refusal) && (
        <section class="roomy">
          <h2 class="reasons" tabIndex={-1} ref={reasons}>
            Why this order
          </h2>
          <Explanation answer={answer} />
        </section>
      )}
    </>
  );
}
