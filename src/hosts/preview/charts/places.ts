/** Between cells and pixels, counted from the sheet's corner without zoom. */
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { area } from "../../../reports/layout/address";
import type { Area } from "../../../reports/sheet";

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Where each row and column starts, and where the last ends. */
function edgesOf(sheet: FWorksheet): Record<"rows" | "columns", number[]> {
  const skeleton = sheet.getSkeleton();
  if (!skeleton) throw new Error("The sheet has not been drawn.");
  const from = (start: number, ends: readonly number[]): number[] =>
    [0, ...ends].map((end) => start + end);
  return {
    rows: from(skeleton.columnHeaderHeightAndMarginTop, skeleton.rowHeightAccumulation),
    columns: from(skeleton.rowHeaderWidthAndMarginLeft, skeleton.columnWidthAccumulation),
  };
}

export function boxOf(sheet: FWorksheet, { row, column, rowCount, columnCount }: Area): Box {
  const { rows, columns } = edgesOf(sheet);
  const at = (edges: number[], index: number): number => edges[Math.min(index, edges.length - 1)];
  const [top, left] = [at(rows, row), at(columns, column)];
  const [bottom, right] = [at(rows, row + rowCount), at(columns, column + columnCount)];
  return { left, top, width: right - left, height: bottom - top };
}

/** The cells whose edges are nearest to the box's. */
export function areaAt(sheet: FWorksheet, { left, top, width, height }: Box): Area {
  const { rows, columns } = edgesOf(sheet);
  const [row, rowCount] = spanOf(rows, top, height);
  const [column, columnCount] = spanOf(columns, left, width);
  return area(row, column, rowCount, columnCount);
}

function spanOf(edges: readonly number[], start: number, length: number): [number, number] {
  const nearest = (position: number): number => {
    const after = edges.findIndex((edge) => edge >= position);
    if (after <= 0) return after < 0 ? edges.length - 1 : 0;
    return position - edges[after - 1] < edges[after] - position ? after - 1 : after;
  };
  const first = Math.min(
    nearest(Math.min(start, edges[edges.length - 1] - length)),
    edges.length - 2,
  );
  return [first, Math.max(1, nearest(edges[first] + length) - first)];
}
