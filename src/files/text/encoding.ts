import { Refusal } from "../../refusal";
import { quoted } from "../../wording";
import { type ByteFile, byteText, decodeByteText } from "../byte-file";
import { LONGEST_LINE } from "../limits";
import { guessCodePage, isKnown, WESTERN } from "./code-page";

export interface Encoding {
  readonly name: string;
  /** Where the encoding is a guess. */
  readonly warning?: string;
}

const SAMPLE_BYTES = 64_000;
const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true });
const HIGH_BYTES = /[\x80-\xFF]+/g;
const UTF8_LETTERS =
  /(?:[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3})+/g;
const LETTERS_OR_STRAY = new RegExp(`(${UTF8_LETTERS.source})|[\\x80-\\xFF]`, "g");

/** A byte-order mark decides, then the user, then the bytes themselves. */
export async function encodingOf(file: ByteFile, stated?: string): Promise<Encoding> {
  const mark = byteText(file.start.subarray(0, 4));
  if (mark === "\xFF\xFE\0\0" || mark === "\0\0\xFE\xFF") {
    throw new Refusal(`${file.name} is UTF-32 text. Save it as UTF-8.`);
  }
  if (mark.startsWith("\xFF\xFE")) return { name: "utf-16le" };
  if (mark.startsWith("\xFE\xFF")) return { name: "utf-16be" };
  if (stated) {
    if (isKnown(stated)) return { name: stated };
    throw new Refusal(`Unknown encoding ${quoted(stated)}. Try utf-8, windows-1252 or gb18030.`);
  }
  const wide = unmarkedUtf16(file);
  if (wide) return { name: wide };

  const { sample, soundBytes } = await linesOutsideUtf8(file);
  if (sample === "") return { name: "utf-8" };
  if (mark.startsWith("\xEF\xBB\xBF") || isMostlyUtf8(sample, soundBytes)) {
    return { name: "utf-8", warning: `Some bytes are not UTF-8, and were read as ${WESTERN}.` };
  }
  const name = guessCodePage(sample);
  return { name, warning: `The file is not UTF-8, and was read as ${name}.` };
}

/** The file's text in pieces, each with the number of bytes that it took. */
export async function* decoded(file: ByteFile, encoding: string): AsyncGenerator<[string, number]> {
  if (encoding === "utf-8") {
    for await (const bytes of wholeLines(file))
      yield [utf8In(bytes) ?? mended(bytes), bytes.length];
    return;
  }
  const decoder = new TextDecoder(encoding);
  for await (const bytes of file.bytes()) {
    yield [decoder.decode(bytes, { stream: true }), bytes.length];
  }
}

/** Every other byte of digits and Latin letters is 0 in UTF-16. No other text has many zeros. */
function unmarkedUtf16({ name, start }: ByteFile): string | undefined {
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) > start.length / 10 && Math.min(even, odd) < Math.max(even, odd) / 10) {
    return odd > even ? "utf-16le" : "utf-16be";
  }
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls <= 1 + start.length / 50) return undefined;
  throw new Refusal(`${name} is neither text nor a workbook. Save it as CSV or xlsx.`);
}

/** Goes through the whole file, since its first accent may be on its last line. */
async function linesOutsideUtf8(file: ByteFile): Promise<{ sample: string; soundBytes: number }> {
  let sample = "";
  let soundBytes = 0;
  for await (const bytes of wholeLines(file)) {
    const text = utf8In(bytes);
    if (text !== undefined) soundBytes += bytes.length - text.length;
    else
      sample +=
        byteText(bytes)
          .split(/[\r\n]+/)
          .filter((line) => /[\x80-\xFF]/.test(line))
          .join("\n") + "\n";
    if (sample.length > SAMPLE_BYTES) break;
  }
  return { sample: sample.slice(0, SAMPLE_BYTES), soundBytes };
}

/** Bits of an Asian code page pass for UTF-8 by chance, but seldom a whole word. */
function isMostlyUtf8(sample: string, soundBytes: number): boolean {
  const bytes = { sound: soundBytes, broken: 0, stray: 0 };
  for (const run of sample.match(HIGH_BYTES) ?? []) {
    const strays = run.replace(UTF8_LETTERS, "").length;
    bytes[strays === 0 ? "sound" : "broken"] += run.length;
    bytes.stray += strays;
  }
  // A lone byte counts for little against words: it is an accent that was pasted in.
  const isPasted =
    bytes.broken === bytes.stray && !/[\x80-\xFF]{3}/.test(sample.replace(UTF8_LETTERS, ""));
  return bytes.sound > bytes.broken / (isPasted ? 4 : 1) || bytes.broken >= 9 * bytes.stray;
}

function utf8In(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

function mended(bytes: Uint8Array): string {
  return byteText(bytes).replace(LETTERS_OR_STRAY, (text, letters?: string) =>
    decodeByteText(text, letters ? "utf-8" : WESTERN),
  );
}

/** Cut at line ends, so that no character is split. An endless line is refused when it is read. */
async function* wholeLines(file: ByteFile): AsyncGenerator<Uint8Array> {
  let rest: Uint8Array = new Uint8Array();
  for await (const chunk of file.bytes()) {
    const bytes = new Uint8Array(rest.length + chunk.length);
    bytes.set(rest);
    bytes.set(chunk, rest.length);
    const lineEnd = bytes.lastIndexOf(0x0a) + 1 || bytes.lastIndexOf(0x0d) + 1;
    const end = lineEnd || (bytes.length > 4 * LONGEST_LINE ? bytes.length : 0);
    if (end > 0) yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
  }
  yield rest;
}
