import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isMoneyText } from "../../cells/number-text";
import { quoted } from "../../wording";
import { usePane } from "../context";
import type { Entry } from "../numbers";
import { type ControlAttributes, Field, type FieldProps } from "./field";

interface NumberInputProps {
  readonly value: Entry;
  readonly onChange: (entry: Entry) => void;
  /** Shows the share 0.25 as "25", and takes "25" or "25%" for it. */
  readonly inPercent?: boolean;
  /** A count, a time or a share. Text with a currency is then no number. */
  readonly isNotMoney?: boolean;
  readonly placeholder?: string;
  /** A tooltip. */
  readonly title?: string;
}

/** A bare box for a number as the user's locale writes it. */
export function NumberInput({
  value,
  onChange,
  inPercent,
  isNotMoney,
  ...attributes
}: NumberInputProps & Partial<ControlAttributes> & { "aria-label"?: string }): JSX.Element {
  const { numbers } = usePane();
  // "2." and "2.50" must survive until the user has finished typing.
  const [typed, setTyped] = useState<string>();
  const read = (text: string): Entry =>
    isNotMoney && isMoneyText(text) ? text.trim() : numbers.read(text, inPercent);
  return (
    <input
      {...attributes}
      class="number"
      type="text"
      autocomplete="off"
      spellcheck={false}
      value={
        typed !== undefined && read(typed) === value ? typed : numbers.editable(value, inPercent)
      }
      onInput={({ currentTarget }): void => {
        setTyped(currentTarget.value);
        onChange(read(currentTarget.value));
      }}
      onBlur={(): void => setTyped(undefined)}
    />
  );
}

/** Without an `error`, it says so itself when its text is no number. */
export function NumberField(props: FieldProps & NumberInputProps): JSX.Element {
  const { value, onChange, inPercent, isNotMoney, placeholder, title, ...field } = props;
  const notNumber = typeof value === "string" && value ? `${quoted(value)} is not a number.` : "";
  return (
    <Field {...field} error={field.error || notNumber}>
      {(attributes): JSX.Element => (
        <NumberInput
          {...attributes}
          {...{ value, onChange, inPercent, isNotMoney, placeholder, title }}
        />
      )}
    </Field>
  );
}
