/** The number formats that a file gives by number alone. */

export const DATE = "yyyy-mm-dd";
export const DATE_AND_TIME = `${DATE} hh:mm`;
export const TIME = "h:mm:ss";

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

/** Some are in the reader's own currency, for which `currency` stands. Undefined for General. */
export function builtInFormat(id: number, currency = ""): string | undefined {
  const isAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  if (isAsianDate) return DATE;
  const sign = [5, 6, 7, 8, 42, 44].includes(id) ? currency : "";
  if ([5, 6, 41, 42].includes(id)) return `${sign}#,##0`;
  return [7, 8, 43, 44].includes(id) ? `${sign}#,##0.00` : BUILT_IN[id];
}
