import { axeViolations } from "../support/browser";
import { useTaskPane } from "./host/in-browser";

const open = useTaskPane();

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
