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
  const key = `${partitionKey ?? ""}${SETTING} ${document.url ?? ""}`;
  // A workbook that has never been saved has no address to be told from the next by.
  const storage = (): Storage => (document.url ? localStorage : sessionStorage);
  let saved: unknown = settings.get(SETTING) ?? null;

  function held(): Held | undefined {
    const found = quietly(() => JSON.parse(storage().getItem(key) ?? "null") as Held | null);
    // If the workbook's have changed since, a colleague or another computer has the later word.
    return found?.base === JSON.stringify(saved) ? found : undefined;
  }

  return {
    loadState: () => Promise.resolve(held()?.state ?? saved),
    async saveState(state): Promise<void> {
      await saveSetting(settings, state);
      saved = state;
      quietly(() => storage().removeItem(key));
    },
    holding: {
      isHolding: () => held() !== undefined,
      hold(state): void {
        const changes: Held = { base: JSON.stringify(saved), state };
        quietly(() => storage().setItem(key, JSON.stringify(changes)));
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
function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
