import { Refusal } from "../refusal";
import { counted } from "../wording";

const MEGABYTE = 1_000_000;

export const LARGEST_FILE = 1000 * MEGABYTE;
export const LARGEST_UNPACKED = 500 * MEGABYTE;
/** In characters. It also bounds one cell of a workbook. */
export const LONGEST_LINE = 1_000_000;
/** Excel's own limits. */
export const MOST_SHEET_ROWS = 1_048_576;
export const MOST_COLUMNS = 16_384;

export function megabytes(bytes: number): string {
  return `${counted(Math.ceil(bytes / MEGABYTE))} MB`;
}

export function checkSize(what: string, bytes: number, limit: number, advice: string): void {
  if (bytes <= limit) return;
  throw new Refusal(`${what} ${megabytes(bytes)}. The limit is ${megabytes(limit)}. ${advice}`);
}
