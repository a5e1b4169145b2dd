import type { Area, Sheet, SheetCell, Style } from "../../reports/sheet";
import type { BookCell, Row } from "../workbook/book";

/** A report's rows from the top, each cell with the style that its formats add up to. */
export function* rowsOf({ blocks, formats }: Sheet): Generator<Row | undefined> {
  const blocksAt = sweep(blocks, (block) => block);
  const formatsAt = sweep(formats, (format) => format.area);
  const layered = styleLayers();
  const areas = [...blocks, ...formats.map(({ area }) => area)];
  const end = areas.reduce((last, { row, rowCount }) => Math.max(last, row + rowCount), 0);

  for (let row = 0; row < end; row++) {
    const cells: (BookCell | undefined)[] = [];
    for (const block of blocksAt(row)) {
      block.rowAt(row - block.row).forEach((cell, across) => {
        if (cell !== null) cells[block.column + across] = contentOf(cell);
      });
    }
    for (const { area, style } of formatsAt(row)) {
      for (let column = area.column; column < area.column + area.columnCount; column++) {
        cells[column] = { ...cells[column], style: layered(cells[column]?.style, style) };
      }
    }
    yield cells.length > 0 ? cells : undefined;
  }
}

function contentOf(cell: NonNullable<SheetCell>): BookCell {
  return typeof cell === "object" ? cell : { value: cell };
}

/**
 * The things that cover a row, in their given order. Rows must be asked for one by one from 0, so
 * that a sheet with a block and a format for every line is not searched whole for each.
 */
function sweep<Thing>(
  things: readonly Thing[],
  areaOf: (thing: Thing) => Area,
): (row: number) => Thing[] {
  const areas = things.map(areaOf);
  const waiting = [...areas.keys()].sort((a, b) => areas[b].row - areas[a].row);
  let open: number[] = [];
  return (row) => {
    while (areas[waiting[waiting.length - 1]]?.row <= row) open.push(...waiting.splice(-1));
    open = open.filter((index) => row < areas[index].row + areas[index].rowCount);
    return open.sort((a, b) => a - b).map((index) => things[index]);
  };
}

/** Lays one style over another. The same two always give the same object. */
function styleLayers(): (under: Style | undefined, over: Style) => Style {
  const known = new Map<Style, Map<Style, Style>>();
  return (under, over) => {
    if (!under) return over;
    const results = known.get(under) ?? new Map<Style, Style>();
    const style = results.get(over) ?? { ...under, ...over };
    known.set(under, results.set(over, style));
    return style;
  };
}
