/** The formats that a file gives by number alone, and dates. */
import { dateOf } from "../../../tables/dates/day";
import type { CellStyle } from "../book";

export const DATE = "yyyy-mm-dd";
export const DATE_AND_TIME = `${DATE} hh:mm`;
export const TIME = "h:mm:ss";

const DAY = 86_400_000;
const DAYS_TO_1904 = 1462;

/** ECMA-376, 18.8.30. Those that follow the reader's country are given in a neutral form. */
const BUILT_IN: Partial<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: DATE,
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: TIME,
  22: DATE_AND_TIME,
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};

export function builtInFormat(id: number): string | undefined {
  const isAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  if (isAsianDate) return DATE;
  if ([5, 6, 41, 42].includes(id)) return BUILT_IN[3];
  return BUILT_IN[[7, 8, 43, 44].includes(id) ? 4 : id];
}

/** A number of an old workbook from a Mac, which counts the days of its dates from 1904. */
export function from1904(value: number, style: CellStyle | undefined): number {
  const codes = style?.numberFormat?.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, "") ?? "";
  return /[yd]/i.test(codes) ? value + DAYS_TO_1904 : value;
}

/** Excel's number for a date in ISO form, whatever its time zone. Undefined for any other text. */
export function dayNumberOf(text: string): number | undefined {
  const [, date = "1899-12-30", time = "00:00"] =
    /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d[\d:.]*)?/.exec(text) ?? [];
  const days = (Date.parse(`${date}T${time}Z`) - dateOf(0).getTime()) / DAY;
  return /^\d\d(\d\d-|:)/.test(text) && Number.isFinite(days) ? days : undefined;
}
