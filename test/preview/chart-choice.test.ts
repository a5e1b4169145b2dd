import { chartOfStrips } from "../../src/hosts/preview/charts/from-cells";
import { area } from "../../src/reports/layout/address";

const chartOf = (...columns: unknown[][]) =>
  chartOfStrips(
    columns.map((values, column) => ({ values, area: area(0, column, values.length) })),
  );

test("numbers against rising numbers are a line, named by their headings", () => {
  expect(chartOf(["Cost", 1, 2, 4], ["Profit", 9, "#NUM!", 5])).toMatchObject({
    kind: "scatter",
    title: "Profit by Cost",
    series: [{ x: area(1, 0, 3), y: area(1, 1, 3), mark: undefined }],
  });
});

test("a heading is no value, though the column beside it has none", () => {
  expect(chartOf(["Cost", 1, 2], ["", 9, 5])).toMatchObject({
    kind: "scatter",
    series: [{ x: area(1, 0, 2), y: area(1, 1, 2) }],
  });
});

test("numbers against numbers in no order are points", () => {
  expect(chartOf([2, 1, 3], [5, 6, 7]).series).toMatchObject([
    { y: area(0, 1, 3), mark: "points" },
  ]);
});

test("numbers against a few labels are columns, and against many a line", () => {
  const sales = (count: number) =>
    chartOf(["Day", ...Array(count).fill("Monday")], ["Sold", ...Array(count).fill(5)]);
  expect([sales(7).kind, sales(90).kind]).toEqual(["column", "line"]);
});

test("a column of words among the numbers is passed over", () => {
  const { series } = chartOf(["K", 1, 2], ["T", 3, 4], ["Note", "a", "b"], ["Q", 5, 6]);
  expect(series.map(({ name }) => name)).toEqual(["T", "Q"]);
});

test("cells without numbers get advice", () => {
  expect(() => chartOf(["a", "b"])).toThrow("Select cells with numbers");
});
