import { type JSX, render } from "preact";
import { element } from "../page";

export interface Notice {
  readonly text: string;
  readonly kind?: "warning" | "error";
  /** Of work under way, from 0 to 1. The notice cannot be closed meanwhile. */
  readonly progress?: number;
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** How long good news stays. */
const BRIEF_MILLISECONDS = 6000;

const shown = new Map<symbol, Notice>();

/** Shows a notice over the foot of the grid. The function returned changes or removes it. */
export function notify(first: Notice): (next?: Notice) => void {
  const key = Symbol();
  const change = (notice?: Notice): void => {
    if (notice) shown.set(key, notice);
    else shown.delete(key);
    draw();
    if (!notice || notice.kind || notice.action || notice.progress !== undefined) return;
    setTimeout(() => shown.get(key) === notice && change(), BRIEF_MILLISECONDS);
  };
  change(first);
  return change;
}

function draw(): void {
  const close = (key: symbol): void => {
    shown.delete(key);
    draw();
  };
  render(
    [...shown].map(([key, notice]) => (
      <NoticeView key={key} {...notice} onClose={(): void => close(key)} />
    )),
    element("notices"),
  );
}

function NoticeView(props: Notice & { readonly onClose: () => void }): JSX.Element {
  const { text, kind, progress, action, onClose } = props;
  return (
    <div class={`notice ${kind ?? ""}`} role={kind === "error" ? "alert" : undefined}>
      <p>{text}</p>
      {progress !== undefined && <progress value={progress || undefined} aria-label={text} />}
      {action && <button onClick={action.run}>{action.label}</button>}
      {progress === undefined && (
        <button class="close" aria-label="Close the notice" onClick={onClose}>
          ×
        </button>
      )}
    </div>
  );
}
