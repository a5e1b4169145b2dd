import { unzipSync } from "fflate";
import { checkSize, LARGEST_UNPACKED } from "../../limits";
import type { Package } from "../../xlsx/package";
import { parserFor, type XmlHandler } from "../../xlsx/xml";
import type { Reading } from "./reading";
import { type Element, TreeBuilder } from "./tree";

const CHUNK_BYTES = 131_072;
const DIRECTORY_ENTRY = { signature: 0x02014b50, checksumAt: 16, length: 46 };

/** The parts of a zip file in memory. One that is damaged or cut short throws when it is read. */
export class Parts implements Package {
  /** By their name in small letters, since writers differ in case and in their slashes. */
  private readonly entries = new Map<string, string>();
  private readonly checksums: ReadonlySet<number>;
  private size = 0;
  private sizeRead = 0;

  constructor(
    private readonly zip: Uint8Array,
    private readonly reading: Reading,
  ) {
    let count = 0;
    unzipSync(zip, {
      filter: ({ name, originalSize }) => {
        this.entries.set(name.replaceAll("\\", "/").toLowerCase(), name);
        this.size += originalSize;
        count++;
        return false;
      },
    });
    checkSize(`${reading.file} unpacks to`, this.size, LARGEST_UNPACKED, "Save it as CSV.");
    this.checksums = statedChecksums(zip, count);
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase());
  }

  async read(part: string, handler: XmlHandler): Promise<void> {
    const wanted = this.entries.get(part.toLowerCase());
    if (!wanted) throw new Error(`${part} is missing`);
    const bytes = unzipSync(this.zip, { filter: ({ name }) => name === wanted })[wanted];
    if (!this.checksums.has(checksumOf(bytes))) throw new Error(`${part} fails its checksum`);
    const decoder = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8");
    const parser = parserFor(handler);
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      const chunk = bytes.subarray(at, at + CHUNK_BYTES);
      parser.write(decoder.decode(chunk, { stream: true }));
      this.sizeRead += chunk.length;
      await this.reading.pause(Math.min(1, this.sizeRead / this.size));
    }
    parser.end();
  }

  async tree(part: string, builder = new TreeBuilder()): Promise<Element> {
    await this.read(part, builder);
    return builder.root;
  }
}

/** From the directory at the file's end. The unzipper checks none, so a changed digit could pass. */
function statedChecksums(zip: Uint8Array, count: number): Set<number> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const { signature, checksumAt, length } = DIRECTORY_ENTRY;
  const found: number[] = [];
  for (let at = zip.length - length; at >= 0 && found.length < count; at--) {
    if (view.getUint32(at, true) === signature) found.push(view.getInt32(at + checksumAt, true));
  }
  return new Set(found);
}

const REMAINDERS = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 && 0xedb88320);
  return remainder;
});

/** CRC-32. */
function checksumOf(bytes: Uint8Array): number {
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = REMAINDERS[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum;
}
