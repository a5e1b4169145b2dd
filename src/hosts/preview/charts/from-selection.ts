import { numfmt } from "@univerjs/presets";
import { overlap } from "../../../files/workbook/references";
import { area } from "../../../reports/layout/address";
import type { Area } from "../../../reports/sheet";
import { filledCells, selectedAreas, toArea, valuesIn } from "../ranges";
import { extrasOf, setCharts } from "../sheets/extras";
import type { Spreadsheet } from "../spreadsheet";
import { chartOfStrips, type Strip } from "./from-cells";
import { areaAt, boxOf } from "./places";

/** In pixels. */
const SIZE = { width: 480, height: 294 };

/** Adds a chart of the selected cells, or of the block around one cell. Returns its index. */
export function chartSelection(spreadsheet: Spreadsheet): number {
  const sheet = spreadsheet.book.getActiveSheet();
  const areas = selectedAreas(spreadsheet, true).sort(
    (a, b) => a.column - b.column || a.row - b.row,
  );
  const byColumns = areas.flatMap((cells) => stripsOf(spreadsheet, cells, true));
  const mostNumbers = byColumns.reduce(
    (most, { values }) =>
      Math.max(most, values.filter((value) => typeof value === "number").length),
    0,
  );
  // Numbers side by side are a row of values, unless there are more of them one below the other.
  const isAcross = mostNumbers === 1 || (areas[0].rowCount <= 2 && byColumns.length > 3);
  const strips = isAcross
    ? areas.flatMap((cells) => stripsOf(spreadsheet, cells, false))
    : byColumns;
  const chart = { ...chartOfStrips(strips), place: placeBeside(spreadsheet, areas) };
  const { charts } = extrasOf(sheet);
  setCharts(spreadsheet, sheet, [...charts, chart]);
  return charts.length;
}

function stripsOf({ book, injector }: Spreadsheet, cells: Area, isDown: boolean): Strip[] {
  const sheet = book.getActiveSheet();
  const { row, column, rowCount, columnCount } = cells;
  const strips = Array.from({ length: isDown ? columnCount : rowCount }, (_, index) =>
    isDown ? area(row, column + index, rowCount) : area(row + index, column, 1, columnCount),
  );
  const isShown = (strip: Area): boolean => !isDown || sheet.getSheet().getColVisible(strip.column);
  return strips.filter(isShown).map((strip) => {
    const last = sheet.getRange(
      strip.row + strip.rowCount - 1,
      strip.column + strip.columnCount - 1,
    );
    const isDates = numfmt.isDateFormat(last.getNumberFormat() || "General");
    const values = valuesIn(injector, sheet, strip).flat();
    const before = isDown ? area(strip.row - 1, strip.column) : area(strip.row, strip.column - 1);
    return {
      area: strip,
      values: isDates ? values.map(String) : values,
      before: valuesIn(injector, sheet, before)[0][0],
    };
  });
}

/** The first free place in view to the right of the cells, or else the view's right-hand side. */
function placeBeside({ book, injector }: Spreadsheet, areas: readonly Area[]): Area {
  const sheet = book.getActiveSheet();
  const view = toArea(sheet.getVisibleRange() ?? sheet.getRange(0, 0, 20, 10).getRange());
  const isInView = areas[0].row >= view.row && areas[0].row < view.row + view.rowCount / 2;
  const row = isInView ? areas[0].row : view.row + 1;
  const isFilledAt = filledCells(injector, sheet);
  const { charts } = extrasOf(sheet);
  const placeAt = (down: number, column: number): Area =>
    areaAt(sheet, { ...boxOf(sheet, area(down, column)), ...SIZE });
  const endOf = (cells: Area): number => cells.column + cells.columnCount;
  const isFree = (place: Area): boolean =>
    !charts.some((chart) => overlap(chart.place, place)) &&
    Array.from({ length: place.rowCount * place.columnCount }).every(
      (_, index) =>
        !isFilledAt(
          place.row + Math.floor(index / place.columnCount),
          place.column + (index % place.columnCount),
        ),
    );

  const inView = Array.from({ length: view.columnCount }, (_, across) =>
    placeAt(row, view.column + across),
  ).filter((place) => endOf(place) < endOf(view));
  const free = inView
    .filter((place) => place.column >= endOf(areas[areas.length - 1]))
    .filter(isFree);
  if (free.length > 0) return free[Math.min(1, free.length - 1)];
  // Each further chart lies a little lower, so that none hides another whole.
  const last = inView[inView.length - 1] ?? placeAt(row, view.column);
  const lower = charts.filter(({ place }) => place.column === last.column && overlap(place, last));
  return placeAt(row + lower.length, last.column);
}
