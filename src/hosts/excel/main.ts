import { canBorrow } from "./borrowing";
import { isOnTheWeb } from "./platform";

async function start(): Promise<void> {
  if (typeof Office === "undefined") return showNotice("offline");
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) return showNotice("outside-excel");
  if (!(await canBorrow())) return showNotice("updating");

  // In the same file, but not run until there is something to borrow.
  const { createPane } = await import(/* webpackMode: "eager" */ "./pane");
  document.getElementById("notices")?.replaceWith(await createPane());
}

/** The notices stand in taskpane.html. */
function showNotice(id: "offline" | "outside-excel" | "updating" | "failed"): void {
  for (const notice of document.querySelectorAll<HTMLElement>("#notices section")) {
    notice.hidden = notice.id !== id;
  }
}

// Before anything is awaited, since a formula may be called as soon as Office is ready.
globalThis.shelflifeIsOnTheWeb = isOnTheWeb;

start().catch((error: unknown) => {
  showNotice("failed");
  console.error(error);
});
