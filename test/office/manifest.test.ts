/** Microsoft's validator would upload the manifest, and there is no schema to use offline. */
import { existsSync, readFileSync } from "node:fs";
import { Parser } from "saxen";
import { version } from "../../package.json";
import { builtFile } from "../support/build";

const SITE = "https://localhost:3000/";
let elements;

/** Every element in the order of the file, with its attributes as fields. */
function elementsOf(xml) {
  const found = [];
  const open = [];
  const parser = new Parser();
  const fail = (error) => {
    throw error;
  };
  parser.on("error", fail);
  parser.on("warn", fail);
  parser.on("openTag", (name, attributes, decode) => {
    const fields = Object.entries(attributes()).map(([key, value]) => [key, decode(value)]);
    const element = { name, text: "", children: [], ...Object.fromEntries(fields) };
    open.at(-1)?.children.push(element);
    open.push(element);
    found.push(element);
  });
  parser.on("text", (text, decode) => (open.at(-1).text += decode(text)));
  parser.on("closeTag", () => {
    const element = open.pop();
    element.childNames = element.children.map(({ name }) => name).join(" ");
  });
  parser.parse(xml);
  return found;
}

beforeAll(() => {
  elements = elementsOf(readFileSync(builtFile("manifest.xml"), "utf8"));
});

const all = (name) => elements.filter((element) => element.name === name);
const one = (name) => all(name)[0];
const resource = (id) => elements.find((element) => element.id === id)?.DefaultValue;
const sourceOf = (name) => one(name).children[0].resid;
const fileAt = (url) => builtFile(url.replace(SITE, ""));

test("elements come in the order of the schema", () => {
  expect(one("OfficeApp").childNames).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl " +
      "SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(all("Host")[1].childNames).toBe("Runtimes AllFormFactors DesktopFormFactor");
  expect(one("ExtensionPoint").childNames).toBe("Script Page Metadata Namespace");
  expect(one("DesktopFormFactor").childNames).toBe("GetStarted FunctionFile ExtensionPoint");
  expect(one("Control").childNames).toBe("Label Supertip Icon Action");
  expect(one("Resources").childNames).toBe("bt:Images bt:Urls bt:ShortStrings bt:LongStrings");
});

test("it is a task pane add-in for workbooks, with the package's version", () => {
  expect(one("OfficeApp")["xsi:type"]).toBe("TaskPaneApp");
  expect(one("Id").text).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(one("Version").text).toBe(`${version}.0`);
  expect(one("Host").Name).toBe("Workbook");
  expect(one("Permissions").text).toBe("ReadWriteDocument");
  expect(all("Set").map(({ Name, MinVersion }) => `${Name} ${MinVersion}`)).toEqual([
    "SharedRuntime 1.1",
    "ExcelApi 1.8",
  ]);
});

test("the functions, the button and the pane share one long-lived runtime", () => {
  expect(all("Runtime")).toMatchObject([{ lifetime: "long" }]);
  const { resid } = one("Runtime");
  expect([sourceOf("Page"), one("FunctionFile").resid, sourceOf("Action")]).toEqual([
    resid,
    resid,
    resid,
  ]);
  expect(all("TaskpaneId")).toEqual([]);
  const page = readFileSync(fileAt(resource(resid)), "utf8");
  const scripts = [...page.matchAll(/<script src="([^"]+)"/g)].map(([, source]) => source);
  expect(scripts).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    "functions.js",
    "taskpane.js",
  ]);
});

test("the functions are SHELFLIFE's, from the built files", () => {
  expect(resource(one("Namespace").resid)).toBe("SHELFLIFE");
  expect(resource(sourceOf("Script"))).toBe(`${SITE}functions.js`);
  expect(resource(sourceOf("Metadata"))).toBe(`${SITE}functions.json`);
});

test("every resource is used, and every use has its resource", () => {
  const used = new Set(elements.flatMap(({ resid }) => resid ?? []));
  const defined = elements.flatMap(({ id, DefaultValue }) => (id && DefaultValue ? id : []));
  expect(defined.sort()).toEqual([...used].sort());
});

test("identifiers and texts are within their limits", () => {
  const longest = (name, attribute) =>
    Math.max(...one(name).children.map((child) => child[attribute].length));
  expect(Math.max(...elements.map(({ resid = "" }) => resid.length))).toBeLessThanOrEqual(32);
  expect(longest("bt:ShortStrings", "DefaultValue")).toBeLessThanOrEqual(125);
  expect(longest("bt:LongStrings", "DefaultValue")).toBeLessThanOrEqual(250);
  expect(one("Description").DefaultValue.length).toBeLessThanOrEqual(250);
});

test("every address is a built file, over HTTPS", () => {
  const urls = elements.flatMap(({ DefaultValue = "" }) => DefaultValue.match(/^\w+:.*/) ?? []);
  expect(urls.length).toBeGreaterThan(10);
  expect(urls.filter((url) => !url.startsWith(SITE) || !existsSync(fileAt(url)))).toEqual([]);
});

test("each icon is a PNG of the size that its place asks for", () => {
  const ribbon = all("bt:Image").filter(({ size }) => size);
  expect(new Set(ribbon.map(({ size }) => size))).toEqual(new Set(["16", "32", "80"]));
  const icons = [
    [one("IconUrl").DefaultValue, 32],
    [one("HighResolutionIconUrl").DefaultValue, 64],
    ...ribbon.map(({ resid, size }) => [resource(resid), Number(size)]),
  ];
  for (const [url, size] of icons) {
    const image = readFileSync(fileAt(url));
    const header = [image.toString("ascii", 1, 4), image.readUInt32BE(16), image.readUInt32BE(20)];
    expect(header).toEqual(["PNG", size, size]);
  }
});
