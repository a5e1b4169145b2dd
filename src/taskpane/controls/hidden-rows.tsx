import type { JSX } from "preact";
import { counted } from "../../wording";
import type { Selection } from "../workbook";
import { Checkbox } from "./choices";

interface HiddenRowsProps {
  readonly selection: Selection;
  /** If so, the screen works on `withoutHiddenRows(selection)`. */
  readonly areLeftOut: boolean;
  readonly onChange: (areLeftOut: boolean) => void;
}

/** Rows that the user cannot see count, as they do in a formula, but never without a word. */
export function HiddenRows(props: HiddenRowsProps): JSX.Element | null {
  const count = props.selection.hiddenRows.length;
  if (count === 0) return null;
  const rows = count === 1 ? "1 row is" : `${counted(count)} rows are`;
  return (
    <div class={`message ${props.areLeftOut ? "info" : "warning"}`}>
      <p role="status">
        {rows} hidden or filtered out in the sheet,{" "}
        {props.areLeftOut ? "and left out" : "but included"} here.
      </p>
      <Checkbox
        label="Leave out hidden rows"
        checked={props.areLeftOut}
        onChange={props.onChange}
      />
    </div>
  );
}
