import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { startServer } from "../../src/cli/server";
import { DIST } from "../support/build";
import { type Preview, usePreview } from "../support/preview";
import { FIRST_ANSWER, paneOf } from "../taskpane/pane";

const openPreview = usePreview();

describe("under a sub-path, on a small laptop", () => {
  const site = mkdtempSync(path.join(tmpdir(), "shelflife-preview-"));
  const requests: string[] = [];
  let server;
  let home: string;
  let tab: Preview;

  beforeAll(async () => {
    cpSync(DIST, path.join(site, "tools/shelflife"), { recursive: true });
    server = await startServer(site, 0);
    home = `${server.url}tools/shelflife/`;
    tab = await openPreview({ viewport: { width: 1024, height: 600 } }, (opened) => {
      opened.page.on("response", (response) =>
        requests.push(`${response.status()} ${response.url()}`),
      );
      return opened.load(`${home}index.html`);
    });
  });
  afterAll(() => {
    server?.close();
    rmSync(site, { recursive: true });
  });

  test("it opens on the paper's examples, live beside the published figures", async () => {
    expect(await tab.sheetNames()).toEqual([
      "Paper examples",
      "Sample catalogue",
      "Sample sales",
      "Sheet1",
    ]);
    const rows = await tab.values();
    const header = rows.find(([first]) => first === "Example");
    const column = (name: string) =>
      rows
        .filter(([first]) => /^Example \d$/.test(`${first}`))
        .map((row) => row[header.indexOf(name)]);
    const published = [20, 1, 9.6893, 13.9555, 3.646, 4.502, 3.704, 3];
    expect(column("T* in the paper")).toEqual(published);
    expect(column("Best cycle T*")).toEqual(published.map((cycle) => expect.closeTo(cycle, 3)));

    await tab.type(await tab.find("Example 3", header.indexOf("Holding cost")), "0.02");
    const cycle = await tab.find("Example 3", header.indexOf("Best cycle T*"));
    expect(await tab.value(cycle)).toBeCloseTo(13.9555, 4);
  });

  test("it says what it is, and links to the help", async () => {
    const banner = tab.page.locator(".banner");
    expect(await banner.innerText()).toMatch(/Preview[^]*kept in this browser/);
    const help = await banner.getByRole("link", { name: "Help" }).evaluate((link) => link["href"]);
    expect(help).toBe(`${home}help.html`);
    expect((await fetch(help)).ok).toBe(true);
    expect(await tab.axe(".banner")).toEqual([]);
  });

  test("it loads the add-in's own functions, and nothing from outside its folder", () => {
    expect(requests).toContain(`200 ${home}functions.js`);
    expect(requests.filter((request) => !request.startsWith(`200 ${home}`))).toEqual([]);
  });

  test("the grid and the pane fit in the window", async () => {
    const size = await tab.page
      .locator("html")
      .evaluate((page) => [page.scrollWidth, page.scrollHeight]);
    expect(size).toEqual([1024, 600]);
    expect((await tab.pane.boundingBox()).width).toBeGreaterThanOrEqual(320);
  });

  test("F6 moves between the grid and the pane, and keys go only where the focus is", async () => {
    const { keyboard } = tab.page;
    await tab.showSheet("Sheet1");
    await tab.set("A1", "kept");
    await tab.click("A1");
    await keyboard.press("F6");
    expect(await tab.pane.evaluate((pane) => pane.contains(document.activeElement))).toBe(true);

    await tab.pane.getByRole("textbox").first().focus();
    for (const key of ["Backspace", "Delete", "7", "Enter", "ControlOrMeta+Z"])
      await keyboard.press(key);
    expect(await tab.values()).toEqual([["kept"]]);

    await keyboard.press("F6");
    await keyboard.type("typed\n");
    await tab.drawn();
    expect(await tab.values()).toEqual([["typed"]]);
  });
});

test("the pane answers before the grid has come, which says so if it cannot", async () => {
  let giveUp: () => void;
  const failing = new Promise<void>((resolve) => (giveUp = resolve));
  const opened = await openPreview({}, async ({ page }, url) => {
    await page.route("**/functions.js", (route) => failing.then(() => route.abort()));
    await page.goto(url, { waitUntil: "commit" });
  });
  expect(await paneOf(opened).answer()).toBe(FIRST_ANSWER);
  await paneOf(opened).fill({ "Order cost": "20" });
  expect(await paneOf(opened).answer()).toMatch(/^Order 116 units every 6 days/);
  giveUp();
  const message = "The preview could not start. functions.js could not be loaded.";
  await opened.page.getByText(message).waitFor();
});
