/** Delimited text as a sheet, split and decoded as the command does it. */
import { Refusal } from "../../../../refusal";
import { counted } from "../../../../wording";
import type { ByteFile } from "../../../byte-file";
import { MOST_SHEET_ROWS } from "../../../limits";
import { openText } from "../../../text/source";
import type { Book, Row } from "../../book";
import type { Reading } from "../reading";
import { NumberSurvey } from "./numbers";

type Texts = readonly string[];

/** Of the time that reading takes, roughly. Making the cells has the rest. */
const SPLITTING = 0.6;

export async function readText(file: ByteFile, reading: Reading): Promise<Book> {
  const source = await openText(file);
  if (source.warning) reading.remarks.add(source.warning);
  const lines: Texts[] = [];
  const survey = new NumberSurvey();
  let share = 0;
  for await (const batch of source.rows((done) => (share = done))) {
    for (const line of batch as readonly Texts[]) {
      reading.countCells(line.length);
      line.forEach((text, column) => survey.add(text, column));
      lines.push(line);
    }
    if (lines.length > MOST_SHEET_ROWS) {
      throw new Refusal(
        `${file.name} has more than the ${counted(MOST_SHEET_ROWS)} rows of a sheet. ` +
          "Split it, or use the shelflife command.",
      );
    }
    await reading.pause(share * SPLITTING);
  }
  if (endsShort(lines)) {
    reading.remarks.add("Its last row is shorter than the others. Check that the file is whole.");
  }

  const rows: Row[] = [];
  for (const line of lines) {
    rows.push(line.map((text, column) => (text ? survey.cellOf(text, column) : undefined)));
    if (rows.length % 1000 > 0) continue;
    await reading.pause(SPLITTING + ((1 - SPLITTING) * rows.length) / lines.length);
  }
  if (survey.doubt) reading.remarks.add(survey.doubt);
  return { sheets: [{ name: file.name.replace(/\.\w+$/, ""), rows }] };
}

/** Text has no checksum, and this is the one sign that it was cut. A total looks the same. */
function endsShort(lines: readonly Texts[]): boolean {
  const [last, ...before] = lines.slice(-20).reverse();
  const isEven = before.length > 1 && before.every(({ length }) => length === before[0].length);
  return isEven && last.length < before[0].length && last.some(Boolean);
}
