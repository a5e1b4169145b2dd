import {
  HEADING_ROW,
  INPUT_WIDTHS,
  InputCells,
  type InputLayout,
  type ReportOptions,
} from "./input-cells";
import { area } from "./layout/address";
import { Draft } from "./layout/draft";
import { STYLES } from "./layout/styles";
import { Working } from "./plain/working";
import type { Product } from "./product";
import type { Area, Sheet, SheetCell } from "./sheet";

export const CHART_ROWS = 15;
export const CHART_COLUMNS = 5;
export const COLUMN_WIDTH = 12;
/** Both tables of inputs, each with the gap before it. */
const SIDE_WIDTHS = [3, 15, 16, 3, 12, 12];

/** What a report is called: in a word or two on its tab, and in full on the sheet. */
interface Kind {
  readonly tab: string;
  readonly title: string;
}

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
  /** Only on a sheet with plain formulas. */
  readonly working?: Working;

  constructor(
    private readonly kind: Kind,
    private readonly product: Product,
    private readonly layout: InputLayout,
  ) {
    super();
    if (layout.plain) this.working = new Working(this, layout.width + SIDE_WIDTHS.length);
    addTitle(this, kind, product.name, layout, this.working);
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

  startResults(): void {
    this.text(this.inputs.nextRow + 1, 0, "Results", STYLES.heading);
    this.inputs.nextRow += 2;
  }

  /** Adds a result under the inputs, and returns its cell. */
  result({ label, cell, unit = "", numberFormat }: ResultLine): Area {
    const row = this.inputs.nextRow++;
    this.put(row, 0, [[label, cell]]);
    this.format(area(row, 1), {
      bold: true,
      align: "right",
      ...(numberFormat && { numberFormat }),
    });
    this.remark(row, 2, unit);
    return area(row, 1);
  }

  /** Tones down the #N/A that marks a gap in a chart. */
  dimGaps(place: Area): void {
    this.highlight(place, (cell) => `ISNA(${cell})`, STYLES.aside);
  }

  /** `widths` are those of the columns after the inputs'; the rest get the usual one. */
  toSheet(widths: readonly number[] = [], inputWidths: readonly number[] = INPUT_WIDTHS): Sheet {
    const given = [...inputWidths, ...widths];
    const own = Array.from({ length: this.layout.width }, (_, at) => given[at] ?? COLUMN_WIDTH);
    const sheet = this.finish(sheetName(this.kind, this.product.name), [...own, ...SIDE_WIDTHS]);
    return this.working?.hideIn(sheet) ?? sheet;
  }
}

/** The product's name above the kind of report, or the kind alone for a product without one. */
export function addTitle(
  draft: Draft,
  kind: Pick<Kind, "title">,
  name: string,
  { live }: ReportOptions,
  working?: Working,
): void {
  const advice = live
    ? `Change a shaded cell and the sheet recalculates${working ? `, ${working.advice}` : ""}.`
    : "Values only: the figures do not recalculate.";
  if (name.trim()) draft.title(name, `${kind.title}. ${advice}`);
  else draft.title(kind.title, advice);
}

export function sheetName(kind: Kind, name: string): string {
  return name.trim() ? `${kind.tab} - ${name.trim()}` : kind.tab;
}
