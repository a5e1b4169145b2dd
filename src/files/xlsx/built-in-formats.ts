/** The reader's own currency, whichever that is. */
const MONEY = "¤#,##0.00";

const FORMATS: Readonly<Record<number, string>> = {
  ...{ 5: MONEY, 6: MONEY, 7: MONEY, 8: MONEY, 42: MONEY, 44: MONEY },
  ...{ 9: "0%", 10: "0%", 46: "[h]:mm:ss" },
  ...{ 18: "h:mm", 19: "h:mm", 20: "h:mm", 21: "h:mm", 45: "h:mm", 47: "h:mm" },
};

/** Of the formats that a file need not spell out, those that change what a number means. */
export function builtInFormat(id: number): string {
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return FORMATS[id] ?? (isDate ? "yyyy-mm-dd" : "");
}
