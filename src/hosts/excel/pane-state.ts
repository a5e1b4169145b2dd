/**
 * The pane's inputs. Saving a setting is reported to clear the user's Undo, so what they type is
 * held in the browser's storage until there is a reason to put it in the workbook.
 */
import type { Workbook } from "../../taskpane/workbook";

const SETTING = "ShelfLife.state";

/** Changes, and the workbook's state that they were made to, as JSON. */
interface Held {
  readonly base: string;
  readonly state: unknown;
}

export function paneState(): Pick<Workbook, "loadState" | "saveState" | "holding"> {
  const { document, partitionKey } = Office.context;
  const { settings } = document;
  // A workbook that has never been saved has no address to be told from another by.
  const key = document.url ? `${partitionKey ?? ""}${SETTING} ${document.url}` : undefined;
  let saved: unknown = settings.get(SETTING) ?? null;

  function held(): Held | undefined {
    const found = withStorage(
      key,
      (name) => JSON.parse(localStorage.getItem(name) ?? "null") as Held | null,
    );
    // If the workbook's have changed since, a colleague or another computer has the later word.
    return found?.base === JSON.stringify(saved) ? found : undefined;
  }

  return {
    loadState: () => Promise.resolve(held()?.state ?? saved),
    async saveState(state): Promise<void> {
      await saveSetting(settings, state);
      saved = state;
      withStorage(key, (name) => localStorage.removeItem(name));
    },
    holding: {
      isHolding: () => held() !== undefined,
      hold(state): void {
        const changes: Held = { base: JSON.stringify(saved), state };
        withStorage(key, (name) => localStorage.setItem(name, JSON.stringify(changes)));
      },
    },
  };
}

function saveSetting(settings: Office.Settings, state: unknown): Promise<void> {
  return new Promise((resolve, reject) => {
    settings.set(SETTING, state);
    settings.saveAsync(({ status, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve();
      else reject(new Error(`Your inputs could not be saved in the workbook: ${error.message}`));
    });
  });
}

/** Storage may be blocked, full or damaged. The pane says anyway that the workbook lacks the changes. */
function withStorage<Result>(
  key: string | undefined,
  work: (key: string) => Result,
): Result | undefined {
  try {
    return key === undefined ? undefined : work(key);
  } catch {
    return undefined;
  }
}
