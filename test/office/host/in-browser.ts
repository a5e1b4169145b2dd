/**
 * The production taskpane.html in a browser, with the npm copy of Office.js for the hosted one, and
 * with no more built-ins than the oldest Safari that Excel may draw it with.
 */
import { readFileSync } from "node:fs";
import { startServer } from "../../../src/cli/server";
import { launchBrowser, newPage, PATIENCE } from "../../support/browser";
import { DIST } from "../../support/build";
import { AS_OLDEST_SAFARI } from "../safari/in-chromium";
import { Executor } from "./executor";
import { defineExternal, overrideSession } from "./external";
import { HOSTED_FOLDER, localCopyOf } from "./office-js";
import { Workbook } from "./workbook";

const CONNECT = `\n;(${overrideSession})(window, executeInExcel, (window.handlers = new Map()));`;

/**
 * Call at the top of a test file, for a function that opens the page. `host` describes Excel, and
 * is null for a plain browser. `prepare` gets the page before it loads. `requests` gathers all that
 * the page sends anywhere.
 */
export function useTaskPane() {
  let server;
  let browser;

  jest.setTimeout(3 * PATIENCE);
  beforeAll(async () => {
    server = await startServer(DIST, 0);
    browser = await launchBrowser();
  });
  afterAll(async () => {
    server?.close();
    await browser?.close();
  });

  return async ({ host = {}, isOnline = true, prepare = undefined, ...options } = {}) => {
    const viewport = { width: 350, height: 700 };
    const { page, problems } = await newPage(browser, { viewport, ...options });
    const model = new Workbook();
    const executor = new Executor(model);
    const requests = [];
    page.on("websocket", (socket) => requests.push(`SOCKET ${socket.url()}`));
    await page.exposeFunction("executeInExcel", (body, flags) => executor.execute(body, flags));
    await page.addInitScript(AS_OLDEST_SAFARI);
    if (host) {
      await page.addInitScript(`window.settings = (${defineExternal})(${JSON.stringify(host)})`);
    }
    await page.route(`${HOSTED_FOLDER}**`, (route) => {
      if (!isOnline) return route.abort();
      const url = route.request().url();
      const body =
        readFileSync(localCopyOf(url), "utf8") + (/excel-win32/.test(url) ? CONNECT : "");
      return route.fulfill({ contentType: "text/javascript; charset=utf-8", body });
    });
    // The last route comes first. Unlike the request event, it hears only of what the browser sends.
    await page.route(/./, (route, request) => {
      requests.push(`${request.method()} ${request.url()}`);
      return route.fallback();
    });
    await prepare?.(page);
    await page.goto(`${server.url}taskpane.html`);
    return { page, problems, requests, model, executor, siteUrl: server.url };
  };
}
