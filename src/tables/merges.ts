import { type Cell, plain, type Range } from "../cells/cell";
import { isFigure } from "./text/cell-parts";

/** Merged cells, whose value a sheet keeps in the first alone. */
export interface Merge {
  readonly row: number;
  readonly column: number;
  readonly rowCount: number;
}

interface Spanning {
  readonly column: number;
  readonly end: number;
  readonly cell: Cell;
  /** It is the first text of its row, and so most likely the name. */
  readonly isName: boolean;
}

/** Repeats a cell that is merged down in each row that it spans. It must see the rows in order. */
export class MergeFiller {
  /** The topmost last. */
  private readonly waiting: Merge[];
  private spanning: Spanning[] = [];
  private index = -1;

  constructor(merges: readonly Merge[]) {
    this.waiting = merges.filter(({ row }) => row >= 0).sort((a, b) => b.row - a.row);
  }

  next(row: readonly Cell[]): readonly Cell[] {
    this.index++;
    if (this.waiting.length + this.spanning.length === 0) return row;
    this.spanning = this.spanning.filter(({ end }) => this.index < end);
    const filled = this.filled(row);
    while (this.waiting[this.waiting.length - 1]?.row === this.index) {
      const { column, rowCount } = this.waiting.pop() as Merge;
      const isName = row.findIndex((cell) => plain(cell) !== "" && !isFigure(cell)) === column;
      this.spanning.push({ column, end: this.index + rowCount, cell: row[column], isName });
    }
    return filled;
  }

  /** A product or a header that is merely two rows high is not repeated. */
  private filled(row: readonly Cell[]): readonly Cell[] {
    if (this.spanning.length === 0) return row;
    const own = row.filter((cell) => plain(cell) !== "");
    const isHeader = this.spanning.every(({ cell }) => !isFigure(cell));
    const isNamed = own.length > 0 && !isHeader && !this.spanning.some(({ isName }) => isName);
    if (!isNamed && !own.some(isFigure)) return row;
    const filled = [...row];
    for (const { column, cell } of this.spanning) {
      while (filled.length < column) filled.push("");
      filled[column] = cell ?? "";
    }
    return filled;
  }
}

export function withMerges(rows: Range, merges: readonly Merge[]): Range {
  const filler = new MergeFiller(merges);
  return merges.length > 0 ? rows.map((row) => filler.next(row)) : rows;
}
