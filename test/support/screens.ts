import type { Locator, Page } from "playwright-core";
import { SCREENS } from "../../src/taskpane/screens";

// Only the titles are wanted here, and Jest cannot load a screen's styles.
jest.mock("../../src/taskpane/product/product-screen", () => ({}));
jest.mock("../../src/taskpane/shell/on-demand", () => ({ onDemand() {} }));

export const SCREEN_TITLES = SCREENS.map(({ title }) => title);

/** Clicks through to the screen with this title, and waits until it has loaded. */
export async function showScreen(pane: Page | Locator, title: string) {
  const { tab } = SCREENS.find((screen) => screen.title === title);
  const hasSiblings = SCREENS.some((screen) => screen.tab === tab && screen.title !== title);
  for (const name of hasSiblings ? [tab, title] : [tab]) {
    await pane.getByRole("tab", { name, exact: true }).click();
  }
  await pane.locator(".loading").waitFor({ state: "detached" });
}
