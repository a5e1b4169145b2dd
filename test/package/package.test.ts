/** What `npm pack` ships has to work far from this checkout and its development tools. */
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import lock from "../../package-lock.json";
import { bin, dependencies, files } from "../../package.json";
import { builtFile, DIST } from "../support/build";
import { serve, shelflife, temporaryFolder } from "../support/command";

const read = (name) => readFileSync(builtFile(name), "utf8");

test("the package's files serve, plan and write a site with no other package installed", async () => {
  const cwd = temporaryFolder();
  for (const name of [...files, "package.json"]) {
    cpSync(path.join(DIST, "..", name), path.join(cwd, name), { recursive: true });
  }
  const installed = { cwd, program: path.join(cwd, bin.shelflife) };

  const { url } = await serve([], installed);
  expect(await (await fetch(`${url}functions.js`)).text()).toBe(read("functions.js"));

  const catalogue = "product,price,cost,holding,order_cost,shelf_life,demand,rate,shape";
  writeFileSync(path.join(cwd, "in.csv"), `${catalogue}\nSalad,2,1,0.05,50,30,exponential,20,0.01`);
  expect(shelflife(["plan", "in.csv", "--out", "plan.xlsx"], installed).status).toBe(0);
  expect(shelflife(["plan", "plan.xlsx"], installed).stderr).toMatch(/^Error: .*price/);
  expect(shelflife(["plan", "in.csv"], installed).stdout).toContain("Salad,9.689");

  shelflife(["site", "public", "--url", "https://example.com/"], installed);
  expect(readdirSync(path.join(cwd, "public"))).toContain("manifest.xml");
});

test("the command is a script that needs only Node.js and its declared dependencies", () => {
  const script = read("cli.js");
  expect(script).toMatch(/^#!\/usr\/bin\/env node\n/);
  const required = [...script.matchAll(/^module\.exports = require\("(.+)"\)/gm)];
  const packages = required.map(([, name]) => name).filter((name) => !isBuiltin(name));
  expect(packages).toEqual(Object.keys(dependencies));
});

test("the lock file installs few packages for users, and none that reports usage", () => {
  const names = Object.keys(lock.packages);
  const forUsers = names.filter((name) => name && !lock.packages[name].dev);
  expect(forUsers.length).toBeLessThanOrEqual(30);
  // Older releases of Microsoft's Office tools send their usage data through this one.
  expect(names.filter((name) => name.includes("applicationinsights"))).toEqual([]);
});

describe("the notices", () => {
  const librariesIn = (bundle) =>
    [...read(`notices/${bundle}.txt`).matchAll(/^(\S+) \d\S* \((.+)\)$/gm)].map(
      ([, name, licence]) => ({ name, licence }),
    );

  test.each([
    ["functions", "@borgar/fx", "preact"],
    ["taskpane", "preact", "@univerjs/core"],
    ["preview", "@univerjs/core", "commander"],
    ["cli", "commander", "preact"],
  ])("of %s name %s, which is in it, and not %s", (bundle, inside, outside) => {
    const names = librariesIn(bundle).map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(["shelflife", inside]));
    expect(names).not.toContain(outside);
    const licence = readFileSync(path.join(DIST, "..", "LICENSE"), "utf8").trim();
    expect(read(`notices/${bundle}.txt`)).toContain(licence);
  });

  test("show only licences that allow shipping under MIT, which Office.js's does not", () => {
    const bundles = readdirSync(builtFile("notices")).map((file) => path.parse(file).name);
    const isPermissive = ({ licence }) =>
      /^(MIT|ISC|0BSD|BSD-\d-Clause|Apache-2\.0)$/.test(licence);
    expect(bundles.flatMap(librariesIn).filter((library) => !isPermissive(library))).toEqual([]);
  });
});
