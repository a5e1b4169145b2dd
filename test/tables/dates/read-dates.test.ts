import { dayOf, isoDate, weekdayOf } from "../../../src/tables/dates/day";
import { weekdayNamed } from "../../../src/tables/dates/names";
import { isDate, readDate, readDates, readDateWish } from "../../../src/tables/dates/read-dates";

const read = (cells: unknown[], wish?: string) =>
  readDates("Date", cells, readDateWish(wish)).map((day) => day && isoDate(day));

test("days are numbered as in Excel, and weeks start on Monday", () => {
  expect(dayOf(2026, 3, 2)).toBe(46083);
  expect(weekdayOf(46083)).toBe(0);
  expect(dayOf(2026, 2, 29)).toBeUndefined();
});

test.each([
  ...[46083, 46083.99, "46083", "46083,5", 20260302, "20260302", "20260302081000", 1772439000],
  ...["2026-03-02", "2026/3/2", "2026.03.02", "2026-03-02 08:10", "2026-03-02T23:10:00.000Z"],
  ...["2026-03-02 23:10:00 -0500", "20260302T081000", "02.03.2026", "2.3.26", "2. 3. 2026"],
  ...["02.03.2026 08.10", "2 Mar 2026", "02-Mar-26", "02MAR2026", "March 2nd, 2026 at 8:10 pm"],
  ...["Monday, March 2, 2026", "Mon Mar 2 08:10:00 2026", "Mon, 02 Mar 2026 08:10:00 GMT"],
  ...["Mon Mar 02 2026 08:10:00 GMT+0100 (CET)", "8:10 AM 2 March 2026", "2 Mar 2026 8am"],
  ...["Mon 02/03/2026", "Mon 03/02/2026", "Mo., 2. März 2026", "2. Mrz. 26", "2 mrt. 2026"],
  ...["lundi 2 mars 2026 à 08h10", "2 de marzo de 2026", "segunda-feira, 2 de março de 2026"],
  ...["lunedì 2 marzo 2026", "2026年3月2日", "2026年03月02日 星期一", "2026年3月2日星期一"],
  ...["2026/3/2 上午8:10", "2026年3月2日(月) 8時10分", "令和8年3月2日", "２０２６／３／２"],
])("%j is 2 March 2026", (cell) => expect(isoDate(readDate("today", cell))).toBe("2026-03-02"));

test.each(["", 0, 12, 3.5, "1.250", "1,234,567", "1.234.567", "Mars bar", "7 Up", "May", "08:10"])(
  "%j is no date",
  (cell) => expect(isDate(cell)).toBe(false),
);

test.each(["2026-02-30", "3 - 5 days", "3-5", "Order 2 March 2026", "10-20-300", "12.50", true])(
  "%j is no date either",
  (cell) => expect(isDate(cell)).toBe(false),
);

test.each(["en-US", "en-GB", "de", "fr", "es", "pt", "it", "nl", "zh", "ja"])(
  "reads a year of dates in each style that Intl has for %s",
  (locale) => {
    const dates = Array.from(
      { length: 53 },
      (_, week) => new Date(Date.UTC(2026, 0, 1 + 6 * week)),
    );
    for (const dateStyle of ["full", "long", "medium", "short"] as const) {
      for (const timeStyle of [undefined, "short"] as const) {
        const format = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: "UTC" });
        const texts = dates.map((date) => format.format(date));
        expect([texts[0], ...read(texts)]).toEqual([
          texts[0],
          ...dates.map((date) => date.toISOString().slice(0, 10)),
        ]);
      }
    }
  },
);

test("one date past the 12th settles the whole column", () => {
  expect(read(["02/03/2026", "13/03/2026"])).toEqual(["2026-03-02", "2026-03-13"]);
  expect(read(["02/03/2026", "02/13/2026"])).toEqual(["2026-02-03", "2026-02-13"]);
});

test("asks where nothing settles the order, naming both, and takes the answer", () => {
  const cells = ["02/03/2026", "03/03/2026"];
  expect(() => read(cells)).toThrow(/2026-03-02 \(day first\) or 2026-02-03 \(month first\)/);
  expect(read(cells, "Month-first")).toEqual(["2026-02-03", "2026-03-03"]);
  expect(read(["03/03/2026"])).toEqual(["2026-03-03"]);
  expect(() => read(["13/03/2026", "03/14/2026"])).toThrow(/order of day and month/);
  expect(() => read(cells, "soon")).toThrow(/must be "day first"/);
});

test("tells a year of two digits in front from one behind", () => {
  expect(read(["26/03/02", "26/03/03"])).toEqual(["2026-03-02", "2026-03-03"]);
  expect(read(["26/03/26", "27/03/26"])).toEqual(["2026-03-26", "2026-03-27"]);
});

test("asks for a missing year, and carries it over New Year", () => {
  expect(() => read(["30 Dec", "Jan 2"])).toThrow(/without a year/);
  expect(read(["30 Dec", "Jan 2"], "2026")).toEqual(["2025-12-30", "2026-01-02"]);
  expect(read(["30 Dec 2025", "Jan 2"])).toEqual(["2025-12-30", "2026-01-02"]);
});

test("undoes a spreadsheet's swap of day and month in the dates that it could read", () => {
  const cells = [dayOf(2026, 11, 3), dayOf(2026, 12, 3), "13/03/2026"];
  expect(read(cells)).toEqual(["2026-03-11", "2026-03-12", "2026-03-13"]);
  expect(read([dayOf(2026, 3, 12), "13/03/2026"])).toEqual(["2026-03-12", "2026-03-13"]);
});

test("knows weekdays by name, unless languages disagree", () => {
  const names = ["Mon", "TUES", "mer.", "Donnerstag", "sexta-feira", "周六", "日曜日", "di", "x"];
  expect(names.map(weekdayNamed)).toEqual([0, 1, 2, 3, 4, 5, 6, undefined, undefined]);
});
