import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { ARGUMENT_NAMES, type InputName, INPUTS, OPTION_NAMES } from "../../model/inputs";
import { listed } from "../../wording";
import { useKept, usePane } from "../context";
import { Button, Message, useAction } from "../controls";
import { inPlainWords } from "../messages";
import { BLANK_DRAFT, type Draft, draftOf, optionsInUse } from "../state/draft";
import type { Taken } from "./read-cells";
import { STARTING_POINTS } from "./starting-points";

const ALL_POINTS = Object.values(STARTING_POINTS).flat();

/** The last time that the form was filled in one go. */
interface Filling extends Taken {
  /** The starting point's label; "" for cells. */
  readonly source: string;
  readonly before: Draft;
  readonly after: Draft;
}

/** The ways to fill the whole form at once. Until the next edit, each can be undone. */
export function Sources(): JSX.Element {
  const { draft, changeDraft, workbook, numbers } = usePane();
  const [last, setLast] = useKept<Filling | undefined>("product.filling", undefined);
  const filling = last && JSON.stringify(last.after) === JSON.stringify(draft) ? last : undefined;
  const menu = useRef<HTMLSelectElement>(null);
  const action = useAction();

  function fill(source: string, taken: Taken): void {
    // Browsing through several products still undoes to what the user typed.
    const before = filling?.before ?? draft;
    setLast({ ...taken, source, before, after: { ...draft, ...taken.changes } });
    changeDraft(taken.changes);
  }

  function start(label: string): void {
    const point = ALL_POINTS.find((candidate) => candidate.label === label);
    action.clear();
    fill(label, { changes: point ? draftOf(point.product, draft) : BLANK_DRAFT, problems: [] });
  }

  async function takeCells(): Promise<void> {
    const { values, row } = await workbook.readRegion();
    const active = await workbook.activeCell();
    // Reading headers takes the words of nine languages, which the pane need not start with.
    const { readCells } = await import("./read-cells");
    fill("", readCells(values, active.row - row, draft, numbers.mark));
  }

  function undo({ before }: Filling): void {
    setLast(undefined);
    changeDraft(before);
    menu.current?.focus();
  }

  return (
    <>
      <div class="sources">
        <select
          ref={menu}
          aria-label="Start from"
          value={filling?.source ?? ""}
          onChange={(event): void => start(event.currentTarget.value)}
        >
          <option value="" disabled>
            Start from…
          </option>
          <option>A blank form</option>
          {Object.entries(STARTING_POINTS).map(([group, points]) => (
            <optgroup key={group} label={group}>
              {points.map(({ label }) => (
                <option key={label}>{label}</option>
              ))}
            </optgroup>
          ))}
        </select>
        <Button onClick={(): void => action.run(takeCells)}>Use selected cells</Button>
      </div>
      <Message kind="error">{action.error}</Message>
      {filling && !action.error && (
        <div class={`message filled ${filling.problems.length > 0 ? "warning" : ""}`}>
          <p role="status">{filling.source ? "The form was replaced." : summaryOf(filling)}</p>
          <Button kind="subtle" onClick={(): void => undo(filling)}>
            Undo
          </Button>
        </div>
      )}
    </>
  );
}

function summaryOf({ changes, problems, after }: Filling): string {
  const labels = (names: readonly InputName[]): string =>
    listed(names.map((name) => INPUTS[name].label.toLowerCase()));
  const isTaken = (name: InputName): boolean => String(changes[name] ?? "") !== "";
  const taken = labels([...ARGUMENT_NAMES, ...OPTION_NAMES].filter(isTaken));
  // The last product's terms would shape this one's answer from inside their folded section.
  const kept = labels(
    [...ARGUMENT_NAMES, ...optionsInUse(after)].filter((name) => !(name in changes)),
  );
  const sentences = [taken && `Took ${taken}.`, kept && `Left as before: ${kept}.`];
  return [...problems.map(inPlainWords), ...sentences].join(" ");
}
