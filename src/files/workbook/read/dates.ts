import { dateOf } from "../../../tables/dates/day";
import type { CellStyle } from "../book";

const DAY = 86_400_000;
const DAYS_TO_1904 = 1462;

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
