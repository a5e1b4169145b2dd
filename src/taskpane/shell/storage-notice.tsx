import type { JSX } from "preact";
import { Button, Message } from "../controls";
import type { SavedState } from "../state/use-saved-state";

const CAUSES = {
  newer: "This workbook's inputs were saved by a newer version of ShelfLife.",
  unreadable: "The inputs saved in this workbook could not be read.",
};

/** Speaks up only when what the user types is not being saved. */
export function StorageNotice({ unusable, replace, saveFailure }: SavedState): JSX.Element {
  return (
    <Message kind="warning">
      {unusable ? (
        <>
          <p>{CAUSES[unusable]} They are left as they are, so what you enter now is not saved.</p>
          <Button onClick={replace}>Replace the saved inputs</Button>
        </>
      ) : (
        saveFailure && `Your inputs are not saved in the workbook. ${saveFailure}`
      )}
    </Message>
  );
}

/** A quiet line at the foot of the pane, while the workbook lacks what the user has typed. */
export function HeldNotice(props: SavedState & { onSaved: () => void }): JSX.Element | null {
  const { saveHeld, onSaved } = props;
  if (!saveHeld) return null;
  function save(): void {
    saveHeld?.();
    onSaved();
  }
  return (
    <div class="held-notice">
      <p class="hint">Your changes are not in the workbook yet. Saving may clear Excel's Undo.</p>
      <Button onClick={save}>Save inputs</Button>
    </div>
  );
}
