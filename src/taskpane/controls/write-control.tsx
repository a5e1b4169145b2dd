import type { JSX } from "preact";
import type { Sheet } from "../../reports/sheet";
import { usePane, useSavedChoice } from "../context";
import { Button } from "./button";
import { Checkbox } from "./choices";

interface WriteControlProps {
  /** Such as "Write scenario table". */
  readonly label: string;
  /** Called on a click. Whatever it throws is shown to the user. */
  readonly sheet: (options: { live: boolean }) => Sheet | Promise<Sheet>;
  readonly disabled?: boolean;
}

/** Writes a new sheet. Progress, cancel and the outcome show at the foot of the pane. */
export function WriteControl({ label, sheet, disabled }: WriteControlProps): JSX.Element {
  const { writer } = usePane();
  const [valuesOnly, setValuesOnly] = useSavedChoice("valuesOnly", [false, true]);
  return (
    <div class="write-control">
      <Checkbox
        label="Values only, for colleagues without ShelfLife"
        checked={valuesOnly}
        onChange={setValuesOnly}
      />
      <Button
        kind="primary"
        disabled={disabled || writer.status.kind === "writing"}
        onClick={(): Promise<void> => writer.write(() => sheet({ live: !valuesOnly }))}
      >
        {label}
      </Button>
    </div>
  );
}
