import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { startServer } from "../../src/cli/server";
import { launchBrowser, newPage } from "../support/browser";
import { shelflife, temporaryFolder } from "../support/command";

const ADDRESS = "https://example.com/tools/shelflife/";

const site = (folder, url = ADDRESS) => shelflife(["site", folder, "--url", url]);
const read = (...names) => readFileSync(path.join(...names), "utf8");

test("the site has the add-in, help, preview and notices, and names only its own address", () => {
  const folder = path.join(temporaryFolder(), "new", "folder");
  const { status, stdout } = site(folder, ADDRESS.slice(0, -1));
  expect(status).toBe(0);
  expect(stdout).toContain("Access-Control-Allow-Origin");
  const names = readdirSync(folder);
  expect(names).toEqual(
    expect.arrayContaining(["manifest.xml", "taskpane.html", "help.html", "index.html", "notices"]),
  );
  expect(names).not.toContain("cli.js");
  expect(read(folder, "manifest.xml")).toContain(`"${ADDRESS}functions.json"`);
  expect(read(folder, "functions.json")).toContain(`"${ADDRESS}help.html#optimal_t"`);
  const files = names.filter((name) => path.extname(name));
  expect(files.filter((name) => read(folder, name).includes("localhost:3000"))).toEqual([]);
});

test("under a sub-path the preview calculates and the help opens, with no file missing", async () => {
  const root = temporaryFolder();
  site(path.join(root, "tools", "shelflife"));
  const server = await startServer(root, 0);
  const browser = await launchBrowser();
  try {
    const { page, problems } = await newPage(browser);
    page.on("response", (response) => response.ok() || problems.push(response.url()));
    await page.goto(`${server.url}tools/shelflife/index.html`);
    await page.locator("#status").waitFor({ state: "detached" });
    await page.getByRole("tab", { name: "Product" }).waitFor();
    const help = await page.getByRole("link", { name: "Help" }).first().getAttribute("href");
    await page.goto(new URL(help, page.url()).href);
    expect(await page.title()).toBe("ShelfLife help");
    expect(problems).toEqual([]);
  } finally {
    await browser.close();
    server.close();
  }
});

test("an ampersand in the address leaves the manifest well formed", () => {
  const folder = temporaryFolder();
  site(folder, "https://example.com/fruit&veg");
  expect(read(folder, "manifest.xml")).toContain("/fruit&amp;veg/taskpane.html");
  expect(read(folder, "functions.json")).toContain("/fruit&veg/help.html");
});

test("writing again updates the site, and leaves the user's other files", () => {
  const folder = temporaryFolder();
  writeFileSync(path.join(folder, "CNAME"), "mine");
  site(folder);
  expect(site(folder, "https://example.org/").status).toBe(0);
  expect(read(folder, "manifest.xml")).toContain("https://example.org/taskpane.html");
  expect(read(folder, "CNAME")).toBe("mine");
});

test.each([
  ["a page", "index.html", (file) => writeFileSync(file, "mine")],
  ["a file where a folder goes", "assets", (file) => writeFileSync(file, "mine")],
  ["a folder where a file goes", "help.html", (file) => mkdirSync(file)],
  ["a link", "notices", (file) => symlinkSync(temporaryFolder(), file, "junction")],
])("nothing is written when %s of the user's is in the way", (_, name, create) => {
  const folder = temporaryFolder();
  create(path.join(folder, name));
  const { status, stderr } = site(folder);
  expect(stderr).toMatch(new RegExp(`^Error: Nothing was written.* your own ${name} in .*\\n$`));
  expect(status).toBe(1);
  expect(readdirSync(folder)).toEqual([name]);
});

test("a file of the site that the user has edited is theirs", () => {
  const folder = temporaryFolder();
  site(folder);
  writeFileSync(path.join(folder, "manifest.xml"), "edited");
  expect(site(folder).stderr).toContain("your own manifest.xml in");
  expect(read(folder, "manifest.xml")).toBe("edited");
});

test("a file given as the folder is refused", () => {
  const file = path.join(temporaryFolder(), "notes.txt");
  writeFileSync(file, "mine");
  expect(site(file)).toMatchObject({ status: 1, stderr: expect.stringMatching(/is a file/) });
});

test.each([
  ["http://example.com/", /starts with https/],
  ["example.com/shelflife", /starts with https/],
  ["https://example.com/?key=1", /address alone/],
  ["https://example.com/manifest.xml", /address alone/],
])("the address %s is refused", (url, message) => {
  const folder = temporaryFolder();
  expect(site(folder, url)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(readdirSync(folder)).toEqual([]);
});
