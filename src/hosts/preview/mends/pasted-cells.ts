/** Reads the plain text on the clipboard as a list. */
import Papa from "papaparse";

export interface PastedCell {
  readonly text: string;
  /** Whether the grid, which reads numbers as US English, must not try to. */
  readonly staysText: boolean;
}

/** A product code with leading zeros. */
const CODE = /^0\d+$/;
/** "12,5%" and "1,250", but not "1,250.50". The functions read these, or say that they cannot. */
const MAYBE_DECIMAL_COMMA = /\d,\d+(?![\d,.])/;
/** Beside decimal commas, "1.250" may well be over a thousand. */
const MAYBE_THOUSANDS_POINT = /\d\.\d{3}(?!\d)/;

export function pastedCells(text: string): PastedCell[][] {
  const lines = text.replace(/[\r\n]+$/, "");
  const csv = lines.includes("\t") ? undefined : csvRows(lines);
  const rows = csv ?? Papa.parse<string[]>(lines, { delimiter: "\t" }).data;
  const isFormula = (cell: string): boolean => cell.startsWith("=");
  const hasDecimalComma = (cell: string): boolean =>
    MAYBE_DECIMAL_COMMA.test(cell) && !isFormula(cell);
  const usesCommas = rows.some((row) => row.some(hasDecimalComma));
  const staysText = (cell: string): boolean =>
    // A file holds data, whereas copied cells may hold formulas.
    isFormula(cell)
      ? csv !== undefined
      : CODE.test(cell) ||
        hasDecimalComma(cell) ||
        (usesCommas && MAYBE_THOUSANDS_POINT.test(cell));
  return rows.map((row) => row.map((cell) => ({ text: cell, staysText: staysText(cell) })));
}

/**
 * Only if the text is plainly a CSV file: a header of words over rows of the same length.
 * A column of "1,5", of "Milk, whole" or of formulas is not one.
 */
function csvRows(text: string): string[][] | undefined {
  for (const delimiter of [";", ","]) {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter });
    const [header = [], ...rows] = data;
    const isHeader = header.length > 1 && header.every((name) => /^[^\s=]*\p{L}/u.test(name));
    const isTable = rows.length > 0 && rows.every((row) => row.length === header.length);
    if (isHeader && isTable && errors.length === 0) return data;
  }
  return undefined;
}
