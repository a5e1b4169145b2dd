/** The page around the grid and the pane. */
import "./page.css";

export function element(
  id: "grid" | "pane" | "status" | "bar" | "notices" | "charts",
): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

/** The grid keeps the Tab key for itself, so F6 moves between it and the pane, as in Excel. */
export function switchFocusOnF6(focusGrid: () => void): void {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "F6") return;
    event.preventDefault();
    if (element("pane").contains(document.activeElement)) focusGrid();
    else element("pane").focus();
  };
  addEventListener("keydown", onKey, { capture: true });
}

/** Resolves once what has been rendered is on the screen, or at once in a tab that is not shown. */
export function painted(): Promise<void> {
  return new Promise((resolve) => {
    if (document.hidden) resolve();
    else requestAnimationFrame(() => setTimeout(resolve));
  });
}
