import { area } from "../../src/reports/layout/address";
import { inFormUnits } from "../../src/taskpane/form-units";
import { tableIn } from "../../src/taskpane/product/read-demand-table";
import { selectionOf } from "../../src/taskpane/selection";

const shownAs = (basicValue, numberFormat) => ({ basicValue, numberFormat });

test.each([
  ["shelf_life", shownAs(2, '0 "weeks"'), "day", 14],
  ["rate", shownAs(70, '0" per week"'), "day", 10],
  ["holding_rate", shownAs(0.25, "0%"), "day", 0.25],
  ["price", shownAs(2.5, '0.00 "€"'), "week", 2.5],
  ["shelf_life", "36 hours", "day", 1.5],
  ["shelf_life", 3, "week", 3],
])("%s of %j is, by the %s, %d", (name, cell, timeUnit, expected) => {
  expect(inFormUnits(name, cell, timeUnit)).toBe(expected);
});

test("a demand table is read with the units that it shows, and without its hidden rows", () => {
  const values = [
    ["Age", "Sales"],
    [0, 70],
    [1, 999],
    [2, 14],
  ];
  const selection = selectionOf({
    ...area(4, 0, 4, 2),
    sheetName: "Sales",
    values,
    numberFormats: values.map(() => ['0 "weeks"', '0 "a week"']),
    hiddenRows: [6],
    merges: [],
  });
  expect(tableIn(selection, "day")).toEqual([
    [0, 10],
    [14, 2],
  ]);
});
