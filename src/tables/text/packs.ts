import { type Cell, plain } from "../../cells/cell";
import { inEnglish } from "../vocabulary/translate";
import { firstReading, partsOf } from "./cell-parts";

/** A pack size as people write it. */
export interface Pack {
  /** Of units, or of the `measure` where there is one. */
  readonly count: number;
  /** The weight or volume that it counts, as in "500 g". */
  readonly measure?: string;
  /** It has words as well as a number. */
  readonly isWorded?: boolean;
  /** It says what each unit holds too, as in "12 x 330 ml". */
  readonly isMultiple?: boolean;
}

const MEASURE =
  "kgs?|kilos?|kilograms?|m?g|gr|gms?|grams?|[mcd]?l|ltrs?|lt|lit(?:re|er)s?|(?:fl\\.? ?)?oz|ounces?|lbs?|pounds?|#|gal|gallons?|qt|pt|pints?";
export const CASE = "cases?|cs|cartons?|ctn|box(?:es)?|bx|crates?|trays?";
const COUNT = `ct|cnt|count|pks?|packs?|pcs?|pieces?|units?|ea|each|er(?: pack)?|st|${CASE}`;
const NUMBER = "\\d+(?:[.,]\\d+)?";

const MEASURE_ALONE = new RegExp(`^(?:${MEASURE})\\.?$`, "i");
const CASE_ALONE = new RegExp(`^(?:${CASE})$`, "i");
const IN_CASES = new RegExp(`^(.*\\d(?: ?\\p{Sc})?) ?(?:/|per |a )? ?(?:${CASE})\\.?$`, "iu");
const CONTENTS = new RegExp(`^(${NUMBER}) ?(${MEASURE})$`);
const COUNTED = new RegExp(
  `^(?:(?:${CASE}|pack)(?: of| per)? ?|(?:1 ?)?[x×*] ?)?(\\d+)[ -]?(?:x|${COUNT})?(?: per (?:${CASE}|pack))?$`,
);
const DOZENS = /^(\d+)? ?(?:dozen|doz|dz)$/;
const MULTIPLE = new RegExp(
  `^(\\d+) ?(?:[x×*]|per) ?(?:${NUMBER} ?(?:${MEASURE}|${COUNT}|dozen|doz|dz)|1)$`,
);
const CONTENTS_TIMES = new RegExp(`^${NUMBER} ?(?:${MEASURE}) ?[x×*] ?(\\d+)$`);

export function isMeasure(text: string): boolean {
  return MEASURE_ALONE.test(text) || MEASURE_ALONE.test(inEnglish(text));
}

export function isCaseWord(text: string): boolean {
  return text !== "" && (CASE_ALONE.test(text) || CASE_ALONE.test(inEnglish(text)));
}

/** The figure of a cell that counts in cases, as "2 cases" and "$48/case" do. */
export function figureInCases(cell: Cell): string | undefined {
  return typeof cell === "string" ? IN_CASES.exec(cell.trim())?.[1] : undefined;
}

/** Undefined if the cell is no pack size. */
export function packIn(cell: Cell): Pack | undefined {
  const readings = partsOf(cell)?.readings;
  if (readings) return { count: firstReading(readings) };
  const text = String(plain(cell)).normalize("NFKC").toLowerCase();
  const words = text.replace(/\//g, " per ").replace(/\s+/g, " ").replace(/\.$/, "");
  return (
    packWorded(words) ??
    packWorded(words.replace(/[^\d.,*×]+/g, (unit) => ` ${inEnglish(unit)} `).trim())
  );
}

function packWorded(words: string): Pack | undefined {
  const contents = CONTENTS.exec(words);
  if (contents) return { count: Number(contents[1].replace(",", ".")), measure: contents[2] };
  if (/^(each|ea|single|unit|loose)$/.test(words)) return { count: 0, isWorded: true };
  const dozens = DOZENS.exec(words);
  if (dozens) return { count: 12 * Number(dozens[1] ?? 1), isWorded: true };
  const multiple = MULTIPLE.exec(words) ?? CONTENTS_TIMES.exec(words);
  if (multiple) return { count: Number(multiple[1]), isWorded: true, isMultiple: true };
  const counted = COUNTED.exec(words);
  return counted ? { count: Number(counted[1]), isWorded: true } : undefined;
}

/** A smaller number is a case, even if it stands in the name as well. */
export const SMALLEST_CONTENTS = 50;

/** Whether a name such as "Yoghurt 500g" gives this number as its contents. */
export function namesContents(name: string, size: number): boolean {
  return (
    size >= SMALLEST_CONTENTS &&
    new RegExp(`(?:^|[^\\d.,])${size} ?(?:${MEASURE})\\b`, "i").test(name)
  );
}
