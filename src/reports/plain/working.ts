import { area, columnName, relative } from "../layout/address";
import type { Draft } from "../layout/draft";
import { STYLES } from "../layout/styles";
import type { Formula, Sheet } from "../sheet";

/** Puts an expression in the next cell of a row, under a label, and returns the reference to it. */
export type AddCell = (label: string, expression: string) => string;

/** Room for a label on one line: one that wrapped would make its row tall, though it is hidden. */
const WIDTH = 28;

/**
 * The helper cells of a sheet with plain formulas, in hidden columns to the right of the report.
 * They belong on the row that they serve, so that the user can sort, copy and delete rows.
 */
export class Working {
  private columnCount = 0;

  constructor(
    private readonly draft: Draft,
    private readonly column: number,
  ) {}

  /**
   * Adds `rowCount` rows from `row` down, which must all have the same labels, with those above.
   * Rows are made on demand, and so is the result for each.
   */
  longTable<Result>(
    row: number,
    rowCount: number,
    fillRow: (add: AddCell, index: number) => Result,
  ): (index: number) => Result {
    const make = (index: number): { labels: string[]; cells: Formula[]; result: Result } => {
      const labels: string[] = [];
      const cells: Formula[] = [];
      const add: AddCell = (label, expression) => {
        labels.push(label);
        cells.push({ formula: `=${expression}` });
        return relative(row + index, this.column + cells.length - 1);
      };
      return { labels, cells, result: fillRow(add, index) };
    };
    const { labels } = make(0);
    this.draft.put(row - 1, this.column, [labels], { ...STYLES.note, bold: true, align: "right" });
    this.draft.fill(area(row, this.column, rowCount, labels.length), (index) => make(index).cells);
    this.columnCount = Math.max(this.columnCount, labels.length);
    return (index) => make(index).result;
  }

  /** The same for a few subjects, with all their results at once. */
  table<Subject, Result>(
    row: number,
    subjects: readonly Subject[],
    fillRow: (add: AddCell, subject: Subject, index: number) => Result,
  ): Result[] {
    const at = this.longTable(row, subjects.length, (add, index) =>
      fillRow(add, subjects[index], index),
    );
    return subjects.map((_, index) => at(index));
  }

  /** Ends the sentence that says that the sheet recalculates. */
  get advice(): string {
    return `with no add-in. Its working is hidden, from column ${columnName(this.column)}`;
  }

  hideIn(sheet: Sheet): Sheet {
    const { column, columnCount } = this;
    const columnWidths = Array.from({ length: column + columnCount }, (_, index) =>
      index < column ? sheet.columnWidths[Math.min(index, sheet.columnWidths.length - 1)] : WIDTH,
    );
    return { ...sheet, columnWidths, hiddenColumns: [{ column, columnCount }] };
  }
}
