import { Command, InvalidArgumentError } from "commander";
import { createHash } from "node:crypto";
import { existsSync, lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { listFiles, readFileFor } from "./build-files";

/** Holds a checksum of each file written, so that an update can tell them from the user's. */
const RECORD = ".shelflife-site";

export function siteCommand(buildFolder: string): Command {
  return new Command("site")
    .description("write the add-in as a static site, to deploy it for a team")
    .argument("<folder>", "where to write it; other files there are left alone")
    .requiredOption("--url <address>", "the HTTPS address that the folder will have", parseSiteUrl)
    .addHelpText("after", "\nExample:\n  shelflife site public --url https://example.com/shelflife")
    .action((folder: string, { url }: { url: string }) => {
      const names = listFiles(buildFolder);
      writeSite(folder, new Map(names.map((name) => [name, readFileFor(url, buildFolder, name)])));
      console.log(`Wrote ${names.length} files to ${folder}. Next:
  1. Publish them at ${url}
     with the header "Access-Control-Allow-Origin: *" on functions.json.
  2. Upload ${path.join(folder, "manifest.xml")} in the Microsoft 365 admin center,
     under Settings > Integrated apps.`);
    });
}

/** Writes nothing if any file in the way is not ours. */
function writeSite(folder: string, files: ReadonlyMap<string, Buffer>): void {
  if (existsSync(folder) && !statSync(folder).isDirectory()) {
    throw new Error(`${folder} is a file. Name a folder for the site.`);
  }
  const record = path.join(folder, RECORD);
  const checksums = [...files.values()].map(checksum);
  const earlier = existsSync(record) ? readFileSync(record, "utf8").split(/\s+/) : [];
  const ours = new Set([...earlier, ...checksums]);
  const inTheWay = [...new Set([...files.keys()].flatMap((name) => obstacle(folder, name, ours)))];
  if (inTheWay.length > 0) {
    throw new Error(
      `Nothing was written: the site would replace your own ${inTheWay.join(", ")} in ${folder}. ` +
        "Choose another folder, or move what is in the way.",
    );
  }
  for (const [name, content] of files) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  writeFileSync(record, `${checksums.join("\n")}\n`);
}

/** The part of the path `name` that the user has taken, if any. A link would be written through. */
function obstacle(folder: string, name: string, ours: ReadonlySet<string>): string[] {
  const parts = name.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const start = parts.slice(0, depth).join("/");
    const file = path.join(folder, start);
    const found = lstatSync(file, { throwIfNoEntry: false });
    if (!found) break;
    const isFree =
      start === name
        ? found.isFile() && ours.has(checksum(readFileSync(file)))
        : found.isDirectory();
    if (!isFree) return [start];
  }
  return [];
}

function checksum(content: Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

function parseSiteUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url?.protocol !== "https:") {
    throw new InvalidArgumentError("Excel needs a full address that starts with https://.");
  }
  if (url.href !== url.origin + url.pathname || /\.(html?|xml)$/i.test(url.pathname)) {
    throw new InvalidArgumentError("Give the folder's address alone: no file, ?, # or user name.");
  }
  return url.href.replace(/\/*$/, "/");
}
