import type { Cell } from "./cell";

const DAY = 86_400_000;
const FIRST_DATE = Date.UTC(1899, 11, 30);

/** A sheet's number together with what its format says of it, from a file or a live sheet alike. */
export function formattedCell(value: number, format: string): Cell {
  if (format === "" || format === "General") return value;
  // An expiry date must not pass for a shelf life of 45,000 days.
  if (isDateFormat(format)) return dateText(value);
  return /%|"|\\|^00+$/.test(format) ? { basicValue: value, numberFormat: format } : value;
}

function isDateFormat(format: string): boolean {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, "");
  return /[ymdhs]/i.test(codes) && !/[0#]/.test(codes.replace(/s\.0+/i, ""));
}

function dateText(serial: number): string {
  const date = new Date(FIRST_DATE + serial * DAY);
  return Number.isNaN(date.getTime()) ? "#NUM!" : date.toISOString().slice(0, 10);
}
