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
