import { Zip, ZipDeflate } from "fflate";
import { RELATIONSHIPS, SCHEMAS, tag } from "./xml";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const OFFICE = "application/vnd.openxmlformats-officedocument";
/** Twice as fast as the usual 6, for a file that is a tenth larger. */
const COMPRESSION_LEVEL = 3;

/** Each kind of part, by the name of its relationship, with its content type. */
const CONTENT_TYPES = {
  officeDocument: `${OFFICE}.spreadsheetml.sheet.main+xml`,
  worksheet: `${OFFICE}.spreadsheetml.worksheet+xml`,
  styles: `${OFFICE}.spreadsheetml.styles+xml`,
  table: `${OFFICE}.spreadsheetml.table+xml`,
  sheetMetadata: `${OFFICE}.spreadsheetml.sheetMetadata+xml`,
  drawing: `${OFFICE}.drawing+xml`,
  chart: `${OFFICE}.drawingml.chart+xml`,
  customXml: "application/xml",
  customXmlProps: `${OFFICE}.customXmlProperties+xml`,
};

export interface Part {
  readonly path: string;
  /** What its owner calls it. */
  readonly id: string;
}

/** The zip file that a workbook is, with the lists that tie its parts together. */
export class Package {
  private readonly zipped: Uint8Array[] = [];
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.zipped.push(bytes);
  });
  private readonly types: string[] = [];
  private readonly relationships = new Map<string, string[]>();
  private readonly counts = new Map<string, number>();
  /** Parts that wait for an unfinished one. The zipper would emit them at a time of its choosing. */
  private waiting: [path: string, xml: string][] | undefined;
  private readonly encoder = new TextEncoder();

  /** Lists a part under its owner, which is "" for the file itself. A # in `pattern` counts up. */
  declare(owner: string, kind: keyof typeof CONTENT_TYPES, pattern: string): Part {
    const count = (this.counts.get(pattern) ?? 0) + 1;
    this.counts.set(pattern, count);
    const path = pattern.replace("#", String(count));
    const siblings = this.relationships.get(owner) ?? [];
    const id = `rId${siblings.length + 1}`;
    const Type = `${RELATIONSHIPS}/${kind}`;
    siblings.push(tag("Relationship", { Id: id, Type, Target: pathFrom(owner, path) }));
    this.relationships.set(owner, siblings);
    this.types.push(tag("Override", { PartName: `/${path}`, ContentType: CONTENT_TYPES[kind] }));
    return { path, id };
  }

  /** For a part that is written piece by piece. */
  start(path: string): (xml: string, isLast?: boolean) => void {
    const entry = new ZipDeflate(path, { level: COMPRESSION_LEVEL });
    this.zip.add(entry);
    entry.push(this.encoder.encode(DECLARATION));
    const waiting: [string, string][] = (this.waiting = []);
    return (xml, isLast = false) => {
      entry.push(this.encoder.encode(xml), isLast);
      if (!isLast) return;
      this.waiting = undefined;
      for (const part of waiting) this.write(...part);
    };
  }

  write(path: string, xml: string): void {
    if (this.waiting) this.waiting.push([path, xml]);
    else this.start(path)(xml, true);
  }

  /** What has been zipped since the last call. */
  take(): Uint8Array[] {
    return this.zipped.splice(0);
  }

  finish(): void {
    const xmlns = `${SCHEMAS}/package/2006`;
    for (const [owner, entries] of this.relationships) {
      const path = owner.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
      this.write(path, tag("Relationships", { xmlns: `${xmlns}/relationships` }, entries));
    }
    const defaults = Object.entries({
      rels: "application/vnd.openxmlformats-package.relationships+xml",
      xml: "application/xml",
    }).map(([Extension, ContentType]) => tag("Default", { Extension, ContentType }));
    const types = tag("Types", { xmlns: `${xmlns}/content-types` }, defaults, this.types);
    this.write("[Content_Types].xml", types);
    this.zip.end();
  }
}

/** The format allows a path from the root too, but many readers expect this kind, as Excel's is. */
function pathFrom(owner: string, path: string): string {
  const [from, to] = [owner.split("/").slice(0, -1), path.split("/")];
  while (from.length > 0 && from[0] === to[0]) [from, to].forEach((steps) => steps.shift());
  return "../".repeat(from.length) + to.join("/");
}
