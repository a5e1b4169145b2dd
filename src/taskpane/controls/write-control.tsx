import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { ReportOptions } from "../../reports/input-cells";
import type { Sheet } from "../../reports/sheet";
import { usePane, useSavedChoice } from "../context";
import { Button } from "./button";

interface WriteControlProps {
  /** Such as "Write scenario table". */
  readonly label: string;
  /** Called on a click. Whatever it throws is shown to the user. */
  readonly sheet: (options: ReportOptions) => Sheet | Promise<Sheet>;
  readonly disabled?: boolean;
  /** Offers plain formulas: on, or off with the reason shown. */
  readonly plain?: { readonly whyOff?: string };
  /** Why the sheet can only be values. */
  readonly whyNotLive?: string;
}

const KINDS = {
  live: "Live formulas, with ShelfLife's functions",
  plain: "Plain formulas, which need no add-in",
  values: "Values only, for colleagues without ShelfLife",
};
type Kind = keyof typeof KINDS;

/** Writes a new sheet. Progress, cancel and the outcome show at the foot of the pane. */
export function WriteControl(props: WriteControlProps): JSX.Element {
  const { label, sheet, disabled, plain, whyNotLive } = props;
  const { writer } = usePane();
  const id = useId();
  const [valuesOnly, setValuesOnly] = useSavedChoice("valuesOnly", [false, true]);
  // A setting of its own, since workbooks already hold the first as true or false.
  const [prefersPlain, setPrefersPlain] = useSavedChoice("plainFormulas", [false, true]);
  const isPlainOn = plain !== undefined && !plain.whyOff;
  const chosen: Kind =
    valuesOnly || whyNotLive ? "values" : prefersPlain && isPlainOn ? "plain" : "live";
  const options = { live: chosen !== "values", plain: chosen === "plain" };

  const choice = (kind: Kind, whyOff?: string): JSX.Element => (
    <>
      <label class="checkbox">
        <input
          type="radio"
          name={id}
          checked={kind === chosen}
          disabled={Boolean(whyOff)}
          aria-describedby={whyOff && `${id}-${kind}`}
          onChange={(): void => {
            setValuesOnly(kind === "values");
            if (isPlainOn) setPrefersPlain(kind === "plain");
          }}
        />
        {KINDS[kind]}
      </label>
      {whyOff && (
        <p class="hint" id={`${id}-${kind}`}>
          {whyOff}
        </p>
      )}
    </>
  );
  return (
    <div class="write-control">
      <div role="radiogroup" aria-label="What the sheet holds">
        {choice("live", whyNotLive)}
        {plain && choice("plain", plain.whyOff)}
        {choice("values")}
      </div>
      <Button
        kind="primary"
        disabled={disabled || writer.status.kind === "writing"}
        onClick={(): Promise<void> => writer.write(() => sheet(options))}
      >
        {label}
      </Button>
    </div>
  );
}
