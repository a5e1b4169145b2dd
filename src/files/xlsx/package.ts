/** What any reader of a workbook needs of its zip file, whether on a disk or in memory. */
import { Refusal } from "../../refusal";
import { TextCollector } from "./sheet-reader";
import type { XmlHandler } from "./xml";

export interface Package {
  has(part: string): boolean;
  read(part: string, handler: XmlHandler): Promise<void>;
}

export interface Link {
  readonly id?: string;
  /** The last word of its type, such as "worksheet". */
  readonly kind: string;
  readonly part: string;
}

/** The parts that a part refers to. "" is the file itself. */
export async function linksOf(file: Package, part: string): Promise<Link[]> {
  const list = part.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
  const links: Link[] = [];
  if (!file.has(list)) return links;
  await file.read(list, {
    open(name, attribute) {
      if (name !== "Relationship") return;
      const kind = attribute("Type")?.split("/").pop() ?? "";
      links.push({ id: attribute("Id"), kind, part: resolved(attribute("Target") ?? "", part) });
    },
  });
  return links;
}

function resolved(target: string, from: string): string {
  const steps = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

export interface Contents {
  /** The part that lists the sheets. */
  readonly main: string;
  readonly links: readonly Link[];
  /** The texts that cells give by number. */
  readonly strings: readonly string[];
  readonly partOf: (kind: string) => string | undefined;
}

/** Refuses a zip file that is no xlsx workbook. */
export async function contentsOf(file: Package, name: string): Promise<Contents> {
  const main = (await linksOf(file, "")).find(({ kind }) => kind === "officeDocument")?.part;
  const links = main?.endsWith(".xml") ? await linksOf(file, main) : [];
  if (!main || !links.some(({ kind }) => kind === "worksheet")) {
    throw new Refusal(`${name} is a zip file, but no xlsx workbook. Save it as xlsx or CSV.`);
  }
  const partOf = (wanted: string): string | undefined =>
    links.find(({ kind, part }) => kind === wanted && file.has(part))?.part;
  return { main, links, partOf, strings: await readStrings(file, partOf("sharedStrings")) };
}

async function readStrings(file: Package, part: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!part) return strings;
  const collector = new TextCollector();
  await file.read(part, {
    open: (name) => collector.open(name),
    text: (text) => collector.text(text),
    close(name) {
      collector.close(name);
      if (name === "si") strings.push(collector.take() ?? "");
    },
  });
  return strings;
}
