import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../messages";
import type { Workbook } from "../workbook";
import { FIRST_STATE, fromStored, type Saved, toStored, type Unusable } from "./saved";

/** Long enough to gather a word's keystrokes or a slider's drag into one save. */
const SAVE_DELAY_MILLISECONDS = 300;
/** Leaving a field saves at once, so that a file saved by the next click has what was typed. */
const LEAVING = ["focusout", "pagehide"];

export interface SavedState {
  readonly saved: Saved;
  readonly update: (change: (saved: Saved) => Saved) => void;
  /** Why the workbook's state is not in use. Nothing is saved over it until `replace` is called. */
  readonly unusable: Unusable | undefined;
  readonly replace: () => void;
  readonly saveFailure: string | undefined;
  /** There only while changes wait outside the workbook, and puts them in it. */
  readonly saveHeld: (() => void) | undefined;
}

export async function loadSaved(workbook: Workbook): Promise<Saved | Unusable> {
  try {
    return fromStored(await workbook.loadState());
  } catch {
    return "unreadable";
  }
}

/** The pane's inputs, saved or held as they change. Merely opening the pane saves nothing. */
export function useSavedState(workbook: Workbook, loaded: Saved | Unusable): SavedState {
  const { holding } = workbook;
  const [saved, update] = useState(typeof loaded === "string" ? FIRST_STATE : loaded);
  const [unusable, setUnusable] = useState(typeof loaded === "string" ? loaded : undefined);
  const [saveFailure, setSaveFailure] = useState<string>();
  const [inWorkbook, setInWorkbook] = useState(() => (holding?.isHolding() ? undefined : loaded));
  const lastSave = useRef(Promise.resolve());

  function save(): void {
    // One at a time, so that a slow save cannot land on top of a later one.
    lastSave.current = lastSave.current
      .then(() => workbook.saveState(toStored(saved)))
      .then(
        () => {
          setSaveFailure(undefined);
          setInWorkbook(saved);
        },
        (error: unknown) => setSaveFailure(messageOf(error)),
      );
  }

  const isChanged = !unusable && saved !== inWorkbook;
  useLayoutEffect(() => {
    if (!isChanged) return;
    if (holding) return holding.hold(toStored(saved));
    const saveAtLast = (): void => {
      forget();
      save();
    };
    const timer = setTimeout(saveAtLast, SAVE_DELAY_MILLISECONDS);
    for (const type of LEAVING) window.addEventListener(type, saveAtLast);
    function forget(): void {
      clearTimeout(timer);
      for (const type of LEAVING) window.removeEventListener(type, saveAtLast);
    }
    return forget;
  }, [workbook, saved, isChanged, inWorkbook]);

  function replace(): void {
    setUnusable(undefined);
    if (holding) save();
  }

  const saveHeld = holding && isChanged ? save : undefined;
  return { saved, update, unusable, replace, saveFailure, saveHeld };
}
