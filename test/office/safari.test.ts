/** Reads the bundles for what the oldest Safari lacks. taskpane.test.ts runs them without it. */
import { readFileSync } from "node:fs";
import { listFiles } from "../../src/cli/build-files";
import { THEME_RULES } from "../../src/taskpane/shell/theme";
import { builtFile, DIST } from "../support/build";
import { OLDEST_SAFARI } from "./safari/facts";
import { newerInScripts } from "./safari/scripts";
import { newerInStyles } from "./safari/styles";

const read = (name) => readFileSync(builtFile(name), "utf8");
const inExcel = (extension) =>
  listFiles(DIST)
    .filter((name) => /^(functions|taskpane|help)\b/.test(name) && name.endsWith(extension))
    .map(read);
const inline = (tag) =>
  inExcel(".html").flatMap((html) =>
    [...html.matchAll(new RegExp(`<${tag}>([^]*?)</${tag}>`, "g"))].map(([, text]) => text),
  );

/** Preact asks for the first before it calls it, and the second is Office.js's own. */
const HARMLESS_CALLS = [".moveBefore()", ".sync()"];
/** Without these the system's own focus ring and control colours show. A Mac forces no colours. */
const HARMLESS_STYLES = [
  ":focus-visible",
  "accent-color",
  "(forced-colors)",
  "forced-color-adjust",
];

describe(`in Safari ${OLDEST_SAFARI}`, () => {
  test("the scripts that Excel loads need nothing newer", () => {
    const newer = newerInScripts([...inExcel(".js"), ...inline("script")]);
    expect(newer.filter((feature) => !HARMLESS_CALLS.includes(feature))).toEqual([]);
  });

  test("nor do the styles", () => {
    const sheets = [...inExcel(".css"), ...inline("style"), THEME_RULES];
    const newer = sheets.flatMap(newerInStyles);
    expect(newer.filter((feature) => !HARMLESS_STYLES.includes(feature))).toEqual([]);
  });
});

describe("the guard finds", () => {
  test.each([
    ["/(?<=a)b/", "(?<=a)b"],
    ["new RegExp(`(?<![^ ])${a}`)", "(?<![^ ])"],
    ['new RegExp("a","v")', "flag v"],
    ["a.at(-1)", ".at()"],
    ["a.toSorted()", ".toSorted()"],
    ["Object.hasOwn(a,b)", "Object.hasOwn"],
    ["AbortSignal.timeout(1)", "AbortSignal.timeout"],
    ["structuredClone(a)", "structuredClone"],
    ["window.requestIdleCallback(a)", "Window.requestIdleCallback"],
    ["new CompressionStream(a)", "CompressionStream"],
  ])("%s", (script, feature) => expect(newerInScripts([script])).toContain(feature));

  test("newer syntax", () => expect(() => newerInScripts(["class A{static{}}"])).toThrow());

  test.each([
    ["a:has(b){color:red}", ":has"],
    ["a{b{color:red}}", "nesting"],
    ["@container (width:1px){a{color:red}}", "@container"],
    ["@media (width<1px){a{color:red}}", "a range in @media"],
    ["a{color:color-mix(in srgb,red,blue)}", "color-mix()"],
    ["a{height:100dvh}", "dvh"],
    ["a{text-wrap:balance}", "text-wrap"],
    ["a{grid-template-columns:subgrid}", "grid-template-columns: subgrid"],
  ])("%s", (css, feature) => expect(newerInStyles(css)).toEqual([feature]));
});
