/** The static files of a build, as they must read at a given address. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

/** The address that manifest.xml and the built functions.json name. */
const BUILT_FOR = "https://localhost:3000/";
const COMMAND_LINE = /^cli[./\\]/;

/** Every file's path from the site's root, with forward slashes. */
export function listFiles(buildFolder: string): string[] {
  return readdirSync(buildFolder, { recursive: true, encoding: "utf8" })
    .filter((name) => !COMMAND_LINE.test(name) && statSync(path.join(buildFolder, name)).isFile())
    .map((name) => name.replaceAll(path.sep, "/"))
    .sort();
}

/** `siteUrl` ends in a slash. Pages link relatively, so only what Excel itself reads has to change. */
export function readFileFor(siteUrl: string, buildFolder: string, name: string): Buffer {
  const content = readFileSync(path.join(buildFolder, name));
  const pointedAt = (url: string): Buffer =>
    Buffer.from(content.toString().split(BUILT_FOR).join(url));
  if (name === "manifest.xml") return pointedAt(siteUrl.replaceAll("&", "&amp;"));
  if (name === "functions.json") return pointedAt(siteUrl);
  return content;
}
