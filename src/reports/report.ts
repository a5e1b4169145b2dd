import { HEADING_ROW, INPUT_WIDTHS, InputCells, type InputLayout } from "./input-cells";
import { area } from "./layout/address";
import { Draft } from "./layout/draft";
import { STYLES } from "./layout/styles";
import type { Product } from "./product";
import type { Area, Sheet, SheetCell } from "./sheet";

export const CHART_ROWS = 15;
export const CHART_COLUMNS = 6;
export const COLUMN_WIDTH = 12;
/** Both tables of inputs, each with the gap before it. */
const SIDE_COLUMNS = 6;

/** A labelled result: what it is, its cell, and its unit. */
export interface ResultLine {
  readonly label: string;
  readonly cell: SheetCell;
  readonly unit?: string;
  readonly numberFormat?: string;
}

/**
 * The frame that all reports on one product share: a title, inputs at the top left, charts to
 * their right, and the body below, where it can be sorted, filtered and dragged further.
 */
export class Report extends Draft {
  readonly inputs: InputCells;

  constructor(
    private readonly kind: string,
    private readonly product: Product,
    private readonly layout: InputLayout,
  ) {
    super();
    const name = product.name.trim();
    this.title(
      name ? product.name : kind,
      (name ? `${kind}. ` : "") +
        (layout.live
          ? "Change a shaded cell and the sheet recalculates."
          : "Values only: the figures do not recalculate."),
    );
    this.inputs = new InputCells(this, product, layout);
  }

  /** The place of a chart beside the inputs, counted from the left. */
  chartPlace(index = 0): Area {
    const column = INPUT_WIDTHS.length + index * CHART_COLUMNS;
    return area(HEADING_ROW, column, CHART_ROWS, CHART_COLUMNS);
  }

  /** The first row that is clear of the left-hand cells and the charts, with a gap above it. */
  get bodyRow(): number {
    return Math.max(this.inputs.nextRow, HEADING_ROW + CHART_ROWS) + 1;
  }

  /** Adds results under the inputs, and returns the column of their cells. */
  results(heading: string, lines: readonly ResultLine[]): Area {
    const row = this.inputs.nextRow + 2;
    this.text(row - 1, 0, heading, STYLES.heading);
    this.put(
      row,
      0,
      lines.map(({ label, cell, unit }) => [label, cell, unit || null]),
    );
    const cells = area(row, 1, lines.length);
    this.format(cells, { bold: true, align: "right" });
    this.format(area(row, 2, lines.length), STYLES.note);
    lines.forEach(({ numberFormat }, index) => {
      if (numberFormat) this.format(area(row + index, 1), { numberFormat });
    });
    this.inputs.nextRow = row + lines.length;
    return cells;
  }

  /** Tones down the #N/A that marks a gap in a chart. */
  dimGaps(place: Area): void {
    this.highlight(place, (cell) => `ISNA(${cell})`, STYLES.aside);
  }

  /** `widths` are those of the columns after the inputs'; the rest get the usual one. */
  toSheet(widths: readonly number[] = []): Sheet {
    const given = [...INPUT_WIDTHS, ...widths];
    const length = this.layout.width + SIDE_COLUMNS;
    return this.finish(
      [this.kind, this.product.name.trim()].filter(Boolean).join(" - "),
      Array.from({ length }, (_, column) => given[column] ?? COLUMN_WIDTH),
    );
  }
}
