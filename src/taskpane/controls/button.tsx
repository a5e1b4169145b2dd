import type { ComponentChildren, JSX, Ref } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../messages";

interface ButtonProps {
  readonly onClick: () => unknown;
  /** A screen has one primary button. */
  readonly kind?: "primary" | "subtle";
  /** It keeps the focus and its place in the tab order, which a natively disabled button loses. */
  readonly disabled?: boolean;
  readonly elementRef?: Ref<HTMLButtonElement>;
  readonly children: ComponentChildren;
}

export function Button(props: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`button ${props.kind ?? ""}`}
      aria-disabled={props.disabled}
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
