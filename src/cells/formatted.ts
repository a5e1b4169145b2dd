import type { Cell } from "./cell";

const DAY = 86_400_000;
const FIRST_DATE = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
/** A percentage, a currency, a unit in quotes, or the zeros before a code. */
const TELLING = /[%"\\\p{Sc}]|^00+$/u;
/** Parts of a format that are shown as they stand, or not at all. */
const NO_CODES = /"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi;
/** Hours and minutes, such as 36:00, are kept as a number of days. */
const DURATION = '0.00" days"';

type Kind = "plain" | "telling" | "date" | "time";

/** A sheet has few formats and many cells. */
const kinds = new Map<string, Kind>();

/** A sheet's number together with what its format says of it, from a file or a live sheet alike. */
export function formattedCell(value: number, format: string, isFrom1904 = false): Cell {
  if (format === "" || format === "General") return value;
  const kind = kinds.get(format) ?? kindOf(format);
  kinds.set(format, kind);
  // An expiry date must not pass for a shelf life of 45,000 days.
  if (kind === "date") return dateText(value + (isFrom1904 ? DAYS_TO_1904 : 0));
  if (kind === "time") return { basicValue: value, numberFormat: DURATION };
  return kind === "telling" ? { basicValue: value, numberFormat: format } : value;
}

function kindOf(format: string): Kind {
  const codes = format.replace(NO_CODES, "");
  const hasDigits = /[0#]/.test(codes.replace(/s\.0+/i, ""));
  const isElapsed = /\[(h+|m+|s+)\]/i.test(format);
  if (!isElapsed && (hasDigits || !/[ymdhs]/i.test(codes))) {
    return TELLING.test(format) ? "telling" : "plain";
  }
  return isElapsed || (/[hs]/i.test(codes) && !/[yd]/i.test(codes)) ? "time" : "date";
}

function dateText(serial: number): string {
  const date = new Date(FIRST_DATE + serial * DAY);
  return Number.isNaN(date.getTime()) ? "#NUM!" : date.toISOString().slice(0, 10);
}
