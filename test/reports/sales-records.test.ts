import { studyFit } from "../../src/reports/analysis/fit-study";
import { columnLabels, guessColumns, readRecords } from "../../src/taskpane/analysis/sales-records";

const LIFE = { shelf_life: 10, age_at_receipt: 2 };

/** Cells from B3 on. */
function selectionOf(values) {
  return {
    sheetName: "Sales",
    row: 2,
    column: 1,
    rowCount: values.length,
    columnCount: values[0].length,
    values,
  };
}

function recordsIn(values) {
  const selection = selectionOf(values);
  return readRecords(selection, guessColumns(selection), LIFE);
}

test.each([
  [["Age", "Sales"], [1, 20], { time: 0, sales: 1, clock: "age" }],
  [["Units sold", "Days to expiry"], [20, 1], { time: 1, sales: 0, clock: "left" }],
  [["Qty", "Alter"], [20, 1], { time: 1, sales: 0, clock: "age" }],
  [["Days since delivery", "Sold"], [0, 20], { time: 0, sales: 1, clock: "since" }],
  [["Day since delivery", "Sold"], [1, 20], { time: 0, sales: 1, clock: "numbered" }],
  [["Day", "Store", "Days left", "Units"], ["Mon", 7, 3, 20], { time: 2, sales: 3, clock: "left" }],
  [[0, 25], [1, 20], { time: 0, sales: 1, clock: "age" }],
])("the columns under %j are told apart", (header, row, columns) => {
  expect(guessColumns(selectionOf([header, row]))).toEqual(columns);
});

test("a selection without two columns of numbers is refused", () => {
  for (const values of [[[""]], [["Milk", 3]], [[1], [2]]]) {
    expect(() => guessColumns(selectionOf(values))).toThrow("Select two columns of numbers");
  }
});

test("columns are named by their letters and headers", () => {
  expect(columnLabels(selectionOf([["Age", 3]]))).toEqual(["B: Age", "Column C"]);
});

test("marked rows are counted and left out, and headers and empty rows passed over", () => {
  const values = [
    ["Age", "Sales"],
    [0, 20],
    [1, "sold out"],
    ["", ""],
    [2, "#N/A"],
    ["3", " 12,5"],
    [4, 0],
  ];
  expect(recordsIn(values)).toEqual({
    records: [
      { time: 0, sales: 20 },
      { time: 3, sales: 12.5 },
      { time: 4, sales: 0 },
    ],
    leftOut: 2,
  });
});

test.each([
  [[2, ""], "Cell C5 is blank"],
  [[2, -1], "Cell C5 (-1) must be 0 or more"],
  [[2, "1,250"], 'Cell C5 ("1,250") is ambiguous'],
  [[12, 5], "Cell B5 (12) makes the stock's age -2"],
])("the row %j is refused by its cell", (row, message) => {
  expect(() => recordsIn([["Days left", "Sales"], [9, 20], row])).toThrow(message);
});

test.each([
  ["age", (age) => age],
  ["left", (age) => 10 - age],
  ["since", (age) => age - 2],
  ["numbered", (age) => age - 1],
] as const)("exact sales on the %s clock give back their curve", async (clock, timeAt) => {
  const records = [2, 3, 5, 8, 10].map((age) => ({
    time: timeAt(age),
    sales: 40 * (1 - age / 10) ** 2,
  }));
  const { fits } = await studyFit({ ...LIFE, name: "", timeUnit: "day", clock, records });
  expect(fits[0]).toMatchObject({
    demand: "polynomial",
    rate: expect.closeTo(40, 5),
    shape: expect.closeTo(2, 6),
  });
});

test("a last row of no sales with no days left counts as a record", async () => {
  const records = [9, 6, 3, 0].map((time) => ({ time, sales: 2 * time }));
  const { table } = await studyFit({ ...LIFE, name: "", timeUnit: "day", clock: "left", records });
  expect(table.at(-1)).toEqual({ age: 10, rate: 0 });
});
