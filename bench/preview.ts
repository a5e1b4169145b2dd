/** The preview in a headless browser, each run with a fresh profile and so with nothing cached. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { startServer } from "../src/cli/server";
import { xlsxChunks } from "../src/files/workbook/write/xlsx";
import type { Scripting } from "../src/hosts/preview/scripting";
import { PROJECT } from "./add-in";
import { catalogueRows } from "./products";
import { judged, printTable } from "./table";

/** In the page. */
declare const preview: Scripting;

const DIST = join(PROJECT, "dist");
const RUNS = { start: 5, file: 3 };
const ROWS = 100_000;

type Seconds<Name extends string> = Record<Name, number>;
type Trial<Name extends string> = (page: Page, url: string) => Promise<Seconds<Name>>;

/** Runs in the page. Times count from the request for it, to the frame that shows the result. */
async function watchStart(): Promise<Seconds<"answer" | "grid" | "stall">> {
  let stall = 0;
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) stall = Math.max(stall, duration / 1000);
  }).observe({ type: "longtask" });
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  const timeOf = async (isShown: () => unknown): Promise<number> => {
    do await frame();
    while (!isShown());
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() / 1000;
  };
  const answer = await timeOf(() =>
    document.querySelector("[aria-label=Answer]")?.textContent?.includes("Order"),
  );
  await timeOf(() => !document.getElementById("status"));
  await preview.calculated();
  return { answer, grid: await timeOf(() => true), stall };
}

const start: Trial<"answer" | "grid" | "stall"> = async (page, url) => {
  await page.addInitScript(`globalThis.started = (${String(watchStart)})()`);
  await page.goto(url);
  return page.evaluate("started");
};

function openAndSave(name: string, bytes: Buffer): Trial<"open" | "save"> {
  return async (page, url) => {
    const secondsUntil = async (notice: string): Promise<number> => {
      const since = performance.now();
      await page.locator("#notices").getByText(notice).waitFor();
      return (performance.now() - since) / 1000;
    };
    await start(page, url);
    await page.locator("[type=file]").setInputFiles({ name, mimeType: "", buffer: bytes });
    const open = await secondsUntil(`Opened ${name}`);
    await page.evaluate(() => preview.kept());
    const [save] = await Promise.all([secondsUntil("Saved as"), page.keyboard.press("Control+s")]);
    return { open, save };
  };
}

/** The median of each time. */
async function measure<Name extends string>(
  runs: number,
  trial: Trial<Name>,
): Promise<(name: Name) => number> {
  // Loaded only here, since it would add to the memory that the other parts measure.
  const { launchBrowser, newPage } = await import("../test/support/browser");
  const [server, browser] = await Promise.all([startServer(DIST, 0), launchBrowser()]);
  const results: Seconds<Name>[] = [];
  try {
    for (let run = 0; run < runs; run++) {
      const { page } = await newPage(browser);
      results.push(await trial(page, server.url));
      await page.context().close();
    }
  } finally {
    server.close();
    await browser.close();
  }
  return (name) => results.map((one) => one[name]).sort((a, b) => a - b)[(runs - 1) / 2];
}

/** The pane's page, the files of ours that it names, and the functions' metadata. */
function kilobytesForExcel(): number {
  const page = readFileSync(join(DIST, "taskpane.html"), "utf8");
  const named = [...page.matchAll(/(?:src|href)="([\w/-]+\.(?:js|css|png))"/g)];
  return [...new Set(["taskpane.html", "functions.json", ...named.map(([, file]) => file)])]
    .map((file) => gzipSync(readFileSync(join(DIST, file))).length / 1000)
    .reduce((sum, size) => sum + size);
}

export async function previewTimes(): Promise<void> {
  const list = [...catalogueRows(ROWS)];
  const rows = list.map((row) => row.map((value) => ({ value })));
  const files = {
    csv: Buffer.from(list.map((row) => `${row.join(",")}\n`).join("")),
    xlsx: await buffer(xlsxChunks({ sheets: [{ name: "Products", rows }] })),
  };
  const started = await measure(RUNS.start, start);
  const csv = await measure(RUNS.file, openAndSave("list.csv", files.csv));
  const xlsx = await measure(RUNS.file, openAndSave("list.xlsx", files.xlsx));
  const size = `${ROWS.toLocaleString("en-US")} rows of ${list[0].length} columns`;
  printTable(
    "The preview, and what Excel loads",
    ["What", "Measured"],
    [
      ["Seconds until the pane shows its answer", judged(started("answer"), "at most", 1)],
      ["Seconds until the grid has calculated its examples", started("grid")],
      ["Longest stall of the pane meanwhile, seconds", started("stall")],
      [`Seconds to open ${size}, as CSV`, judged(csv("open"), "at most", 10)],
      ["The same as xlsx", judged(xlsx("open"), "at most", 10)],
      ["Seconds to save them", xlsx("save")],
      ["What Excel loads at the start, kB gzipped", judged(kilobytesForExcel(), "at most", 200)],
    ],
  );
}
