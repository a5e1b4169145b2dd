import type { JSX } from "preact";
import { INPUTS, unitOf } from "../../model/inputs";
import { usePane } from "../context";
import { NumberField } from "../controls";

export function ProductScreen(): JSX.Element {
  const { draft, changeDraft, faults } = usePane();
  return (
    <>
      {(["price", "cost", "holding", "order_cost", "shelf_life", "rate", "shape"] as const).map(
        (name) => (
          <NumberField
            label={INPUTS[name].label}
            unit={unitOf(name, draft.timeUnit)}
            value={draft[name]}
            error={faults.find(({ input }) => input === name)?.message}
            onChange={(entry): void => changeDraft({ [name]: entry })}
          />
        ),
      )}
    </>
  );
}
