/** The chart that a user most likely means by some cells. */
import type { BookChart, BookSeries } from "../../../files/workbook/book";
import { Refusal } from "../../../refusal";
import { area, relative } from "../../../reports/layout/address";
import { seriesColor } from "../../../reports/layout/styles";
import type { Area } from "../../../reports/sheet";

/** One column or one row of the selection. */
export interface Strip {
  readonly area: Area;
  /** A date is a text here, since it labels a value as a name does. */
  readonly values: readonly unknown[];
  /** The text just before the strip, which names it if it has no heading of its own. */
  readonly before?: unknown;
}

const MOST_SERIES = 12;
/** More labels than this make columns too thin to read. */
const MOST_COLUMNS = 30;

/** The first strip runs along the bottom, and each of the others that holds numbers is a series. */
export function chartOfStrips(strips: readonly Strip[]): Omit<BookChart, "place"> {
  const numeric = strips.filter(({ values }) => values.some(isNumber));
  if (numeric.length === 0) {
    throw new Refusal("Select cells with numbers to chart. Hold Ctrl to add a column further off.");
  }
  const start = headingsOf(numeric);
  const [first, ...others] = strips;
  const drawn = others.some((strip) => numeric.includes(strip))
    ? numeric.filter((one) => one !== first)
    : numeric;
  const along = drawn.includes(first) ? undefined : first;
  const nameOf = ({ values, before, area: cells }: Strip): string => {
    const heading = start > 0 ? values[start - 1] : before;
    return isHeading(heading) ? heading : `From ${relative(cells.row, cells.column)}`;
  };

  const x = along?.values.slice(start).filter((value) => value !== "") ?? [];
  const isScatter = x.length > 0 && x.every(isNumber);
  const isOrdered = [1, -1].some((way) =>
    (x as number[]).every((value, index, all) => index === 0 || way * (value - all[index - 1]) > 0),
  );
  const series = drawn.slice(0, MOST_SERIES).map((strip, index): BookSeries => ({
    name: nameOf(strip),
    x: along ? from(along, start) : area(0, 0, 0),
    y: from(strip, start),
    color: seriesColor(index),
    mark: isScatter && !isOrdered ? "points" : undefined,
  }));
  const xTitle = along && (start > 0 || isHeading(along.before)) ? nameOf(along) : "";
  const yTitle = series.length === 1 && !series[0].name.startsWith("From ") ? series[0].name : "";
  return {
    kind: isScatter ? "scatter" : along && x.length <= MOST_COLUMNS ? "column" : "line",
    title: yTitle && xTitle ? `${yTitle} by ${xTitle}` : yTitle || "Chart",
    xTitle,
    yTitle,
    series,
  };
}

function isNumber(value: unknown): value is number {
  return typeof value === "number";
}

function isHeading(value: unknown): value is string {
  return typeof value === "string" && value !== "" && !value.startsWith("#");
}

/** How many cells of each strip are headings: those up to the last text before any number. */
function headingsOf(strips: readonly Strip[]): number {
  const firstNumber = Math.min(...strips.map(({ values }) => values.findIndex(isNumber)));
  const lastTexts = strips.map(({ values }) =>
    values.slice(0, firstNumber).map(isHeading).lastIndexOf(true),
  );
  return Math.max(...lastTexts) + 1;
}

function from({ area: cells }: Strip, start: number): Area {
  const { row, column, rowCount, columnCount } = cells;
  return columnCount === 1
    ? area(row + start, column, Math.max(1, rowCount - start))
    : area(row, column + start, 1, Math.max(1, columnCount - start));
}
