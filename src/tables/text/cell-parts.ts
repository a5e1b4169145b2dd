import { type Cell, plain } from "../../cells/cell";
import { type Readings, readingsOf } from "../../cells/number-text";
import { rememberingTexts } from "../../cells/remember";
import { inEnglish } from "../vocabulary/translate";
import { plainReadings } from "./plain-number";
import { type Period, takePeriod } from "./time-units";
import { takeCurrency } from "./currency";
import { wholeWords, without, wordsOf } from "./normal-words";

/** A figure as a cell writes it: "1.234,50 €", "2 weeks", "25% a year". */
export interface Parts {
  readonly readings: Readings;
  /** The text of the number alone, where it has one. */
  readonly digits?: string;
  readonly isPercent?: boolean;
  readonly currency?: string;
  /** That of its number format, which is weaker evidence: formats get copied across a sheet. */
  readonly shownCurrency?: string;
  readonly period?: Period;
}

const LONGEST_FIGURE = 80;
const LONGEST_UNIT = 20;
const NUMBER_THEN_WORDS = /^(?:every )?(.*\d(?:\s*%)?)(\D+)$/i;
/** With a space or cents, since "RM100" is as likely a product's code. */
const CODE_THEN_NUMBER = /^([a-z]{2,3})\.?(?:\s|(?=[\d.,]+[.,]\d\d$))(-?\d[\d.,]*)$/i;
const COUNT_WORDS = wholeWords("per (?:unit|item|piece)|units?|pcs?|pieces?|each|ea|\\(");
/** Accounting formats show 0 as a dash. */
const DASH = /^\p{Sc}?\s*[-–—]+\s*\p{Sc}?$/u;

/** Nothing to read. A blank may arrive as 0, so 0 is nothing too. */
export function isEmpty(cell: Cell): boolean {
  // Most cells start with a digit or a plain letter.
  if (typeof cell === "string" && cell.charCodeAt(0) > 47 && cell.charCodeAt(0) < 127) return false;
  const value = plain(cell);
  return value === 0 || value === "" || (typeof value === "string" && DASH.test(value));
}

/** The cell as one line of text, or "" if it is empty. */
export function textOf(cell: Cell): string {
  return isEmpty(cell) ? "" : String(plain(cell)).replace(/\s{2,}|[^\S ]/g, " ");
}

export function isFigure(cell: Cell): boolean {
  return !isEmpty(cell) && partsOf(cell) !== undefined;
}

/** Undefined if the cell holds no figure. */
export function partsOf(cell: Cell): Parts | undefined {
  const readings = typeof cell === "string" && plainReadings(cell);
  if (readings) return { readings, digits: cell };
  const value = plain(cell);
  if (typeof value === "number") {
    if (!Number.isFinite(value)) return undefined;
    const parts = { readings: { ".": value, ",": value } };
    return value === cell ? parts : { ...parts, ...unitsOfFormat(numberFormatOf(cell)) };
  }
  if (typeof value !== "string" || value === "" || value.length > LONGEST_FIGURE) return undefined;
  return partsOfText(value);
}

/** With a decimal point if that makes a number of it, and else with a comma. */
export function firstReading(readings: Readings): number {
  return readings["."] ?? readings[","] ?? 0;
}

export function isMoneyCell(cell: Cell): boolean {
  const parts = partsOf(cell);
  return Boolean(parts?.currency ?? parts?.shownCurrency);
}

/** A column repeats its words, such as a family's name, in row after row. */
const partsOfWords = rememberingTexts((text) => numberWithUnits(text) ?? null);

function partsOfText(text: string): Parts | undefined {
  if (!/[\d０-９]/.test(text)) return partsOfWords(text) ?? undefined;
  return numberIn(text) ?? numberAfterCode(text) ?? numberWithUnits(text);
}

/** The cell as a product's name: a code that its format pads with zeros keeps them. */
export function nameIn(cell: Cell): string | number {
  const value = plain(cell);
  if (typeof value === "boolean") return String(value).toUpperCase();
  if (value === 0) return "";
  const format = numberFormatOf(cell);
  const isPadded = /^00+$/.test(format) && /^\d+$/.test(String(value));
  return isPadded ? String(value).padStart(format.length, "0") : value;
}

function numberIn(text: string): Parts | undefined {
  // An apostrophe is how a spreadsheet marks a number as text.
  const digits = text.replace(/^'/, "");
  const readings = readingsOf(digits);
  if ((readings["."] ?? readings[","]) === undefined) return undefined;
  const symbols = /[^\d.,\s]/.test(digits) ? digits.replace(/[\d.,]/g, " ") : "";
  return {
    readings,
    digits,
    isPercent: /[%％]/.test(digits),
    currency: currencyIn(symbols).currency,
  };
}

const currencyIn = rememberingTexts((symbols) => takeCurrency(wordsOf(symbols)));

function numberAfterCode(text: string): Parts | undefined {
  const [, code, digits] = CODE_THEN_NUMBER.exec(text) ?? [];
  const currency = code && currencyIn(code).currency;
  const number = currency ? numberIn(digits) : undefined;
  return number && { ...number, currency };
}

function numberWithUnits(text: string): Parts | undefined {
  // A word alone, such as "weekly", is one of that unit.
  const [, digits = "1", words = text] = NUMBER_THEN_WORDS.exec(text) ?? [];
  const units = unitsIn(words);
  const number = units && numberIn(digits);
  if (!number) return undefined;
  const { currency, period } = units;
  if (words === text && !(period && /ly$|^every/.test(period.text))) return undefined;
  const length = words === text && period ? { ...period, power: 1 as const } : period;
  const { readings, isPercent } = number;
  return { readings, digits, isPercent, currency: number.currency ?? currency, period: length };
}

/** Null unless the words are all units, in English or else in another language. */
const unitsIn = rememberingTexts((text): Pick<Parts, "currency" | "period"> | null => {
  for (const read of text.length > LONGEST_UNIT ? [wordsOf] : [wordsOf, inEnglish]) {
    const { currency, rest: timed } = takeCurrency(without(read(text), COUNT_WORDS));
    const { period, rest } = takePeriod(timed);
    if (rest === "") return { currency, period };
  }
  return null;
});

/** Excel's formatted numbers, and the command's, carry their format with them. */
function numberFormatOf(cell: Cell): string {
  const format = (cell as { numberFormat?: unknown } | null | undefined)?.numberFormat;
  return typeof format === "string" ? format : "";
}

/** A format such as 0%, 0 "weeks" or [$€-407] 0.00 shows a unit that the number itself lacks. */
const unitsOfFormat = rememberingTexts((format): Partial<Parts> => {
  const [positive] = format.split(";");
  const literals = (positive.match(/"[^"]*"|\\./g)?.join("") ?? "").replace(/["\\]/g, "");
  const codes = positive.replace(/"[^"]*"|[\\_].|\[[^\]]*\]/g, "");
  const bracketed = /\[\$([^\]-]*)/.exec(positive)?.[1] ?? "";
  return {
    isPercent: codes.includes("%"),
    period: takePeriod(wordsOf(literals)).period ?? takePeriod(inEnglish(literals)).period,
    shownCurrency: takeCurrency(wordsOf(`${bracketed} ${literals} ${codes}`)).currency,
  };
});
