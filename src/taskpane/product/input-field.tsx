import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { MONEY_INPUTS } from "../../cells/numbers";
import { INPUTS, type InputName, type NumericName, unitOf } from "../../model/inputs";
import type { TimeUnit } from "../../model/time-units";
import { usePane } from "../context";
import { NumberField } from "../controls";

/** The message to show beside an input's field, if it is at fault. */
export type Errors = (name: InputName) => string | undefined;

/** Whether the pane shows the input as a yearly percentage, and holds it as a share a year. */
export function isYearlyPercent(name: NumericName): boolean {
  return name === "holding_rate";
}

export function fieldUnit(name: NumericName, timeUnit: TimeUnit): string {
  return isYearlyPercent(name) ? "% of cost per year" : unitOf(name, timeUnit);
}

interface InputFieldProps {
  readonly name: NumericName;
  readonly errors: Errors;
  readonly unit?: string;
  readonly hint?: string;
  readonly placeholder?: string;
}

/** The field of one of the model's numbers, as the table of inputs describes it. */
export function InputField({ name, errors, ...overrides }: InputFieldProps): JSX.Element {
  const { draft, changeDraft, faults } = usePane();
  const [isEdited, setEdited] = useState(false);
  // A blank form points at the next field to fill in, and does not scold for all the others.
  const isWaiting =
    draft[name] === "" && !isEdited && faults.findIndex(({ input }) => input === name) > 0;
  const { label, symbol, help } = INPUTS[name];
  return (
    <NumberField
      {...overrides}
      label={label}
      symbol={symbol}
      unit={overrides.unit ?? fieldUnit(name, draft.timeUnit)}
      title={overrides.hint ? undefined : help}
      inPercent={isYearlyPercent(name)}
      isNotMoney={!MONEY_INPUTS.has(name)}
      value={draft[name]}
      error={isWaiting ? undefined : errors(name)}
      onChange={(entry): void => {
        setEdited(true);
        changeDraft({ [name]: entry });
      }}
    />
  );
}
