import { paperExamplesSheet } from "../../src/reports/paper-examples";
import type { Area, Sheet } from "../../src/reports/sheet";
import { PRODUCTS } from "./products";
import { cellsIn, cellsOf, fitReport, REPORTS } from "./sheets";

jest.setTimeout(60_000);

type Build = (live: boolean) => Sheet | Promise<Sheet>;

const CASES: [string, Build][] = [
  ...Object.entries(REPORTS).flatMap(([report, build]) =>
    Object.entries(PRODUCTS).map(([name, product]): [string, Build] => [
      `the ${report} report on ${name}`,
      (live) => build(product, live),
    ]),
  ),
  ["the fit report", (live) => fitReport("since", live)],
  ["the paper's examples", (live) => paperExamplesSheet({ live })],
];

const formulasOf = (sheet: Sheet) =>
  cellsOf(sheet)
    .flat()
    .flatMap((cell) => (cell && typeof cell === "object" ? cell.formula : []));

const overlap = (one: Area, other: Area) =>
  one.row < other.row + other.rowCount &&
  other.row < one.row + one.rowCount &&
  one.column < other.column + other.columnCount &&
  other.column < one.column + one.columnCount;

describe.each(CASES)("%s", (_, build) => {
  let live: Sheet;
  let valuesOnly: Sheet;
  beforeAll(async () => {
    [live, valuesOnly] = [await build(true), await build(false)];
  });

  test("calls the add-in only when live", () => {
    expect(formulasOf(live).join()).toContain("SHELFLIFE.");
    expect(formulasOf(valuesOnly)).toEqual([]);
    expect(JSON.stringify([live.highlights, valuesOnly.highlights])).not.toContain("SHELFLIFE");
    expect(formulasOf(live).join()).not.toMatch(/\d#|undefined|NaN/);
  });

  test("has charts that cover no cell and no other chart", () => {
    for (const { charts, blocks } of [live, valuesOnly]) {
      charts.forEach(({ place }, index) => {
        const others = [...blocks, ...charts.slice(0, index).map((chart) => chart.place)];
        expect(others.filter((other) => overlap(place, other))).toEqual([]);
      });
    }
  });

  test("charts only numbers and gaps, under titled axes", () => {
    for (const { title, xTitle, yTitle, series } of valuesOnly.charts) {
      expect([title, xTitle, yTitle]).not.toContain("");
      for (const { x, y } of series) {
        const values = cellsIn(valuesOnly, y).flat();
        expect(x.rowCount).toBe(y.rowCount);
        expect(values.some(Number.isFinite)).toBe(true);
        expect(values.filter((value) => value !== null && !Number.isFinite(value))).toEqual([]);
      }
    }
  });
});

test.each(Object.entries(REPORTS))("the %s report keeps a name as text", async (_, build) => {
  expect(cellsOf(await build(PRODUCTS.EVERY_OPTION, true))[0][0]).toBe("=1+1");
  expect(cellsOf(await build(PRODUCTS.FROM_TABLE, false))[0][0]).toBe("00123");
});
