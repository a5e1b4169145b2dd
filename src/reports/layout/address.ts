import type { Area } from "../sheet";

export function area(row: number, column: number, rowCount = 1, columnCount = 1): Area {
  return { row, column, rowCount, columnCount };
}

/** One column of an area, counted from its left edge. */
export function columnOf({ row, column, rowCount }: Area, index: number): Area {
  return area(row, column + index, rowCount);
}

/** "A" for 0, "AA" for 26. */
export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** A reference that moves with its formula, such as B3. */
export function relative(row: number, column: number): string {
  return `${columnName(column)}${row + 1}`;
}

/** A reference that stays put when its formula is dragged, such as $B$3 or $B$3:$C$9. */
export function absolute({ row, column, rowCount, columnCount }: Area): string {
  const corner = (down: number, across: number): string => `$${columnName(across)}$${down + 1}`;
  const first = corner(row, column);
  const last = corner(row + rowCount - 1, column + columnCount - 1);
  return first === last ? first : `${first}:${last}`;
}
