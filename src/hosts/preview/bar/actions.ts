/** What the bar's buttons do, and what they tell the user. */
import { messageOf } from "../../../taskpane/messages";
import { counted, listed } from "../../../wording";
import { savedNameOf } from "../files/file-names";
import type { Opened } from "../files/open";
import type { Saved } from "../files/save";
import type { Grid } from "../grid";
import type { Keeper } from "../keeping/keeper";
import { type Notice, notify } from "./notices";

export interface Page {
  readonly grid: Promise<Grid>;
  readonly keeper: Keeper;
  readonly restartPane: () => void;
}

const MOST_SHEETS_NAMED = 3;
/** Time enough for the browser to start the download. */
const LINK_MILLISECONDS = 60_000;

/** Files are opened and saved one at a time, in the order asked for. */
let queue = Promise.resolve();

function inTurn(work: () => Promise<void>): void {
  queue = queue.then(work);
}

/** Files that are chosen together go into one workbook. */
export function openFiles(page: Page, files: readonly File[]): void {
  const { grid, keeper } = page;
  let follows = false;
  for (const file of files) {
    const cancelling = new AbortController();
    const { signal } = cancelling;
    const action = { label: "Cancel", run: (): void => cancelling.abort() };
    const text = `Opening ${file.name}…`;
    const change = notify({ text, progress: 0, action });
    const onProgress = (progress: number): void => change({ text, progress, action });
    inTurn(async () => {
      try {
        const opened = await (await grid).open(file, { keeper, follows, signal, onProgress });
        follows = true;
        change(openedNotice(file, opened));
        offerInputs(page, file, opened);
      } catch (error) {
        change(signal.aborted ? undefined : { text: messageOf(error), kind: "error" });
      }
    });
  }
}

function openedNotice({ name }: File, { way, sheetNames, remarks }: Opened): Notice {
  const done = {
    joined: `Added ${name} to this workbook, as ${sheetsCalled(sheetNames)}.`,
    "set aside": `Opened ${name}. What you had open is kept under Workbooks.`,
    dropped: `Opened ${name}.`,
  }[way];
  return { text: [done, ...remarks].join(" "), kind: remarks.length > 0 ? "warning" : undefined };
}

function sheetsCalled(names: readonly string[]): string {
  return names.length > MOST_SHEETS_NAMED
    ? `${counted(names.length)} sheets`
    : listed(names.map((name) => `"${name}"`));
}

/** A file that is added leaves the pane alone. Inputs that would be lost are a click away. */
function offerInputs({ keeper, restartPane }: Page, { name }: File, opened: Opened): void {
  const [before, saved] = [keeper.loadState(), opened.paneState];
  if (saved === undefined || JSON.stringify(saved) === JSON.stringify(before)) return;
  const use = (state: unknown): void => {
    keeper.saveState(state);
    restartPane();
  };
  const offer = (text: string, label: string, state: unknown): void => {
    if (state === null) return;
    const run = (): void => {
      close();
      use(state);
    };
    const close = notify({ text, action: { label, run } });
  };
  if (opened.way === "joined" && before !== null) {
    return offer(`${name} has other inputs for the pane.`, "Use them", saved);
  }
  use(saved);
  if (opened.way === "dropped")
    offer(`The pane has the inputs of ${name}.`, "Put mine back", before);
}

export function saveFile({ grid, keeper }: Page): void {
  const change = notify({ text: "Saving…", progress: 0 });
  inTurn(async () => {
    try {
      const saved = await (await grid).xlsx(() => keeper.loadState());
      const name = savedNameOf(keeper.title);
      const link = Object.assign(document.createElement("a"), {
        href: URL.createObjectURL(saved.file),
        download: name,
      });
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), LINK_MILLISECONDS);
      change(savedNotice(name, saved));
    } catch (error) {
      change({ text: `The workbook was not saved. ${messageOf(error)}`, kind: "error" });
    }
  });
}

function savedNotice(name: string, { leftOut, liveSheets }: Saved): Notice {
  const sentences = [
    `Saved as ${name}, among your downloads.`,
    liveSheets.length > 0 &&
      `Without ShelfLife, the formulas of ${sheetsCalled(liveSheets)} may show #NAME?. ` +
        "For a colleague, write plain formulas or values only.",
    leftOut.length > 0 && `Left out: ${leftOut.join("; ")}.`,
  ];
  const text = sentences.filter(Boolean).join(" ");
  return { text, kind: leftOut.length > 0 ? "warning" : undefined };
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
