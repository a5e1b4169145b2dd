/** Delimited text as a sheet, split and decoded as the command does it. */
import { type DecimalMark, isAmbiguous, markShownBy, readingsOf } from "../../../cells/number-text";
import { Refusal } from "../../../refusal";
import { counted } from "../../../wording";
import type { ByteFile } from "../../byte-file";
import { MOST_SHEET_ROWS } from "../../limits";
import { openText } from "../../text/source";
import type { Book, BookCell } from "../book";
import type { Reading } from "./reading";

/** Not a code with leading zeros, nor one so long that a sheet would show 4.00638E+12. */
const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,10})$/;
const NUMBER_WITH_MARK = /^-?(?!0\d)\d[\d.,]*[.,]\d+$/;
const FIGURES_WITH_MARK = /\d[\d.,]*[.,]\d+/;

export async function readText(file: ByteFile, reading: Reading): Promise<Book> {
  const source = await openText(file);
  if (source.warning) reading.remarks.add(source.warning);
  const texts: (readonly string[])[] = [];
  const survey = new MarkSurvey();
  let share = 0;
  for await (const batch of source.rows((done) => (share = done))) {
    for (const row of batch as readonly (readonly string[])[]) {
      reading.countCells(row.length);
      row.forEach((text, column) => survey.add(text, column));
      texts.push(row);
    }
    if (texts.length > MOST_SHEET_ROWS) {
      throw new Refusal(
        `${file.name} has more than the ${counted(MOST_SHEET_ROWS)} rows of a sheet.`,
      );
    }
    await reading.pause(share);
  }
  const rows: (BookCell | undefined)[][] = [];
  for (const row of texts) {
    rows.push(
      row.map((text, column) => (text ? { value: survey.valueOf(text, column) } : undefined)),
    );
    if (rows.length % 1000 === 0) await reading.pause();
  }
  return { sheets: [{ name: file.name.replace(/\.\w+$/, ""), rows }] };
}

/**
 * Finds which texts can become numbers with no change of meaning. The rest stay as they are
 * written, and the functions then read them as the command would, or ask.
 */
class MarkSurvey {
  private readonly marks = new Set<DecimalMark>();
  /** A text such as "$1,250" needs the other texts to show what its comma is. */
  private needsWitnesses = false;
  /** For each column, the texts with a mark that it holds, by their number. */
  private readonly seen: Map<number | undefined, string>[] = [];
  /** Those with both 1.1 and 1.10, which may well be two codes. */
  private readonly codeColumns = new Set<number>();

  add(text: string, column: number): void {
    const figures = FIGURES_WITH_MARK.exec(text)?.[0];
    if (!figures) return;
    const isPlain = NUMBER_WITH_MARK.test(text);
    const readings = readingsOf(figures);
    if (!isPlain)
      return void (this.needsWitnesses ||= isAmbiguous(readings) && !/^\p{L}{4}/u.test(text));
    const mark = markShownBy(readings);
    if (!mark) return;
    this.marks.add(mark);
    const seen = (this.seen[column] ??= new Map());
    if ((seen.get(readings[mark]) ?? text) !== text) this.codeColumns.add(column);
    seen.set(readings[mark], text);
  }

  valueOf(text: string, column: number): number | string {
    if (WHOLE_NUMBER.test(text)) return Number(text);
    const isSettled = this.marks.size === 1 && !this.needsWitnesses;
    if (!isSettled || this.codeColumns.has(column) || !NUMBER_WITH_MARK.test(text)) return text;
    const [mark] = this.marks;
    return readingsOf(text)[mark] ?? text;
  }
}
