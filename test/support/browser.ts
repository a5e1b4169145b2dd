/** A headless browser that can reach this machine and nothing else. */
import type { AxeResults } from "axe-core";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";

const COMMANDS = [
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
  "microsoft-edge-stable",
];
const MAC_APPLICATIONS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];

const NO_BROWSER = `The browser tests need Chrome, Edge or Chromium, and found none. Do one of these:
  - run "npx playwright-core install chromium", which downloads one for the tests;
  - install one, on Debian with "sudo apt-get install chromium";
  - set SHELFLIFE_BROWSER to the full path of one that you have.`;

/** Generous, for a machine that is busy with other work. */
export const PATIENCE = 60_000;

function usualPlaces(platform: string, environment: NodeJS.ProcessEnv) {
  const within = (folders: (string | undefined)[], names: string[]) =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? path.join(folder, name) : [])));
  if (platform === "win32") {
    const { PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles32 } = environment;
    return within([PROGRAMFILES, programFiles32, LOCALAPPDATA], WINDOWS_PROGRAMS);
  }
  if (platform === "darwin") {
    const programs = MAC_APPLICATIONS.map((name) => `${name}.app/Contents/MacOS/${name}`);
    return within(["/Applications", path.join(homedir(), "Applications")], programs);
  }
  return within(environment.PATH?.split(path.delimiter) ?? [], COMMANDS);
}

export function findBrowser(
  platform: string = process.platform,
  environment = process.env,
  exists: (file: string) => boolean = existsSync,
) {
  const chosen = environment.SHELFLIFE_BROWSER;
  if (chosen && !exists(chosen)) throw new Error(`SHELFLIFE_BROWSER names no file: ${chosen}`);
  const found =
    chosen || [...usualPlaces(platform, environment), chromium.executablePath()].find(exists);
  if (!found) throw new Error(NO_BROWSER);
  return found;
}

export function launchBrowser() {
  // Without a graphics card the browser would imitate one, which is slower than going without.
  const args = ["--disable-quic", "--disable-gpu"];
  return chromium.launch({ executablePath: findBrowser(), args });
}

/**
 * A page with a profile of its own; close it with `page.context().close()`.
 * `problems` gathers its uncaught errors, and the outside requests that were blocked.
 */
export async function newPage(browser: Browser, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({
    viewport: { width: 1366, height: 768 },
    locale: "en-US",
    ...options,
  });
  context.setDefaultTimeout(PATIENCE);
  const problems: string[] = [];
  await context.route(
    (url) => url.hostname !== "localhost",
    (route) => {
      problems.push(`Blocked a request for ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  return { page, problems };
}

/** What axe finds wrong within the elements that `selector` matches, one line a fault. */
export async function axeViolations(page: Page, selector = "html", onlyRules?: string[]) {
  if (!(await page.evaluate("'axe' in window"))) {
    await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  }
  // Describing every element that passes would take longer than the checks.
  const options = { resultTypes: ["violations"], runOnly: onlyRules };
  const violations = await page.evaluate<AxeResults["violations"]>(
    `axe.run(...${JSON.stringify([selector, options])}).then(({ violations }) => violations)`,
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}
