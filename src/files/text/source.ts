import { DEEPEST_HEADER, fieldsNamedIn } from "../../tables/layout";
import type { Range } from "../../cells/cell";
import { attempt, Refusal } from "../../refusal";
import type { ByteFile } from "../byte-file";
import type { Source } from "../source";
import { decoded, encodingOf } from "./encoding";
import { Splitter } from "./splitter";

/** A comma is last, since it also stands inside numbers and names. */
const DELIMITERS = ["\t", ";", "|", ","];
const SEP_LINE = /^"?sep=(.)[^\r\n]*/i;
const SAMPLE_LENGTH = 200_000;

export async function openText(file: ByteFile, statedEncoding?: string): Promise<Source> {
  const { name: encoding, warning } = await encodingOf(file, statedEncoding);
  let sample = "";
  for await (const text of textOf(file, encoding)) {
    sample += text;
    if (sample.length >= SAMPLE_LENGTH) break;
  }
  const delimiter = SEP_LINE.exec(sample)?.[1] ?? guessDelimiter(sample);

  async function* rows(onProgress?: (share: number) => void): AsyncGenerator<Range> {
    const splitter = new Splitter(delimiter);
    let isFirst = true;
    for await (const text of textOf(file, encoding, onProgress)) {
      yield splitter.push(isFirst ? text.replace(SEP_LINE, "") : text);
      isFirst = false;
    }
    yield splitter.push("", true);
  }
  return { delimiter, warning, rows };
}

async function* textOf(
  file: ByteFile,
  encoding: string,
  onProgress?: (share: number) => void,
): AsyncGenerator<string> {
  let bytesRead = 0;
  for await (const [text, size] of decoded(file, encoding)) {
    // Old programs end a file with Ctrl+Z, and joined files have a byte-order mark in each part.
    yield text.replaceAll("\x1A", "").replaceAll("\uFEFF", "");
    bytesRead += size;
    onProgress?.(bytesRead / file.size);
  }
}

/** The one that reveals the most known headers, or else makes the most rows equally wide. */
function guessDelimiter(sample: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const outcome = attempt(() => new Splitter(delimiter).push(sample, true));
    if (outcome instanceof Refusal) return 0;
    const rows = outcome.slice(0, DEEPEST_HEADER).filter((row) => row.length > 1);
    const alike = rows.map((row) => rows.filter(({ length }) => length === row.length).length);
    const score = Math.max(0, ...rows.map(fieldsNamedIn)) * DEEPEST_HEADER + Math.max(0, ...alike);
    // One that splits a single row is a stray, unless there is no other.
    return rows.length > 1 ? score : score / (score + 1);
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : ",";
}
