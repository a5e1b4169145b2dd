import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { listFiles } from "../../src/cli/build-files";
import { axeViolations } from "../support/browser";
import { builtFile, DIST } from "../support/build";
import { metadata } from "../support/functions";
import { SCREEN_TITLES, showScreen } from "../support/screens";
import { before, failure } from "./host/excel";
import { useTaskPane } from "./host/in-browser";
import { HOSTED_FOLDER } from "./host/office-js";

const BUILT = listFiles(DIST);
const DARK_OFFICE = 0x262626;
const LIGHT_OFFICE = 0xf3f3f3;
const open = useTaskPane();

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const answer = (page) => page.getByRole("status", { name: "Answer" }).innerText();
const productName = (page) => page.getByLabel("Product name");

async function writeReport(page) {
  await showScreen(page, "Report");
  await press(page, "Write product report");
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

describe("from the start of Excel to a plan", () => {
  let page, problems, requests, model, executor, siteUrl, refusedTelemetry;
  beforeAll(async () => {
    ({ page, problems, requests, model, executor, siteUrl } = await open({
      host: { allowsLogging: true, background: DARK_OFFICE },
      colorScheme: "light",
      prepare: (blank) => void (refusedTelemetry = refusal(blank)),
    }));
  });
  afterEach(() => expect(problems).toEqual([]));

  test("the pane opens on the paper's answer, with at most five questions for tabs", async () => {
    expect(await answer(page)).toContain("Order 185 units every 9.7 days");
    const tabs = await page.locator(".tabs button").allInnerTexts();
    expect(tabs.length).toBeLessThanOrEqual(5);
    expect(tabs.filter((name) => !name.endsWith("?"))).toEqual([]);
    expect(await axeViolations(page)).toEqual([]);
  });

  test("it has done so without what Safari 15 lacks", async () => {
    expect(await page.evaluate("[[].at, window.structuredClone]")).toEqual([undefined, undefined]);
    await expect(page.evaluate('RegExp("(?<=a)")')).rejects.toThrow("invalid group");
  });

  test("what Excel has loaded by then is at most 200 kB gzipped", async () => {
    await page.waitForLoadState("networkidle");
    const prefix = `GET ${siteUrl}`;
    const files = requests.flatMap((request) => request.split(prefix)[1] ?? []);
    expect(files).toEqual(expect.arrayContaining(["functions.js", "taskpane.js"]));
    // Excel fetches the functions' metadata by itself.
    const sizes = [...files, "functions.json"].map(
      (file) => gzipSync(readFileSync(builtFile(file))).length,
    );
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(200_000);
  });

  test("a dark Office theme wins over the system's", async () => {
    expect(await isDark(page)).toBe(true);
  });

  test("the page has every function, and answers formulas", async () => {
    const associated = await page.evaluate("Object.keys(CustomFunctions._association.mappings)");
    expect(associated).toHaveLength(metadata.functions.length);
    const answered = new Promise((resolve) => (executor.onResults = resolve));
    await page.waitForFunction(() => handlers.has(5));
    await page.evaluate(() => {
      const item = [2, 1, 0.05, 50, 30, "exponential", 20, 0.01].map((value) => [[value]]);
      const message = [1, "OPTIMAL_T", [...item, null], "Sheet1!A1", 0];
      handlers.get(5)({ entries: [{ messageCategory: 1, messageType: 1000, message }] });
    });
    expect(await answered).toEqual([[1, true, [[expect.closeTo(9.6893, 4)]]]]);
  });

  test("a screen that cannot be fetched says so, and comes on a second try", async () => {
    await productName(page).fill("Secret salad");
    await page.route("**/taskpane/*.js", (route) => route.abort());
    await showScreen(page, "Report");
    await page.getByRole("alert").getByText("could not be loaded. Check your connection").waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await page.unroute("**/taskpane/*.js");
    await press(page, "Try again");
    await page.getByRole("button", { name: "Write product report" }).waitFor();
  });

  test("a protected workbook gets a message in the pane, and no sheet", async () => {
    model.protection.protected = true;
    await writeReport(page);
    await page.getByText("Turn off Review > Protect Workbook").waitFor();
    expect(model.sheets).toHaveLength(1);
    model.protection.protected = false;
  });

  test("a report says what Excel left undone, and takes the inputs into the workbook", async () => {
    before(executor, "Worksheet.activate", failure("GeneralException"));
    await writeReport(page);
    await page.getByText("salad”. Excel could not bring it to the front.").waitFor();
    expect(model.sheets[1].name).toBe("Report - Secret salad");
    expect(model.sheets[1].charts.items).toHaveLength(3);
    await page.getByText("not in the workbook yet").waitFor({ state: "detached" });
    expect(await page.evaluate('settings["ShelfLife.state"]')).toContain("Secret salad");
  });

  test("a formula goes in the selected cell", async () => {
    await showScreen(page, "Formula");
    await press(page, "Insert in selected cell");
    await page.getByText("Inserted in A1").waitFor();
    expect(model.sheets[0].cells[0][0].formula).toMatch(/^=SHELFLIFE\.OPTIMAL_T\(/);
  });

  test("a list is planned", async () => {
    model.sheets[0].type(0, 0, [
      ["Product", "Price", "Cost", "Holding", "Order cost", "Shelf life", "Daily sales"],
      ["Secret soup", 2, 1, 0.05, 50, 30, 20],
    ]);
    await showScreen(page, "Plan");
    await press(page, "Write plan");
    await page.getByText("Added the sheet").waitFor();
    expect(JSON.stringify(model.sheets[2].cells)).toContain("SHELFLIFE.PLAN(");
  });

  test("every screen opens", async () => {
    for (const title of SCREEN_TITLES) {
      await showScreen(page, title);
      expect([title, ...(await page.locator("[role=alert]").allInnerTexts())]).toEqual([title]);
    }
  });

  test("nothing has left the machine but the request for Office.js", async () => {
    expect(await refusedTelemetry).toContain("pipe.aria.microsoft.com");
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
  });
});

test("typing spares the Undo list, outlasts a reload, and goes in the workbook on request", async () => {
  const { page } = await open({ host: { url: "https://example.com/Orders.xlsx" } });
  await page.clock.install();
  await productName(page).fill("Crème fraîche");
  await page.clock.runFor(5000);
  await page.evaluate(() => window.dispatchEvent(new Event("pagehide")));
  expect(await page.evaluate("canUndo")).toBe(true);
  await page.reload();
  expect(await productName(page).inputValue()).toBe("Crème fraîche");
  expect(await axeViolations(page, ".held-notice")).toEqual([]);
  await press(page, "Save inputs");
  await page.getByText("not in the workbook yet").waitFor({ state: "detached" });

  const host = { settings: await page.evaluate("settings"), background: LIGHT_OFFICE };
  const elsewhere = await open({ host, colorScheme: "dark" });
  expect(await productName(elsewhere.page).inputValue()).toBe("Crème fraîche");
  expect(await isDark(elsewhere.page)).toBe(false);
});

test("the pane never runs on the functions.js of another release", async () => {
  const body = readFileSync(builtFile("functions.js"), "utf8").replace(/edition:"/, "$&older ");
  const serveOlder = (page, pattern) => page.route(pattern, (route) => route.fulfill({ body }));
  const { page, problems } = await open({
    prepare: (blank) => serveOlder(blank, "**/functions.js"),
  });
  expect(await answer(page)).toContain("Order 185 units");
  await serveOlder(page, "**/functions.js?*");
  await page.reload();
  await page.getByText("ShelfLife is being updated").waitFor();
  expect(problems).toEqual([]);
});

describe("a page that cannot be the pane", () => {
  async function expectAdvice(page, message) {
    await page.getByText(message).waitFor();
    expect(await axeViolations(page)).toEqual([]);
    const links = await page
      .locator("section:not([hidden]) a")
      .evaluateAll((all) => all.map(({ href }) => href));
    expect(links).toHaveLength(2);
    for (const link of links) expect((await page.request.get(link)).status()).toBe(200);
  }

  test("says so outside Excel, and still does not let Office.js send usage data", async () => {
    let refused;
    const prepare = (blank) => void (refused = refusal(blank));
    const { page, problems } = await open({ host: null, prepare });
    await expectAdvice(page, "works only inside Excel");
    expect(await refused).toContain("telemetryservice");
    expect(problems).toEqual([]);
  });

  test("says what to do offline", async () => {
    const { page, problems } = await open({ host: null, isOnline: false });
    await expectAdvice(page, "could not load Office.js");
    expect(problems).toEqual([]);
  });
});
