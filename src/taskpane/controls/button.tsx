import type { ComponentChildren, JSX, Ref } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../messages";

interface ButtonProps {
  readonly onClick: () => unknown;
  /** A screen has one primary button. */
  readonly kind?: "primary" | "subtle" | "icon";
  /** It keeps the focus and its place in the tab order, which a natively disabled button loses. */
  readonly disabled?: boolean;
  /** The name of a button that shows only an icon. */
  readonly label?: string;
  readonly elementRef?: Ref<HTMLButtonElement>;
  readonly children: ComponentChildren;
}

export function Button(props: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`button ${props.kind ?? ""}`}
      aria-disabled={props.disabled}
      aria-label={props.label}
      title={props.label}
      ref={props.elementRef}
      onClick={(): void => void (props.disabled || props.onClick())}
    >
      {props.children}
    </button>
  );
}

interface Action {
  /** Does the work, and never rejects. */
  readonly run: (work: () => Promise<unknown>) => void;
  /** Why the last work failed, until the next starts or `clear` is called. */
  readonly error: string | undefined;
  readonly clear: () => void;
}

/** For a button that asks the workbook for something, which may fail. */
export function useAction(): Action {
  const [error, setError] = useState<string>();
  const clear = (): void => setError(undefined);
  const run = (work: () => Promise<unknown>): void => {
    clear();
    work().catch((failure: unknown) => setError(messageOf(failure)));
  };
  return { run, error, clear };
}
