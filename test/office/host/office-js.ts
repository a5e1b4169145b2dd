/** Microsoft's own Office.js, unmodified, in a Node vm that has no way to reach the network. */
import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { defineExternal, overrideSession } from "./external";

export const HOSTED_FOLDER = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** The npm package's copy of a file that Microsoft hosts. */
export function localCopyOf(url) {
  const folder = path.dirname(require.resolve("@microsoft/office-js/dist/office.js"));
  return path.join(folder, new URL(url).pathname.replace(new URL(HOSTED_FOLDER).pathname, ""));
}

/**
 * Resolves once Office is ready. Each batch goes to `execute(body, flags)`, and `scripts` load
 * right after office.js, as they do in taskpane.html.
 */
export async function startOfficeJs(execute, { scripts = [], ...host } = {}) {
  const timers = new Set<NodeJS.Timeout>();
  const handlers = new Map();
  const run = (file) => vm.runInContext(readFileSync(file, "utf8"), window, { filename: file });
  const window = vm.createContext(
    barePage(timers, (script) => {
      run(localCopyOf(script.src));
      if (script.src.includes("excel-win32")) overrideSession(window, execute, handlers);
      script.onload();
    }),
  );
  vm.runInContext("var window = globalThis, self = window, top = window, parent = window", window);
  const settings = vm.runInContext(`(${defineExternal})(${JSON.stringify(host)})`, window);
  [localCopyOf(`${HOSTED_FOLDER}office.js`), ...scripts].forEach(run);
  await window.Office.onReady();
  return {
    window,
    settings,
    /** Parses in the vm, so that Office.js recognises the arrays as its own. */
    raiseEvent: (id, event) =>
      handlers.get(id)(vm.runInContext("JSON", window).parse(JSON.stringify(event))),
    isListeningTo: (id) => handlers.has(id),
    close: () => timers.forEach(clearTimeout),
  };
}

/** The little of a browser that the loader touches. */
function barePage(timers, loadScript) {
  const kept =
    (start) =>
    (...parameters) => {
      const timer = start(...parameters);
      timers.add(timer);
      return timer;
    };
  const later = kept(setTimeout);
  const head = { appendChild: (script) => later(loadScript, 0, script) };
  const officeScript = { src: `${HOSTED_FOLDER}office.js` };
  return {
    console,
    performance,
    setTimeout: later,
    setInterval: kept(setInterval),
    clearTimeout,
    clearInterval,
    addEventListener() {},
    name: "",
    history: {},
    location: new URL("https://localhost:3000/taskpane.html"),
    navigator: { userAgent: "" },
    document: {
      readyState: "complete",
      addEventListener() {},
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: (tag) => [tag === "script" ? officeScript : head],
    },
  };
}
