import { area, columnName, relative } from "../layout/address";
import type { Draft } from "../layout/draft";
import { STYLES } from "../layout/styles";
import type { Formula, Sheet } from "../sheet";

/** Puts an expression in the next cell of a row, under a label, and returns the reference to it. */
export type AddCell = (label: string, expression: string) => string;

/** Room for a label on one line: one that wrapped would make its row tall, though it is hidden. */
const WIDTH = 28;

/** The helper cells of a sheet with plain formulas, in hidden columns to the right of the report. */
export class Working {
  /** The first row at which a table's header would be clear of all others. */
  nextRow = 0;
  private columnCount = 0;

  constructor(
    private readonly draft: Draft,
    private readonly column: number,
  ) {}

  /** Adds a row for each subject from `row` down, with the labels above. All must have the same. */
  table<Subject, Result>(
    row: number,
    subjects: readonly Subject[],
    fillRow: (add: AddCell, subject: Subject, index: number) => Result,
  ): Result[] {
    const labels: string[] = [];
    const rows = subjects.map((): Formula[] => []);
    const results = subjects.map((subject, index) => {
      const cells = rows[index];
      const add: AddCell = (label, expression) => {
        labels[cells.length] = label;
        cells.push({ formula: `=${expression}` });
        return relative(row + index, this.column + cells.length - 1);
      };
      return fillRow(add, subject, index);
    });
    this.draft.put(row - 1, this.column, [labels], { ...STYLES.note, bold: true, align: "right" });
    this.draft.fill(area(row, this.column, rows.length, labels.length), (index) => rows[index]);
    this.columnCount = Math.max(this.columnCount, labels.length);
    this.nextRow = Math.max(this.nextRow, row + rows.length + 1);
    return results;
  }

  /** As `table`, below all that came before. */
  append<Subject, Result>(
    subjects: readonly Subject[],
    fillRow: (add: AddCell, subject: Subject, index: number) => Result,
  ): Result[] {
    return this.table(this.nextRow + 1, subjects, fillRow);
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
