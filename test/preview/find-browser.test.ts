import path from "node:path";
import { findBrowser } from "../support/browser";

const only = (file: string) => (candidate: string) => candidate === path.normalize(file);

test.each([
  ["win32", { "PROGRAMFILES(X86)": "/x86" }, "/x86/Microsoft/Edge/Application/msedge.exe"],
  ["darwin", {}, "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
  ["linux", { PATH: ["/a", "/b"].join(path.delimiter) }, "/b/chromium"],
])("an installed browser is found on %s", (platform, environment, file) => {
  expect(findBrowser(platform, environment, only(file))).toBe(path.normalize(file));
});

test("SHELFLIFE_BROWSER comes first, and must exist", () => {
  const environment = { SHELFLIFE_BROWSER: "mine", PATH: "/a" };
  expect(findBrowser("linux", environment, () => true)).toBe("mine");
  expect(() => findBrowser("linux", environment, only("/a/chromium"))).toThrow("names no file");
});

test("without a browser, the message says how to get one", () => {
  expect(() => findBrowser("linux", {}, () => false)).toThrow("npx playwright-core install");
});
