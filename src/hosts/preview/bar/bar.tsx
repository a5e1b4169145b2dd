/** The buttons in the banner, their keys, and files that are dropped on the page. */
import { render } from "preact";
import { NOT_KEPT } from "../keeping/claim";
import { element } from "../page";
import { addChart, openFiles, type Page, saveFile } from "./actions";
import "./bar.css";
import { notify } from "./notices";
import { Workbooks } from "./workbooks";

const EXTENSIONS = ".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt";

export function showBar(page: Page): void {
  const { keeper } = page;
  const chooser = Object.assign(document.createElement("input"), {
    type: "file",
    accept: EXTENSIONS,
    multiple: true,
    hidden: true,
    onchange(): void {
      openFiles(page, [...(chooser.files ?? [])]);
      // Otherwise choosing the same file again is no change.
      chooser.value = "";
    },
  });
  element("bar").after(chooser);
  const open = (): void => chooser.click();
  const save = (): void => saveFile(page);
  render(
    <>
      <button
        onClick={open}
        title="xlsx, xlsm, xls, ods, CSV or TSV. You can also drop files here."
      >
        Open…
      </button>
      <button onClick={save}>Save as xlsx</button>
      <button onClick={(): void => void addChart(page)} title="Chart the selected cells">
        Chart
      </button>
      {keeper.claim.store && <Workbooks keeper={keeper} store={keeper.claim.store} />}
    </>,
    element("bar"),
  );
  takeKeys({ o: open, s: save });
  takeDrops((files) => openFiles(page, files));

  if (keeper.claim.remark) notify({ text: keeper.claim.remark, kind: "warning" });
  let closeFailure: (() => void) | undefined;
  keeper.onFailure = (isFailing): void => {
    closeFailure?.();
    const text = `${NOT_KEPT} Its storage may be full: delete some under Workbooks.`;
    if (isFailing) closeFailure = notify({ text, kind: "error" });
  };
}

/** With Ctrl, or Command on a Mac. The browser's own would save the page, or leave it. */
function takeKeys(actions: Partial<Record<string, () => void>>): void {
  const onKey = (event: KeyboardEvent): void => {
    const isPlain = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    const action = isPlain && actions[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  addEventListener("keydown", onKey, { capture: true });
}

function takeDrops(open: (files: File[]) => void): void {
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") open([...event.dataTransfer.files]);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, onDrag, { capture: true });
  }
}
