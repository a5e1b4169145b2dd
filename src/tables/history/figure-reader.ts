import { type Cell, plain, shown } from "../../cells/cell";
import { type DecimalMark, isAmbiguous, markShownBy } from "../../cells/number-text";
import { Refusal } from "../../refusal";
import { given, quoted } from "../../wording";
import { type MarkCounts, usualMark } from "../columns/number-style";
import { isEmpty } from "../text/cell-parts";
import { quantityPartsOf } from "./column-facts";

/** Tills repeat a few quantities and prices endlessly. */
const MOST_REMEMBERED = 20_000;

/** Reads one column's figures quickly, and learns its decimal mark on the way. */
export class FigureReader {
  readonly currencies = new Set<string>();
  private readonly marks: MarkCounts = { ".": 0, ",": 0 };
  private readonly remembered = new Map<string, number>();
  private hasHundreds = false;
  /** The first cell that needed the mark, such as "1,250". */
  private doubtful: Cell;

  constructor(
    private readonly header: string,
    /** The mark by which such cells are read. */
    readonly mark: DecimalMark | undefined,
  ) {}

  /** 0 for a blank, and NaN for a cell that holds no figure. */
  read(cell: Cell): number {
    if (typeof cell === "number") return Number.isFinite(cell) ? cell : NaN;
    if (typeof cell !== "string") return this.parse(cell);
    let figure = this.remembered.get(cell);
    if (figure === undefined) {
      figure = this.parse(cell);
      if (this.remembered.size < MOST_REMEMBERED && cell.length < 13)
        this.remembered.set(cell, figure);
    }
    return figure;
  }

  /** The mark that the cells read so far show. */
  get shownMark(): DecimalMark | undefined {
    return usualMark(this.marks);
  }

  /** Beside 980, "1,250" is a thousand and more. Between commas, a point is a decimal point. */
  likelyMark(delimiter: string | undefined): DecimalMark | undefined {
    const hasComma = String(plain(this.doubtful)).includes(",");
    if (delimiter === "," && !hasComma) return ".";
    if (this.doubtful === undefined || !this.hasHundreds) return undefined;
    return hasComma ? "." : ",";
  }

  /** Whether any cell would be another number with this mark. Throws if that is left open. */
  differsWith(mark: DecimalMark | undefined): boolean {
    if (this.doubtful === undefined) return false;
    if (mark) return mark !== this.mark;
    const both = Object.values(quantityPartsOf(this.doubtful)?.readings ?? {});
    throw new Refusal(
      `In ${quoted(this.header)}, ${shown(plain(this.doubtful))} could be ` +
        `${both.map((reading = 0) => given(reading)).join(" or ")}, and the history does not show ` +
        "which. Write the column without a thousands mark, or with a fourth decimal.",
      undefined,
      "decimal mark",
    );
  }

  private parse(cell: Cell): number {
    if (isEmpty(cell)) return 0;
    const parts = quantityPartsOf(cell);
    if (!parts || parts.isPercent) return NaN;
    const { readings, currency } = parts;
    if (currency) this.currencies.add(currency);
    const mark = markShownBy(readings);
    if (mark) this.marks[mark]++;
    const figure = readings[mark ?? this.mark ?? "."] ?? NaN;
    if (isAmbiguous(readings)) this.doubtful ??= cell;
    else this.hasHundreds ||= figure >= 100;
    return figure;
  }
}
