/**
 * A workbook as plain data: what is read from a file, and what is written to one. Rows and columns
 * count from 0. Names of sheets and tables are final: legal, and unique in the workbook.
 */
import type { Area, Chart, Series, Style, Table } from "../../reports/sheet";

/** A string is always text. A date is its day number, as Excel counts, with a date's format. */
export type Value = number | string | boolean | { readonly error: string };

export type Side = "top" | "right" | "bottom" | "left";

export interface Border {
  /** As a file names it: "thin", "medium", "dashed", "double" and so on. */
  readonly line: string;
  readonly color: string;
}

/** Cells that look alike should share one object. */
export interface CellStyle extends Style {
  readonly font?: string;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly verticalAlign?: "top" | "center" | "bottom";
  readonly borders?: Readonly<Partial<Record<Side, Border>>>;
}

/** All of a style's borders, a report's rule among them. */
export function bordersOf({ borders, ruleAbove }: CellStyle): Partial<Record<Side, Border>> {
  return { ...(ruleAbove && { top: { line: "thin", color: "#000000" } }), ...borders };
}

export interface BookCell {
  /** With a formula, its last result. A formula without one is calculated on opening. */
  readonly value?: Value;
  /** As typed in English Excel, such as "=SHELFLIFE.OPTIMAL_T(B2, …)": no prefixes of a file's. */
  readonly formula?: string;
  /** The cells that the formula's result fills. The others among them hold only their value. */
  readonly spill?: Pick<Area, "rowCount" | "columnCount">;
  readonly style?: CellStyle;
}

/** From column A on. It may have gaps, and so may a list of rows. */
export type Row = readonly (BookCell | undefined)[];

/** In characters, of a column without a size of its own. */
export const USUAL_WIDTH = 11;
/** A file's widths also take in a cell's margins: 5 pixels, where a digit has 7. */
export const WIDTH_MARGIN = 5 / 7;

/** How a whole row or column looks. */
export interface Line {
  /** A row's height in points, or a column's width in characters. */
  readonly size?: number;
  readonly isHidden?: boolean;
  /** Of the cells that are not listed. */
  readonly style?: CellStyle;
}

export interface ColorStop {
  readonly at: "min" | "max" | "num" | "percent" | "percentile" | "formula";
  readonly value?: string;
  readonly color: string;
}

/** Formatting that follows the values. A formula starts with "=", and is for the first cell. */
export type Rule = { readonly areas: readonly Area[] } & (
  | { readonly stops: readonly ColorStop[] }
  | { readonly formula: string; readonly style: CellStyle; readonly stopsOthers?: boolean }
);

export interface BookSeries extends Series {
  /** The sheet that holds the cells, if not the chart's own. */
  readonly sheet?: string;
}

/** A series whose `x` has no rows is drawn against 1, 2, 3 and so on. */
export interface BookChart extends Omit<Chart, "kind" | "series"> {
  /** A line chart joins values over labels, where a scatter chart needs numbers. */
  readonly kind: Chart["kind"] | "line";
  readonly series: readonly BookSeries[];
}

export interface PrintSetup {
  readonly isLandscape?: boolean;
  /** Shrinks the sheet to the width of one page. */
  readonly fitsWidth?: boolean;
  readonly area?: Area;
  /** The rows that head every page. */
  readonly titleRows?: Pick<Area, "row" | "rowCount">;
  /** The rows that start a new page. */
  readonly breaks?: readonly number[];
}

/** Rows that are made on demand, so that a sheet of any length is written in little memory. */
export type RowStream = Iterable<Row | undefined> | AsyncIterable<Row | undefined>;

/**
 * The writer takes sheets in order, and looks at `merges`, `rules`, `tables` and `charts` only
 * after a sheet's last row. So where rows are streamed, those may be getters that count them.
 */
export interface BookSheet<Rows extends RowStream = readonly (Row | undefined)[]> {
  readonly name: string;
  readonly rows: Rows;
  readonly isHidden?: boolean;
  readonly hidesGridlines?: boolean;
  readonly frozenRows?: number;
  readonly frozenColumns?: number;
  readonly columnLines?: ReadonlyMap<number, Line>;
  readonly rowLines?: ReadonlyMap<number, Line>;
  readonly merges?: readonly Area[];
  /** Earlier rules win. */
  readonly rules?: readonly Rule[];
  /** Each gets Excel's banded look, and filter buttons. */
  readonly tables?: readonly Table[];
  readonly charts?: readonly BookChart[];
  readonly print?: PrintSetup;
}

export interface DefinedName {
  readonly name: string;
  /** Such as "=Plan!$B$2". */
  readonly formula: string;
  /** The one sheet that knows the name, if not all do. */
  readonly sheet?: string;
}

/** Where a file holds the pane's inputs: as the preview saves them, and as the add-in does. */
export const PANE_STATE = { element: "shelfLifePane", setting: "ShelfLife.state" };

export interface Book<Rows extends RowStream = readonly (Row | undefined)[]> {
  readonly sheets: readonly BookSheet<Rows>[];
  /** The index of the sheet that shows on opening. */
  readonly activeSheet?: number;
  readonly names?: readonly DefinedName[];
  /** The pane's inputs, as it gave them to be stored. Null stands for those that it starts with. */
  readonly paneState?: unknown;
}
