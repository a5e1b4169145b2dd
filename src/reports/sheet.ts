/**
 * A report is data: this file is the whole vocabulary. Every host draws the same description, so
 * Excel and the preview show the same sheet. Rows and columns count from 0.
 */

/** A string is always text, even "=1+1" or "00123". Only a `Formula` is calculated. */
export type SheetCell = number | string | null | Formula;

export interface Formula {
  /** In English Excel syntax with A1 references, starting with "=". */
  readonly formula: string;
  /** What it comes to, for a file that no spreadsheet has calculated yet. */
  readonly value?: number | string;
}

export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rowCount: number;
  readonly columnCount: number;
}

/** Rows are made on demand, so that a host can write a large block in chunks and stop halfway. */
export interface Block extends Area {
  /** The `columnCount` cells of the block's row `index`. */
  rowAt(index: number): readonly SheetCell[];
}

export interface Style {
  readonly numberFormat?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fontSize?: number;
  /** Colours are "#RRGGBB". */
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  /** A thin line along the top of each cell, as above a total. */
  readonly ruleAbove?: boolean;
}

/** Later formats win where areas overlap. */
export interface Format {
  readonly area: Area;
  readonly style: Style;
}

/** Formatting that follows the values. Earlier rules win where both set the same property. */
export type Highlight =
  | {
      readonly kind: "colorScale";
      readonly area: Area;
      readonly low: string;
      readonly high: string;
    }
  | {
      readonly kind: "formula";
      readonly area: Area;
      /** Written for the area's first cell, with Excel's own functions only. */
      readonly formula: string;
      readonly style: Pick<Style, "bold" | "italic" | "color" | "fill">;
    };

/** The area's first row is the header: unique texts. A table's formulas may not spill. */
export interface Table {
  /** A wish: the host makes it unique in the workbook. */
  readonly name: string;
  readonly area: Area;
}

export interface Series {
  readonly name: string;
  /** One column or one row: numbers in a scatter chart, labels in the others. */
  readonly x: Area;
  readonly y: Area;
  readonly color: string;
  /** How a scatter chart draws the series; a line if not given. */
  readonly mark?: "line" | "points";
}

export interface Chart {
  /** Bars lie sideways, first label on top, with the series overlapping: a tornado chart. */
  readonly kind: "scatter" | "column" | "bar";
  readonly title: string;
  /** Of the axis that shows the series' `x`, whichever way it runs. */
  readonly xTitle: string;
  readonly yTitle: string;
  readonly yFormat?: string;
  /** Whether the axis of a scatter chart's `y` starts at 0. Its values are then never negative. */
  readonly fromZero?: boolean;
  readonly series: readonly Series[];
  /** The cells that the chart covers. */
  readonly place: Area;
}

/** Pages are one sheet of paper wide, as many as it takes long, and numbered at the foot. */
export interface Print {
  readonly landscape?: boolean;
  /** What is printed; everything if not given. */
  readonly area?: Area;
  /** Repeated at the top of every page. */
  readonly headerRow?: number;
  /** The rows that start a new page, in rising order. */
  readonly pageBreaks?: readonly number[];
}

export interface Sheet {
  /** A wish: the host makes it legal, and unique in the workbook. */
  readonly name: string;
  /** In characters, from the first column on. */
  readonly columnWidths: readonly number[];
  readonly frozenRows?: number;
  /** Off unless asked for: they suit a list to type in, and clutter a report. */
  readonly gridlines?: boolean;
  /** Runs of columns that calculate unseen until the user unhides them. No chart may read them. */
  readonly hiddenColumns?: readonly Pick<Area, "column" | "columnCount">[];
  readonly print?: Print;
  readonly blocks: readonly Block[];
  readonly formats: readonly Format[];
  readonly highlights: readonly Highlight[];
  readonly tables: readonly Table[];
  readonly charts: readonly Chart[];
}
