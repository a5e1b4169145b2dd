import { messageOf } from "../../taskpane/messages";
import { showBar } from "./bar/bar";
import { loadCustomFunctions } from "./custom-functions";
import type { Grid } from "./grid";
import { claimWorkbook } from "./keeping/claim";
import { Keeper } from "./keeping/keeper";
import { element, painted, switchFocusOnF6 } from "./page";
import { paneWorkbook, showPane } from "./pane";

async function start(): Promise<void> {
  const keeper = new Keeper(await claimWorkbook());
  const grid: Promise<Grid> = painted().then(async () => {
    const [functions, { startGrid }] = await Promise.all([loadCustomFunctions(), import("./grid")]);
    return startGrid(functions, keeper, workbook);
  });
  const workbook = paneWorkbook(grid, keeper);
  showPane(workbook);
  showBar({ grid, keeper, restartPane: () => showPane(workbook) });
  const started = await grid;
  switchFocusOnF6(() => started.focus());
}

start().then(
  () => element("status").remove(),
  (error: unknown) => {
    console.error(error);
    element("status").textContent = `The preview could not start. ${messageOf(error)}`;
  },
);
