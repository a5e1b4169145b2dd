import { Refusal } from "../refusal";

/** A file's bytes, from a disk or from a browser's memory. */
export interface ByteFile {
  /** What messages call it. */
  readonly name: string;
  readonly size: number;
  /** Its first `START_BYTES`. */
  readonly start: Uint8Array;
  /** All of it, afresh at each call. */
  bytes(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export const START_BYTES = 4096;
const CHUNK_BYTES = 65_536;

/** Other kinds of file, by their first bytes. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-/, "a PDF"],
  [/^\p{Cc}\x8B/u, "compressed"],
  [/^(\xEF\xBB\xBF)?\s*<(\?xml|!doctype|html|table)/i, "XML or a web page"],
  [/^(\xEF\xBB\xBF)?\s*(\[\s*)?\{\s*"/, "JSON"],
];

export function fileInMemory(name: string, content: Uint8Array): ByteFile {
  return {
    name,
    size: content.length,
    start: content.subarray(0, START_BYTES),
    *bytes(): Generator<Uint8Array> {
      for (let at = 0; at < content.length; at += CHUNK_BYTES) {
        yield content.subarray(at, at + CHUNK_BYTES);
      }
    },
  };
}

export function isZip({ start }: ByteFile): boolean {
  return byteText(start.subarray(0, 4)) === "PK\x03\x04";
}

/** Refuses by name a kind of file that is known not to be delimited text. */
export function checkNotForeign({ name, start }: ByteFile): void {
  const signature = byteText(start.subarray(0, 100));
  const [, kind] = FOREIGN.find(([pattern]) => pattern.test(signature)) ?? [];
  if (kind) throw new Refusal(`${name} is ${kind}. Save it as CSV, or as xlsx with no password.`);
}

/** A character for each byte, so that patterns can search bytes. */
export function byteText(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += START_BYTES) {
    text += String.fromCharCode(...bytes.subarray(at, at + START_BYTES));
  }
  return text;
}

/** The inverse of `byteText`, read in an encoding. */
export function decodeByteText(text: string, encoding: string): string {
  // Outside a stream, some releases of Node take windows-1252 for Latin-1.
  return new TextDecoder(encoding).decode(bytesIn(text), { stream: true });
}

export function bytesIn(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
