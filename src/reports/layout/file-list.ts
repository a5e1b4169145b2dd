import type { Sheet } from "../sheet";
import { area, columnOf, relative } from "./address";
import { Draft } from "./draft";
import { FORMATS, shownAs } from "./number-format";
import { STYLES } from "./styles";

export interface FileColumn {
  /** As in the CSV file. */
  readonly name: string;
  readonly title: string;
  readonly width: number;
  /** None for words. */
  readonly numberFormat?: string;
  readonly isHidden?: boolean;
}

/** In characters, beside a title. */
const FILTER_BUTTON = 4;
/** A blank as wide as a W, which brings a figure under its title and keeps it off the note. */
const PADDING = "_W";

/**
 * The first sheet of a command's workbook, for so many products, whose cells are left to the caller.
 * Scripts read it, so it holds the CSV file's cells from A1: only formats make it read as a report.
 */
export function fileListSheet(
  tableName: string,
  columns: readonly FileColumn[],
  productCount: number,
): Sheet {
  const draft = new Draft();
  const names = columns.map(({ name }) => name);
  const header = draft.header(0, 0, names);
  const body = area(1, 0, productCount, columns.length);
  columns.forEach(({ name, title, numberFormat }, index) => {
    // A filter button would cover the end of a title on the right.
    const align = numberFormat ? "center" : "left";
    draft.format(columnOf(header, index), { align, wrap: false, numberFormat: shownAs(title) });
    const cells = columnOf(body, index);
    if (numberFormat) draft.format(cells, { numberFormat: numberFormat + PADDING });
    else draft.format(cells, name === "note" ? { wrap: true } : { numberFormat: FORMATS.text });
    if (name.endsWith("profit")) draft.markLosses(cells);
  });
  const firstFigure = columns.findIndex(({ numberFormat }) => numberFormat);
  draft.highlight(body, () => `ISBLANK($${relative(body.row, firstFigure)})`, STYLES.refused);
  draft.tables.push({ name: tableName, area: { ...header, rowCount: productCount + 1 } });

  const widths = columns.map(({ width, title }) => Math.max(width, title.length + FILTER_BUTTON));
  return {
    ...draft.finish("Plan", widths, 1),
    hiddenColumns: columns.flatMap(({ isHidden }, column) =>
      isHidden ? { column, columnCount: 1 } : [],
    ),
    print: { landscape: true, headerRow: 0 },
  };
}
