/** The notices that must travel with a bundle, made at build time from the files that are in it. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

interface Package {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice|copyrightnotice)(?!.*\.js$)/i;
const RULE = "=".repeat(78);

export function noticesFor(projectFolder: string, bundledFiles: readonly string[]): string {
  const libraries = new Set(bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  // The packages of one project have the same text, which is given once.
  const titlesByText = new Map<string, Set<string>>();
  for (const folder of [projectFolder, ...[...libraries].sort()]) {
    const about = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Package;
    const title = `${about.name} ${about.version} (${about.license ?? "see below"})`;
    const text = licenceText(folder) || declaredLicence(about);
    titlesByText.set(text, (titlesByText.get(text) ?? new Set<string>()).add(title));
  }
  return [...titlesByText]
    .map(([text, titles]) => [RULE, ...titles, RULE, "", text, ""].join("\n"))
    .join("\n");
}

function licenceText(folder: string): string {
  return readdirSync(folder)
    .filter((name) => NOTICE_FILE.test(name))
    .map((name) => readFileSync(path.join(folder, name), "utf8").trim())
    .join("\n\n");
}

/** Some packages are published without their licence's text. */
function declaredLicence({ name, license, author }: Package): string {
  if (!license) throw new Error(`${name} states no licence, so it may not be bundled.`);
  const holder = (typeof author === "string" ? author : author?.name) ?? `the authors of ${name}`;
  return `Copyright ${holder}.\nLicensed under https://spdx.org/licenses/${license}.html`;
}
