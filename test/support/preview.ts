/** Drives the production preview in dist/, served by the product's own server. */
import { existsSync } from "node:fs";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { startServer, type Server } from "../../src/cli/server";
import type { Sheet } from "../../src/reports/sheet";
import { axeViolations, launchBrowser, newPage, PATIENCE } from "./browser";
import { builtFile, DIST } from "./build";
import { PreviewGrid } from "./preview-grid";

export class Preview extends PreviewGrid {
  constructor(
    page: Page,
    readonly problems: string[],
  ) {
    super(page);
  }

  get pane() {
    return this.page.locator("#pane");
  }

  /** Makes the pane as narrow as it must work: 320 px. */
  async narrowPane() {
    await this.page.addStyleTag({ content: "#pane { width: 320px; border: 0 }" });
  }

  async setTheme(theme: "light" | "dark", forcedColors: "none" | "active") {
    await this.page.emulateMedia({ forcedColors });
    await this.page.evaluate((theme) => (document.documentElement.dataset.theme = theme), theme);
  }

  /** Loads the page, or loads it again, and waits until it has started. */
  async load(url = this.page.url()) {
    await this.page.goto(url);
    await this.page.locator("#status").waitFor({ state: "detached" });
  }

  /** Another tab of the same browser profile, on the same address. */
  async newTab() {
    const page = await this.page.context().newPage();
    page.on("pageerror", (error) => this.problems.push(error.stack ?? error.message));
    const tab = new Preview(page, this.problems);
    await tab.load(this.page.url());
    return tab;
  }

  /** Waits until the browser has stored the latest changes. */
  async kept() {
    await this.calculated();
    await this.page.evaluate(() => preview.kept());
  }

  /** Writes a report as the pane would. Resolves to the name that the sheet got. */
  async addSheet(sheet: Sheet) {
    const blocks = sheet.blocks.map(({ row, column, rowCount, columnCount }, index) => ({
      area: { row, column, rowCount, columnCount },
      rows: Array.from({ length: rowCount }, (_, down) => sheet.blocks[index].rowAt(down)),
    }));
    const name = await this.page.evaluate(
      (text) => {
        const sent = JSON.parse(text);
        const blocks = sent.blocks.map(({ area, rows }) => ({ ...area, rowAt: (at) => rows[at] }));
        return preview.workbook.addSheet({ ...sent, blocks });
      },
      JSON.stringify({ ...sheet, blocks }),
    );
    await this.calculated();
    return name;
  }

  /** The charts on the active sheet, as assistive technology names them. */
  async charts() {
    await this.drawn();
    return this.page
      .locator(".sheet-chart")
      .evaluateAll((charts) => charts.map((chart) => chart.getAttribute("aria-label")));
  }

  /** The message shown beside the selected cell, after a click on `address` if given. */
  async errorMessage(address?: string) {
    await this.calculated();
    if (address) await this.click(address);
    await this.drawn();
    const message = this.page.locator("div:text-is('Error') + div");
    return (await message.isVisible()) ? message.textContent() : null;
  }

  /** What the grid has painted in a cell, once fitted to its column. */
  async drawnText(address: string) {
    await this.drawn();
    return this.onRange(address, (range) => {
      const { stylesCache } = preview.api.getActiveWorkbook().getActiveSheet().getSkeleton();
      return stylesCache.fontMatrix.getValue(range.getRow(), range.getColumn()).displayText;
    });
  }

  /** Waits until the cell is painted in the colour, given as "#rrggbb". */
  async waitForFill(address: string, colour: string) {
    const { startX, startY } = await this.onRange(address, (range) => range.getCell());
    await this.page.waitForFunction(
      ([canvas, x, y, colour]) => {
        const pixel = [...canvas.getContext("2d").getImageData(x, y, 1, 1).data.slice(0, 3)];
        return `#${pixel.map((part) => part.toString(16).padStart(2, "0")).join("")}` === colour;
      },
      [await this.canvas.elementHandle(), startX + 4, startY + 4, colour] as const,
    );
  }

  axe(selector = "#pane", onlyRules?: string[]) {
    return axeViolations(this.page, selector, onlyRules);
  }

  close() {
    return this.page.context().close();
  }
}

/**
 * Call at the top of a test file, for a function that opens a fresh preview. An uncaught error or
 * an outside request in any of them fails the test during which it happened.
 */
export function usePreview() {
  let server: Server;
  let browser: Browser;
  const opened: Preview[] = [];

  jest.setTimeout(3 * PATIENCE);
  beforeAll(async () => {
    if (!existsSync(builtFile("preview.js"))) throw new Error('Run "npm run build" first.');
    server = await startServer(DIST, 0);
    browser = await launchBrowser();
  });
  afterEach(() => {
    expect(opened.flatMap(({ problems }) => problems.splice(0))).toEqual([]);
  });
  afterAll(async () => {
    server?.close();
    await browser?.close();
  });

  /** `load` may first prepare the page, or send it elsewhere. */
  return async (
    options?: BrowserContextOptions,
    load = (preview: Preview, url: string): Promise<unknown> => preview.load(url),
  ) => {
    const { page, problems } = await newPage(browser, options);
    const preview = new Preview(page, problems);
    opened.push(preview);
    await load(preview, server.url);
    return preview;
  };
}
