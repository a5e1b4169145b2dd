import { existsSync } from "node:fs";
import { startServer } from "../../src/cli/server";
import { FAMILIES } from "../../src/demand/families";
import { EXAMPLES } from "../../src/functions/examples";
import { INPUTS } from "../../src/model/inputs";
import { axeViolations, launchBrowser, newPage, PATIENCE } from "../support/browser";
import { builtFile, DIST } from "../support/build";
import { metadata } from "../support/functions";

jest.setTimeout(3 * PATIENCE);

let server;
let browser;
let page;
let problems;

beforeAll(async () => {
  server = await startServer(DIST, 0);
  browser = await launchBrowser();
  ({ page, problems } = await newPage(browser));
  await page.goto(`${server.url}help.html`);
});
afterAll(async () => {
  server?.close();
  await browser?.close();
});

test("each function's helpUrl leads to its description, parameters and example", async () => {
  const served = await (await fetch(`${server.url}functions.json`)).json();
  for (const { id, helpUrl, description, parameters } of served.functions) {
    await page.goto(helpUrl);
    const entry = await page.locator(":target").textContent();
    const names = parameters.filter(({ repeating }) => !repeating).map(({ name }) => name);
    for (const text of [`SHELFLIFE.${id}(`, description, ...names, EXAMPLES[id].formula]) {
      expect(entry).toContain(text);
    }
  }
});

test("every argument, option and family of demand is explained", async () => {
  const text = await page.locator("main").textContent();
  for (const { help } of Object.values(INPUTS)) expect(text).toContain(help);
  for (const { description } of FAMILIES) expect(text).toContain(description);
});

test("every link within the site leads somewhere", async () => {
  const targets = await page
    .locator("a:not([href^='https:'])")
    .evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  const ids = await page.locator("[id]").evaluateAll((all) => all.map(({ id }) => `#${id}`));
  expect(new Set(ids).size).toBe(ids.length);
  expect(targets.length).toBeGreaterThan(metadata.functions.length);
  expect(targets.filter((to) => !ids.includes(to) && !existsSync(builtFile(to)))).toEqual([]);
});

test.each([
  [1280, "light"],
  [320, "dark"],
])("at %i px in a %s theme it is accessible, and fits", async (width, colorScheme) => {
  await page.setViewportSize({ width, height: 800 });
  await page.emulateMedia({ colorScheme });
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  expect(problems).toEqual([]);
});
