import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";

interface FieldGroupProps {
  readonly legend: string;
  readonly hint: string;
  readonly error?: string;
  /** Each control is to be described by the ids that this is given. */
  readonly children: (describedBy: string) => ComponentChildren;
}

/** Several controls that share one name, one hint and one error. */
export function FieldGroup({ legend, hint, error, children }: FieldGroupProps): JSX.Element {
  const id = useId();
  return (
    <fieldset class="field-group">
      <legend>{legend}</legend>
      {children(`${id}-error ${id}-hint`)}
      <p class="field-error" id={`${id}-error`} aria-live="polite">
        {error}
      </p>
      <p class="hint" id={`${id}-hint`}>
        {hint}
      </p>
    </fieldset>
  );
}
