import { type Entry, openPromise, type ZipFile } from "yauzl";
import { Refusal } from "../../refusal";
import { checkSize, LARGEST_UNPACKED, LONGEST_LINE } from "../limits";
import { parserFor, type XmlHandler } from "./xml";

const MOST_PARTS = 20_000;

/** The zip file that a workbook is. Its parts are unpacked as streams, never whole. */
export class Archive {
  private constructor(
    private readonly file: string,
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  static async open(file: string): Promise<Archive> {
    try {
      const zip = await openPromise(file, { autoClose: false });
      if (zip.entryCount > MOST_PARTS) throw new Error("it has too many parts");
      const entries = new Map<string, Entry>();
      let size = 0;
      for await (const entry of zip.eachEntry()) {
        entries.set(entry.fileName.toLowerCase(), entry);
        size += entry.uncompressedSize;
      }
      // A part that turns out larger than it claims is stopped by the zip reader.
      checkSize(`${file} unpacks to`, size, LARGEST_UNPACKED, "Save the catalogue as CSV.");
      return new Archive(file, zip, entries);
    } catch (error) {
      throw damaged(file, error);
    }
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase());
  }

  /** A part's text in pieces, each with the share done. */
  async *text(part: string): AsyncGenerator<[string, number]> {
    try {
      const entry = this.entries.get(part.toLowerCase());
      if (!entry) throw new Error(`${part} is missing`);
      let decoder: TextDecoder | undefined;
      let bytesRead = 0;
      let sinceTag = 0;
      const chunks: AsyncIterable<Buffer> = await this.zip.openReadStreamPromise(entry);
      for await (const bytes of chunks) {
        decoder ??= new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8");
        sinceTag = bytes.includes("<") ? 0 : sinceTag + bytes.length;
        if (sinceTag > LONGEST_LINE) throw new Error("a cell is longer than the limit of a line");
        bytesRead += bytes.length;
        yield [decoder.decode(bytes, { stream: true }), bytesRead / entry.uncompressedSize];
      }
    } catch (error) {
      throw damaged(this.file, error);
    }
  }

  /** Feeds a part to `handler`, and after each chunk yields the share done. */
  async *stream(part: string, handler: XmlHandler): AsyncGenerator<number> {
    try {
      const parser = parserFor(handler);
      for await (const [text, share] of this.text(part)) {
        parser.write(text);
        yield share;
      }
      parser.end();
    } catch (error) {
      throw damaged(this.file, error);
    }
  }

  async read(part: string, handler: XmlHandler): Promise<void> {
    const stream = this.stream(part, handler);
    while (!(await stream.next()).done);
  }
}

function damaged(file: string, error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const cause = (error instanceof Error ? error.message : String(error)).split(/\n|\. /)[0];
  return new Refusal(`${file} is not a sound xlsx workbook (${cause}). Save it again, or as CSV.`);
}
