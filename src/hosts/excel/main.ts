import { mountPane } from "../../taskpane/mount";
import { followOfficeTheme } from "./theme";
import { excelWorkbook, isOnTheWeb } from "./workbook";

async function start(): Promise<void> {
  if (typeof Office === "undefined") return showNotice("offline");
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) return showNotice("outside-excel");

  const workbook = await excelWorkbook();
  const element = document.createElement("main");
  element.id = "pane";
  followOfficeTheme(element);
  mountPane(element, workbook);
  document.getElementById("notices")?.replaceWith(element);
}

/** The notices stand in taskpane.html. */
function showNotice(id: "offline" | "outside-excel" | "failed"): void {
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
