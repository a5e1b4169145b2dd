import { type Preview, usePreview } from "../support/preview";
import { SCREEN_TITLES } from "../support/screens";
import { paneOf } from "../taskpane/pane";

const openPreview = usePreview();
let preview: Preview;
let pane: ReturnType<typeof paneOf>;

beforeAll(async () => {
  preview = await openPreview();
  pane = paneOf(preview);
  await preview.narrowPane();
});

const focused = () =>
  preview.page.evaluate(() => {
    const element = document.activeElement as HTMLInputElement;
    return (element.ariaLabel ?? element.labels?.[0]?.textContent ?? element.textContent).trim();
  });

/** Presses Tab until the focus is on `name`. No stop on the way may be hidden behind the answer. */
async function tabTo(name: string, key = "Tab") {
  for (let presses = 0; presses < 40; presses++) {
    await preview.page.keyboard.press(key);
    const isInSight = await preview.page.evaluate(() => {
      const { x, y, width, height } = document.activeElement.getBoundingClientRect();
      return document.activeElement.contains(
        document.elementFromPoint(x + width / 2, y + height / 2),
      );
    });
    const stop = await focused();
    expect({ stop, isInSight }).toEqual({ stop, isInSight: true });
    if (stop.startsWith(name)) return;
  }
  throw new Error(`Tab never reaches "${name}".`);
}

test("the keyboard alone gets from the inputs to a written table", async () => {
  const { keyboard } = preview.page;
  await preview.pane.focus();
  await tabTo("Sales when fresh");
  await keyboard.type("100");
  await tabTo("Exponential");
  await keyboard.press("ArrowLeft");
  await keyboard.press("ArrowLeft");
  await tabTo("Shape slider");
  await keyboard.press("Home");
  for (let step = 0; step < 10; step++) await keyboard.press("ArrowRight");
  expect(await pane.answer()).toContain("71.83 a day");

  await tabTo("Supplier and stock");
  await keyboard.press("Enter");
  await tabTo("Case size");
  await keyboard.type("24");
  expect(await pane.answer()).toContain("cases");
  await tabTo("Make a table");
  await keyboard.press("Enter");
  await tabTo("Scenarios");
  await keyboard.press("End");
  expect(await focused()).toBe("Paper");
  await keyboard.press("ArrowRight");
  await tabTo("Write scenario table");
  await keyboard.press("Enter");
  await pane.shows(/^Added the sheet/);
  expect(await preview.activeSheet()).toMatch(/^Scenarios/);
  expect(await focused()).toBe("Write scenario table");
});

/** What axe finds, and whatever reaches past the pane's right edge. */
async function faultsBy(onlyRules?: string[]) {
  const overflows = await preview.pane.evaluate((root) =>
    [root, ...root.querySelectorAll(".screen, .tabs, .tile")]
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => `${element.className} overflows`),
  );
  return [...overflows, ...(await preview.axe("#pane", onlyRules))];
}

/** A theme changes only colours, so the other rules need checking only once. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

test.each([
  ["light", "none", "rgb(255, 255, 255)", undefined],
  ["dark", "none", "rgb(41, 41, 41)", COLOUR_RULES],
  ["light", "active", "rgb(255, 255, 255)", COLOUR_RULES],
] as const)(
  "at 320 px, %s with forced colours %s, every screen is clean",
  async (theme, forcedColors, background, rules) => {
    const faults = () => faultsBy(rules);
    await preview.setTheme(theme, forcedColors);
    expect(await preview.pane.evaluate((root) => getComputedStyle(root).backgroundColor)).toBe(
      background,
    );

    await pane.go("Product");
    await pane.startFrom("Example 1");
    expect(await faults()).toEqual([]);
    await pane.fill({ "Unit cost": "x" });
    await pane.field("My table").check();
    await pane.button("Use selected table").click();
    await preview.pane.getByRole("alert").waitFor();
    expect(await faults()).toEqual([]);
    await pane.startFrom("Yoghurt");

    for (const screen of SCREEN_TITLES) {
      await pane.go(screen);
      if (screen === "Formula") {
        await preview.select("Paper examples!A1");
        await pane.button("Insert in selected cell").click();
        await pane.button("Keep it").waitFor();
      }
      expect({ screen, faults: await faults() }).toEqual({ screen, faults: [] });
    }
  },
);

test("where the host names no theme, the system's rules", async () => {
  await preview.page.emulateMedia({ forcedColors: "none", colorScheme: "dark" });
  const scheme = () => preview.pane.evaluate((root) => getComputedStyle(root).colorScheme);
  await preview.page.evaluate(() => (document.documentElement.dataset.theme = "light"));
  expect(await scheme()).toBe("light");
  await preview.page.evaluate(() => delete document.documentElement.dataset.theme);
  expect(await scheme()).toBe("dark");
});
