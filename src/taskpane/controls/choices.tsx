import type { JSX } from "preact";
import { Field, type FieldProps } from "./field";

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
}

interface SelectProps<Value> extends FieldProps {
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string | number>(props: SelectProps<Value>): JSX.Element {
  const { value, options, onChange, ...field } = props;
  return (
    <Field {...field}>
      {(attributes): JSX.Element => (
        <select
          {...attributes}
          value={value}
          onChange={(event): void => onChange(options[event.currentTarget.selectedIndex].value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event): void => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}
