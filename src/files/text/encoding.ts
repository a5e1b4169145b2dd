import { analyse } from "chardet";
import { isAscii, isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { Refusal } from "../../refusal";
import { quoted } from "../../wording";
import { LONGEST_LINE } from "../limits";

export interface TextFile {
  readonly path: string;
  readonly size: number;
  readonly start: Buffer;
}

export interface Encoding {
  readonly name: string;
  readonly warning?: string;
}

const SAMPLE_BYTES = 64_000;
const WESTERN = "windows-1252";
/** Windows has filled the gaps in the ISO sets that the detector names. */
const WINDOWS_NAMES: Readonly<Record<string, string>> = {
  "iso-8859-1": WESTERN,
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
};
const LATIN = [WESTERN, "windows-1250", "windows-1254"];
/** For names too few to tell by: the first in which they are whole words of its own script. */
const SCRIPTS: readonly (readonly [string, RegExp])[] = [
  ["windows-1251", /^(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)$/],
  ["shift_jis", /^[\p{sc=Han}\u3000-\u30FF]+$/u],
  ["gb18030", /^[\p{sc=Han}\p{P}]+$/u],
];

export async function* bytesOf({ path, size }: TextFile): AsyncGenerator<Buffer> {
  // Stopping at the first size keeps every reading alike, should the file grow meanwhile.
  if (size > 0) yield* createReadStream(path, { end: size - 1 });
}

/** A byte-order mark decides, then the user, then the bytes themselves. */
export async function encodingOf(file: TextFile, stated?: string): Promise<Encoding> {
  const mark = file.start.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") {
    throw new Refusal(`${file.path} is UTF-32 text. Save it as UTF-8.`);
  }
  if (mark.startsWith("fffe")) return { name: "utf-16le" };
  if (mark.startsWith("feff")) return { name: "utf-16be" };
  if (stated) {
    if (isKnown(stated)) return { name: stated };
    throw new Refusal(`Unknown encoding ${quoted(stated)}. Try utf-8, windows-1252 or gb18030.`);
  }
  const wide = unmarkedUtf16(file);
  if (wide) return { name: wide };

  const sample = await linesOutsideUtf8(file);
  if (!sample) return { name: "utf-8" };
  if (sample.isMostlyUtf8) {
    return { name: "utf-8", warning: "Some bytes are not UTF-8, and show as \uFFFD in names." };
  }
  const name = guessCodePage(sample.bytes);
  const warning = `The file is not UTF-8, and was read as ${name}. If names look wrong, use --encoding.`;
  return { name, warning };
}

function isKnown(name: string): boolean {
  try {
    return new TextDecoder(name).encoding !== "";
  } catch {
    return false;
  }
}

/** Every other byte of digits and Latin letters is 0 in UTF-16. No other text has many zeros. */
function unmarkedUtf16({ path, start }: TextFile): string | undefined {
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) > start.length / 10 && Math.min(even, odd) < Math.max(even, odd) / 10) {
    return odd > even ? "utf-16le" : "utf-16be";
  }
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls <= 1 + start.length / 50) return undefined;
  throw new Refusal(`${path} is neither text nor a workbook. Save it as CSV or xlsx.`);
}

/** Goes through the whole file, since its first accent may be on its last line. */
async function linesOutsideUtf8(
  file: TextFile,
): Promise<{ bytes: Buffer; isMostlyUtf8: boolean } | undefined> {
  const invalid: Buffer[] = [];
  let invalidSize = 0;
  let validCount = 0;
  const sort = (bytes: Buffer): void => {
    if (isAscii(bytes)) return;
    for (const text of bytes.toString("latin1").split(/[\r\n]+/)) {
      const line = Buffer.from(`${text}\n`, "latin1");
      if (isUtf8(line)) validCount += Number(!isAscii(line));
      else invalidSize += invalid[invalid.push(line) - 1].length;
    }
  };

  let rest = Buffer.alloc(0);
  for await (const chunk of bytesOf(file)) {
    const bytes = Buffer.concat([rest, chunk]);
    const end = Math.max(bytes.lastIndexOf("\n"), bytes.lastIndexOf("\r")) + 1;
    const lines = bytes.subarray(0, end);
    if (validCount < SAMPLE_BYTES || !isUtf8(lines)) sort(lines);
    rest = bytes.subarray(end);
    // An endless line is refused when the rows are read.
    if (invalidSize > SAMPLE_BYTES || rest.length > 4 * LONGEST_LINE) break;
  }
  sort(rest);
  if (invalid.length === 0) return undefined;
  const bytes = Buffer.concat(invalid).subarray(0, SAMPLE_BYTES);
  return { bytes, isMostlyUtf8: validCount > invalid.length };
}

/** The detector knows prose, and product lists are short and mostly digits: it gets the words. */
function guessCodePage(sample: Buffer): string {
  const words = sample.toString("latin1").match(/[@-\xFF]*[\x80-\xFF][@-\xFF]*/g) ?? [];
  const bytes = Buffer.from(words.join(" "), "latin1");
  const guesses = analyse(bytes)
    .map(({ name, confidence }) => ({ name: name.toLowerCase(), confidence }))
    .map((guess) => ({ ...guess, name: WINDOWS_NAMES[guess.name] ?? guess.name }))
    .filter(({ name }) => isKnown(name) && !name.startsWith("utf"));

  // Accents stand alone or among small plain letters, while other scripts come in long runs.
  const runs = words.join(" ").match(/[\x80-\xFF]+/g) ?? [];
  const isLatin =
    runs.join("").length < 1.6 * runs.length ||
    words.every((word) => /^[A-Za-z][a-z\xDF-\xFF]*[a-z][a-z\xDF-\xFF]*$/.test(word));
  const sure = guesses.find(({ name, confidence }) => confidence >= 80 && !LATIN.includes(name));
  // Japanese is the exception: half its bytes can be plain letters.
  if (isLatin && sure?.name !== "shift_jis") return latinCodePage(words);
  if (sure) return sure.name;
  const byScript = SCRIPTS.find(([name, script]) =>
    (decode(bytes, name).match(/[^\s -~]+/g) ?? []).every((run) => script.test(run)),
  );
  return byScript?.[0] ?? guesses[0]?.name ?? WESTERN;
}

/** Polish, Czech and Turkish letters read as signs or Icelandic in the Western code page. */
function latinCodePage(words: readonly string[]): string {
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const isPolish = has(/[a-z][\xB3\xB9\xBF][a-z]|^\xA3[a-z]{2}|\x8F/i);
  const isCzech = has(/[\x8D\x9D]/) || (has(/[\xF8\xEC]/) && has(/\xFD/));
  if (isPolish || isCzech) return "windows-1250";
  return has(/[a-z]\xFE/) ? "windows-1254" : WESTERN;
}

function decode(bytes: Buffer, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}
