import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../messages";
import type { Workbook } from "../workbook";
import { FIRST_STATE, fromStored, type Saved, toStored, type Unusable } from "./saved";

/** Long enough to gather a word's keystrokes or a slider's drag into one save. */
const SAVE_DELAY_MILLISECONDS = 300;

export interface SavedState {
  readonly saved: Saved;
  readonly update: (change: (saved: Saved) => Saved) => void;
  /** Why the workbook's state is not in use. Nothing is saved over it until `replace` is called. */
  readonly unusable: Unusable | undefined;
  readonly replace: () => void;
  readonly saveFailure: string | undefined;
}

export async function loadSaved(workbook: Workbook): Promise<Saved | Unusable> {
  try {
    return fromStored(await workbook.loadState());
  } catch {
    return "unreadable";
  }
}

/** The pane's inputs, saved in the workbook as they change. Merely opening the pane saves nothing. */
export function useSavedState(workbook: Workbook, loaded: Saved | Unusable): SavedState {
  const [saved, update] = useState(typeof loaded === "string" ? FIRST_STATE : loaded);
  const [unusable, setUnusable] = useState(typeof loaded === "string" ? loaded : undefined);
  const [saveFailure, setSaveFailure] = useState<string>();
  const lastSave = useRef(Promise.resolve());

  useLayoutEffect(() => {
    if (unusable || saved === loaded) return;
    const save = (): void => {
      forget();
      // One at a time, so that a slow save cannot land on top of a later one.
      lastSave.current = lastSave.current
        .then(() => workbook.saveState(toStored(saved)))
        .then(
          () => setSaveFailure(undefined),
          (error: unknown) => setSaveFailure(messageOf(error)),
        );
    };
    const timer = setTimeout(save, SAVE_DELAY_MILLISECONDS);
    window.addEventListener("pagehide", save);
    function forget(): void {
      clearTimeout(timer);
      window.removeEventListener("pagehide", save);
    }
    return forget;
  }, [workbook, loaded, saved, unusable]);

  return { saved, update, unusable, replace: () => setUnusable(undefined), saveFailure };
}
