/** What the bar's buttons do, and what they tell the user. */
import { messageOf } from "../../../taskpane/messages";
import { counted, listed } from "../../../wording";
import type { Opened } from "../files/open";
import type { Grid } from "../grid";
import type { Keeper } from "../keeping/keeper";
import { type Notice, notify } from "./notices";

export interface Page {
  readonly grid: Promise<Grid>;
  readonly keeper: Keeper;
  readonly restartPane: () => void;
}

/** In a saved file's name, so that it is not taken for the file that was opened. */
const SUFFIX = " (ShelfLife)";
const MOST_SHEETS_NAMED = 3;
/** Time enough for the browser to start the download. */
const LINK_MILLISECONDS = 60_000;

/** Files are opened and saved one at a time, in the order asked for. */
let queue = Promise.resolve();

function inTurn(work: () => Promise<void>): void {
  queue = queue.then(work);
}

export function openFiles(page: Page, files: readonly File[]): void {
  for (const file of files) {
    const cancelling = new AbortController();
    const { signal } = cancelling;
    const action = { label: "Cancel", run: (): void => cancelling.abort() };
    const text = `Opening ${file.name}…`;
    const change = notify({ text, progress: 0, action });
    inTurn(async () => {
      try {
        const opened = await (
          await page.grid
        ).open(file, {
          hasWork: () => page.keeper.hasWork,
          signal,
          onProgress: (progress) => change({ text, progress, action }),
        });
        if (!opened.isAdded) page.keeper.title = file.name.replace(/\.\w+$/, "").split(SUFFIX)[0];
        page.keeper.gridChanged();
        change(openedNotice(file, opened));
        offerInputs(page, file, opened);
      } catch (error) {
        change(signal.aborted ? undefined : { text: messageOf(error), kind: "error" });
      }
    });
  }
}

function openedNotice({ name }: File, { isAdded, sheetNames, remarks }: Opened): Notice {
  const sheets =
    sheetNames.length > MOST_SHEETS_NAMED
      ? `${counted(sheetNames.length)} sheets`
      : listed(sheetNames.map((sheet) => `"${sheet}"`));
  const done = isAdded ? `Added ${name} to this workbook, as ${sheets}.` : `Opened ${name}.`;
  return { text: [done, ...remarks].join(" "), kind: remarks.length > 0 ? "warning" : undefined };
}

/** A file that is added leaves the pane alone. Either way, the other inputs are a click away. */
function offerInputs({ keeper, restartPane }: Page, { name }: File, opened: Opened): void {
  const [before, saved] = [keeper.loadState(), opened.paneState];
  if (saved === undefined || JSON.stringify(saved) === JSON.stringify(before)) return;
  const use = (state: unknown): void => {
    keeper.saveState(state);
    restartPane();
  };
  const isUsed = !opened.isAdded || before === null;
  if (isUsed) use(saved);
  if (before === null) return;
  const run = (): void => {
    close();
    use(isUsed ? before : saved);
  };
  const close = notify(
    isUsed
      ? { text: `The pane has the inputs of ${name}.`, action: { label: "Put mine back", run } }
      : { text: `${name} has other inputs for the pane.`, action: { label: "Use them", run } },
  );
}

export function saveFile({ grid, keeper }: Page): void {
  const change = notify({ text: "Saving…", progress: 0 });
  inTurn(async () => {
    try {
      const { file, leftOut } = await (await grid).xlsx(() => keeper.loadState());
      const name = `${keeper.title ? keeper.title + SUFFIX : "ShelfLife"}.xlsx`;
      const link = Object.assign(document.createElement("a"), {
        href: URL.createObjectURL(file),
        download: name,
      });
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), LINK_MILLISECONDS);
      const text = `Saved as ${name}, among your downloads.`;
      const warning = `${text} Left out: ${leftOut.join("; ")}.`;
      change(leftOut.length > 0 ? { text: warning, kind: "warning" } : { text });
    } catch (error) {
      change({ text: `The workbook was not saved. ${messageOf(error)}`, kind: "error" });
    }
  });
}

let closeChartAdvice: (() => void) | undefined;

export async function addChart({ grid }: Page): Promise<void> {
  closeChartAdvice?.();
  try {
    await (await grid).chartSelection();
  } catch (error) {
    closeChartAdvice = notify({ text: messageOf(error), kind: "warning" });
  }
}
