/**
 * Excel drops decimals from an unformatted number until it fits its column. Univer goes straight
 * to scientific notation, which would show a cycle of 9.6893 days as 9.689E+00. It has no setting
 * for this, so we wrap the step of its renderer that picks the text; values are not touched.
 */
import { SpreadsheetSkeleton } from "@univerjs/preset-sheets-core";
import { isDefaultFormat, type IStyleData } from "@univerjs/presets";

interface CellText {
  readonly cellData?: { readonly v?: unknown };
  displayText?: string;
}

interface Renderer {
  /** Leaves `displayText` as it is if it fits. */
  _applyNumberDisplay: (
    this: Renderer,
    row: number,
    column: number,
    cell: CellText,
    style: IStyleData,
  ) => void;
}

const MOST_DIGITS = 10;
/** Smaller numbers read better in scientific notation. */
const SMALLEST_PLAIN = 1e-4;

export function roundNumbersToFit(): void {
  const renderer = SpreadsheetSkeleton.prototype as unknown as Renderer;
  const fit = renderer._applyNumberDisplay;
  renderer._applyNumberDisplay = function (row, column, cell, style): void {
    const value = cell.cellData?.v;
    const isGeneral = typeof value === "number" && isDefaultFormat(style.n?.pattern);
    for (const text of isGeneral ? roundings(value) : []) {
      cell.displayText = text;
      fit.call(this, row, column, cell, style);
      if (cell.displayText === text) return;
    }
    fit.call(this, row, column, cell, style);
  };
}

/** Ever shorter, down to the whole number or to two digits. */
function* roundings(value: number): Generator<string> {
  if (Number.isInteger(value) || Math.abs(value) < SMALLEST_PLAIN) return;
  const fewest = Math.max(2, Math.floor(Math.log10(Math.abs(value))) + 1);
  for (let digits = MOST_DIGITS; digits >= fewest; digits--) {
    yield String(Number(value.toPrecision(digits)));
  }
}
