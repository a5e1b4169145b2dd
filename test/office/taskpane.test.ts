import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { listFiles } from "../../src/cli/build-files";
import { axeViolations } from "../support/browser";
import { builtFile, DIST } from "../support/build";
import { SCREEN_TITLES, showScreen } from "../support/screens";
import { before, failure } from "./host/excel";
import { useTaskPane } from "./host/in-browser";
import { HOSTED_FOLDER } from "./host/office-js";

const BUILT = listFiles(DIST);
const open = useTaskPane();

const click = (page, role, name) => page.getByRole(role, { name, exact: true }).click();

async function writeReport(page) {
  await showScreen(page, "Report");
  await click(page, "button", "Write product report");
}

/** What the browser says when the page's policy next stops a request. */
const refusal = (page) =>
  page
    .waitForEvent("console", (message) => message.text().includes("Content Security Policy"))
    .then((message) => message.text());

const isDark = (page) =>
  page.locator("#pane").evaluate((pane) => {
    const [red] = getComputedStyle(pane).backgroundColor.match(/\d+/);
    return Number(red) < 128;
  });

test("in Excel the pane starts, and its page answers formulas", async () => {
  const { page, problems, executor } = await open();
  await page.getByRole("tab", { name: "Product" }).waitFor();
  expect(await axeViolations(page)).toEqual([]);

  const answered = new Promise((resolve) => (executor.onResults = resolve));
  await page.waitForFunction(() => handlers.has(5));
  await page.evaluate(() => {
    const item = [2, 1, 0.05, 50, 30, "exponential", 20, 0.01].map((value) => [[value]]);
    const message = [1, "OPTIMAL_T", [...item, null], "Sheet1!A1", 0];
    handlers.get(5)({ entries: [{ messageCategory: 1, messageType: 1000, message }] });
  });
  expect(await answered).toEqual([[1, true, [[expect.closeTo(9.6893, 4)]]]]);
  expect(problems).toEqual([]);
});

test("while a buyer works, nothing leaves the machine but the request for Office.js", async () => {
  const { page, problems, requests, model, siteUrl } = await open({
    host: { allowsLogging: true },
  });
  const refusedTelemetry = refusal(page);
  await page.getByLabel("Product name").fill("Secret salad");
  await writeReport(page);
  await click(page, "button", "Close");
  await showScreen(page, "Formula");
  model.sheets[0].activate();
  await click(page, "button", "Insert in selected cell");
  await page.getByText("Inserted in A1").waitFor();
  expect(model.sheets[0].cells[0][0].formula).toMatch(/^=SHELFLIFE\.OPTIMAL_T\(/);
  for (const title of [...SCREEN_TITLES, "Plan"]) await showScreen(page, title);
  model.sheets[0].type(0, 0, [
    ["Product", "Price", "Cost", "Holding", "Order cost", "Shelf life", "Daily sales"],
    ["Secret soup", 2, 1, 0.05, 50, 30, 20],
  ]);
  await click(page, "button", "Read selected cells");
  await click(page, "button", "Write plan");
  await click(page, "button", "Close");
  expect(await refusedTelemetry).toContain("pipe.aria.microsoft.com");

  expect(model.sheets[1].name).toBe("Report - Secret salad");
  expect(model.sheets[1].charts.items).toHaveLength(3);
  expect(JSON.stringify(model.sheets[2].cells)).toContain("SHELFLIFE.PLAN(");
  // Each is a plain download of a file: none has room for the user's data.
  const files = requests.map((request) =>
    request.replace(`GET ${siteUrl}`, "").replace(`GET ${HOSTED_FOLDER}`, "Microsoft's "),
  );
  const isFetchedOnDemand = (file) => /^(assets|taskpane)\//.test(file) && BUILT.includes(file);
  expect(files.filter((file) => !isFetchedOnDemand(file)).sort()).toEqual([
    "Microsoft's en-us/office_strings.js",
    "Microsoft's excel-win32-16.01.js",
    "Microsoft's office.js",
    "Microsoft's telemetry/oteljs_agave.js",
    "functions.js",
    "taskpane.css",
    "taskpane.html",
    "taskpane.js",
  ]);
  expect(problems).toEqual([]);
});

test("what Excel loads at the start is at most 200 kB gzipped", async () => {
  const { page, requests, siteUrl } = await open();
  await page.getByRole("status", { name: "Answer" }).waitFor();
  await page.waitForLoadState("networkidle");
  const files = BUILT.filter((file) => requests.includes(`GET ${siteUrl}${file}`));
  expect(files).toEqual(expect.arrayContaining(["functions.js", "taskpane.js"]));
  // Excel fetches the functions' metadata by itself.
  const sizes = [...files, "functions.json"].map(
    (file) => gzipSync(readFileSync(builtFile(file))).length,
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(200_000);
});

test("a screen that cannot be fetched says so, and comes on a second try", async () => {
  const { page, problems } = await open();
  await page.route("**/taskpane/*.js", (route) => route.abort());
  await showScreen(page, "Report");
  await page.getByRole("alert").getByText("could not be loaded. Check your connection").waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await page.unroute("**/taskpane/*.js");
  await click(page, "button", "Try again");
  await page.getByRole("button", { name: "Write product report" }).waitFor();
  expect(problems).toEqual([]);
});

test("outside Excel too, the page does not let Office.js send usage data", async () => {
  const { page, problems } = await open({ host: null });
  expect(await refusal(page)).toContain("telemetryservice");
  expect(problems).toEqual([]);
});

describe("the pane's inputs", () => {
  const name = (page) => page.getByLabel("Product name");

  async function expectSaved(page, text) {
    await page.getByText("not in the workbook yet").waitFor({ state: "detached" });
    const reopened = await open({ host: { settings: await page.evaluate("settings") } });
    expect(await name(reopened.page).inputValue()).toBe(text);
  }

  test("outlast a reload without costing the Undo list, and go in the workbook on request", async () => {
    const { page } = await open({ host: { url: "https://example.com/Orders.xlsx" } });
    await page.clock.install();
    await name(page).fill("Crème fraîche");
    await page.clock.runFor(5000);
    await page.evaluate(() => window.dispatchEvent(new Event("pagehide")));
    expect(await page.evaluate("canUndo")).toBe(true);
    await page.reload();
    expect(await name(page).inputValue()).toBe("Crème fraîche");
    expect(await axeViolations(page)).toEqual([]);
    await click(page, "button", "Save inputs");
    await expectSaved(page, "Crème fraîche");
  });

  test("go in the workbook with a report, which says what Excel left undone", async () => {
    const { page, executor } = await open();
    before(executor, "Worksheet.activate", failure("GeneralException"));
    await name(page).fill("Kefir");
    await writeReport(page);
    await page.getByText("“Report - Kefir”. Excel could not bring it to the front.").waitFor();
    await expectSaved(page, "Kefir");
  });
});

test("a protected workbook gets a message in the pane, and no sheet", async () => {
  const { page, model } = await open();
  model.protection.protected = true;
  await writeReport(page);
  await page.getByText("Turn off Review > Protect Workbook").waitFor();
  expect(model.sheets).toHaveLength(1);
});

test.each([
  ["dark", 0x262626, "light"],
  ["light", 0xf3f3f3, "dark"],
])("a %s Office theme wins over the system's", async (theme, background, colorScheme) => {
  const { page } = await open({ host: { background }, colorScheme });
  await page.getByRole("tab", { name: "Product" }).waitFor();
  expect(await isDark(page)).toBe(theme === "dark");
});

test.each([
  ["outside Excel", { host: null }, "works only inside Excel"],
  ["offline", { host: null, isOnline: false }, "could not load Office.js"],
])("%s the page says what to do, with links that work", async (_, situation, message) => {
  const { page, problems } = await open(situation);
  await page.getByText(message).waitFor();
  expect(await axeViolations(page)).toEqual([]);
  const links = await page.getByRole("link").evaluateAll((all) => all.map(({ href }) => href));
  expect(links).toHaveLength(2);
  for (const link of links) expect((await page.request.get(link)).status()).toBe(200);
  expect(problems).toEqual([]);
});
