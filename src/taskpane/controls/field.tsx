import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";

export interface FieldProps {
  readonly label: string;
  /** The paper's letter for it. */
  readonly symbol?: string;
  readonly unit?: string;
  /** Always in sight, below the control. */
  readonly hint?: string;
  readonly error?: string;
  /** Puts the control below its label, at full width, instead of beside it. */
  readonly wide?: boolean;
}

/** What ties a control to its label, its unit and its error. */
export interface ControlAttributes {
  readonly id: string;
  readonly "aria-describedby": string;
  readonly "aria-invalid": boolean;
}

export function Field(
  props: FieldProps & { children: (attributes: ControlAttributes) => ComponentChildren },
): JSX.Element {
  const { label, symbol, unit, hint, error } = props;
  const id = useId();
  const describedBy = `${id}-unit ${id}-error ${id}-hint`;
  return (
    <div class={props.wide ? "field wide" : "field"}>
      <div class="field-name">
        <label for={id}>{label}</label> {symbol && <var>{symbol}</var>}
        <small id={`${id}-unit`}>{unit}</small>
      </div>
      <div class="field-control">
        {props.children({ id, "aria-describedby": describedBy, "aria-invalid": Boolean(error) })}
      </div>
      <p class="field-error" id={`${id}-error`} aria-live="polite">
        {error}
      </p>
      <p class="hint" id={`${id}-hint`}>
        {hint}
      </p>
    </div>
  );
}

interface TextFieldProps extends FieldProps {
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly placeholder?: string;
}

export function TextField({ value, onChange, placeholder, ...field }: TextFieldProps): JSX.Element {
  return (
    <Field {...field}>
      {(attributes): JSX.Element => (
        <input
          {...attributes}
          type="text"
          autocomplete="off"
          spellcheck={false}
          value={value}
          placeholder={placeholder}
          onInput={(event): void => onChange(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}
