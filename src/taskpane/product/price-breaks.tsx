import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { INPUTS } from "../../model/inputs";
import { usePane } from "../context";
import { NumberInput } from "../controls";
import type { Entry } from "../numbers";

const COLUMNS = ["From units", "Unit cost"] as const;

/** There is always one blank row to type in, and a row that is emptied no longer counts. */
export function PriceBreaks({ error }: { error: string | undefined }): JSX.Element {
  const { draft, changeDraft } = usePane();
  const errorId = useId();
  const rows = [...draft.price_breaks, ["", ""] as const];

  function change(row: number, column: number, entry: Entry): void {
    const [from, cost] = rows[row];
    const changed = [...rows];
    changed[row] = column === 0 ? [entry, cost] : [from, entry];
    while (changed[changed.length - 1]?.every((cell) => cell === "")) changed.pop();
    changeDraft({ price_breaks: changed });
  }

  /** An unfinished row is the fault if there is one. Otherwise the rows clash as a whole. */
  const isFilled = (pair: readonly Entry[]): boolean => pair.some((entry) => entry !== "");
  const areWhole = rows.filter(isFilled).flat().every(Number.isFinite);
  const isAtFault = (pair: readonly Entry[], entry: Entry): boolean =>
    isFilled(pair) && (areWhole || typeof entry === "string");

  return (
    <fieldset class="price-breaks">
      <legend>{INPUTS.price_breaks.label}</legend>
      <div class="pairs">
        {COLUMNS.map((title) => (
          <small aria-hidden="true">{title}</small>
        ))}
        {rows.flatMap((pair, row) =>
          pair.map((entry, column) => (
            <NumberInput
              key={`${row} ${column}`}
              aria-label={`Price break ${row + 1}: ${COLUMNS[column].toLowerCase()}`}
              aria-describedby={errorId}
              aria-invalid={Boolean(error) && isAtFault(pair, entry)}
              isNotMoney={column === 0}
              value={entry}
              onChange={(next): void => change(row, column, next)}
            />
          )),
        )}
      </div>
      <p class="field-error" id={errorId} aria-live="polite">
        {error}
      </p>
      <p class="hint">From each quantity on, every unit costs the lower price.</p>
    </fieldset>
  );
}
