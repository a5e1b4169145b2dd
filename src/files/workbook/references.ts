/** Areas as a file writes them. */
import { parseA1Ref, stringifyA1Ref } from "@borgar/fx";
import { absolute, area } from "../../reports/layout/address";
import type { Area } from "../../reports/sheet";
import { MOST_COLUMNS, MOST_SHEET_ROWS } from "../limits";

/** Such as B3:C9. */
export function plainReference(cells: Area): string {
  return absolute(cells).replaceAll("$", "");
}

/** What goes before a reference to another sheet, such as 'Milk 1l'!. */
export function sheetPrefix(sheet: string): string {
  return stringifyA1Ref({ context: [sheet], name: "_" }).slice(0, -1);
}

/** Undefined for anything but one area of this workbook. */
export function parseArea(reference: string): { area: Area; sheet?: string } | undefined {
  const parsed = parseA1Ref(reference, { allowNamed: false });
  if (!parsed || !("range" in parsed) || (parsed.context?.length ?? 0) > 1) return undefined;
  const { top, left, bottom, right } = parsed.range;
  const [row, column] = [top ?? 0, left ?? 0];
  const rowCount = (bottom ?? MOST_SHEET_ROWS - 1) - row + 1;
  const columnCount = (right ?? MOST_COLUMNS - 1) - column + 1;
  return { area: area(row, column, rowCount, columnCount), sheet: parsed.context?.[0] };
}

export function overlap(first: Area, second: Area): boolean {
  return (
    first.row < second.row + second.rowCount &&
    second.row < first.row + first.rowCount &&
    first.column < second.column + second.columnCount &&
    second.column < first.column + first.columnCount
  );
}
