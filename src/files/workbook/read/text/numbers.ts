import {
  type DecimalMark,
  isAmbiguous,
  markShownBy,
  readingsOf,
} from "../../../../cells/number-text";
import { readHeading } from "../../../../tables/columns/heading";
import { isNaming } from "../../../../tables/fields";
import { quoted } from "../../../../wording";
import type { BookCell, CellStyle } from "../../book";

/** Not a code with leading zeros, nor one so long that a sheet would show 4.00638E+12. */
const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,10})$/;
const DECIMAL = /^-?(0|[1-9]\d{0,10})([.,])(\d+)$/;
/** Codes and dates: 007, 4006381333931, 12E3, the 4.00638E+12 that was once a code, +44, 1. */
const NO_QUANTITY = /^\D*0\d|^\D*\d{12}|\de\+?\d|^\s*\+|[.,]\s*$/i;
/** What stands before and after the figures of a number, such as a currency. */
const AROUND = /^[\s(−–-]*([^\d-]*?)-?[.,]?\d(?:.*\d)?([^\d)]*)\)?\s*$/s;
const FIGURES_WITH_MARK = /\d[\d.,]*[.,]\d+/;

/**
 * Finds which of a file's texts can become numbers with no change of meaning. The rest stay as they
 * are written, and the functions then read them as the command would, or ask.
 */
export class NumberSurvey {
  /** What the user should know of numbers that stayed text. */
  doubt: string | undefined;
  /** Those that the file shows to be its decimal mark. */
  private readonly marks = new Set<DecimalMark>();
  /** A text such as "1,250 kg" needs the numbers as written to show what its comma is. */
  private needsWitnesses = false;
  /** The last text above each column's first number. */
  private readonly headers: string[] = [];
  /** Known from a column's first number on. Under "SKU", 1.1 and 1.10 are two products. */
  private readonly namesProducts: boolean[] = [];
  private readonly styles = new Map<string, CellStyle>();

  add(text: string, column: number): void {
    const [, , mark, decimals] = DECIMAL.exec(text) ?? [];
    const isPlain = mark ? decimals.length !== 3 : WHOLE_NUMBER.test(text);
    if (isPlain || isQuantity(text)) {
      this.namesProducts[column] ??= isNaming(readHeading(this.headers[column] ?? "").field);
      const shown = isPlain ? (mark as DecimalMark) : markShownBy(readingsOf(text));
      if (shown && !this.namesProducts[column]) this.marks.add(shown);
    } else if (text) {
      this.headers[column] = text;
      const figures = /^\p{L}{4}/u.test(text) ? undefined : FIGURES_WITH_MARK.exec(text)?.[0];
      if (figures && !this.namesProducts[column]) {
        this.needsWitnesses ||= isAmbiguous(readingsOf(figures));
      }
    }
  }

  /** Call once all of the file has been added. */
  cellOf(text: string, column: number): BookCell {
    if (WHOLE_NUMBER.test(text)) return { value: Number(text) };
    if (this.namesProducts[column] !== false) return { value: text };
    const [mark] = this.marks.size === 1 && !this.needsWitnesses ? this.marks : [];
    if (mark && DECIMAL.exec(text)?.[2] === mark) return { value: Number(text.replace(",", ".")) };
    if (!isQuantity(text)) return { value: text };

    const readings = readingsOf(text);
    const value = mark || !/[.,]/.test(text) ? readings[mark ?? "."] : undefined;
    if (value !== undefined) return { value, style: this.styleOf(text, mark ?? ".") };
    this.doubt ??=
      `Numbers such as ${quoted(text)} stay text, since the file leaves open which is its ` +
      "decimal mark. SUM and charts skip them. ShelfLife reads them, or asks.";
    return { value: text };
  }

  /** A percentage or an amount of money keeps its look, which also tells a reader what it is. */
  private styleOf(text: string, mark: DecimalMark): CellStyle | undefined {
    const [, before = "", after = ""] = AROUND.exec(text) ?? [];
    if (!(before + after).trim()) return undefined;
    const decimals = /^\d*/.exec(text.split(mark)[1] ?? "")?.[0].length;
    const figures = decimals ? `0.${"0".repeat(decimals)}` : "0";
    const [start, end] = [before, after.trimEnd()].map((words) => words && `"${words}"`);
    const numberFormat = after.includes("%") ? `${figures}%` : `${start}#,##${figures}${end}`;
    if (!this.styles.has(numberFormat)) this.styles.set(numberFormat, { numberFormat });
    return this.styles.get(numberFormat);
  }
}

function isQuantity(text: string): boolean {
  if (!/\d/.test(text) || NO_QUANTITY.test(text)) return false;
  const readings = readingsOf(text);
  return (readings["."] ?? readings[","]) !== undefined;
}
