import { overlap } from "../../src/files/workbook/references";
import { STYLES } from "../../src/reports/layout/styles";
import { paperExamplesSheet } from "../../src/reports/paper-examples";
import type { Sheet } from "../../src/reports/sheet";
import { PRODUCTS } from "./products";
import { cellsIn, cellsOf, fitReport, REPORTS } from "./sheets";
import { FIXED_REPORTS, SHOP_REPORTS } from "./shop-reports";

jest.setTimeout(60_000);

type Build = (live: boolean) => Sheet | Promise<Sheet>;

const CASES: [string, Build][] = [
  ...Object.entries(REPORTS).flatMap(([report, build]) =>
    Object.entries(PRODUCTS).map(([name, product]): [string, Build] => [
      `the ${report} report on ${name}`,
      (live) => build(product, live),
    ]),
  ),
  ...Object.entries(SHOP_REPORTS).map(([name, build]): [string, Build] => [
    `the ${name} report`,
    build,
  ]),
  ["the fit report", (live) => fitReport("since", live)],
  ["the paper's examples", (live) => paperExamplesSheet({ live })],
];

const formulasOf = (sheet: Sheet) =>
  cellsOf(sheet)
    .flat()
    .flatMap((cell) => (cell && typeof cell === "object" ? cell.formula : []));

const headersOf = ({ formats }: Sheet) =>
  formats.flatMap(({ area, style }) => (style.fill === STYLES.header.fill ? area : []));

function expectTidy(sheet: Sheet) {
  const { charts, blocks, gridlines, print } = sheet;
  expect([gridlines, print]).toEqual([undefined, expect.anything()]);
  expect(formulasOf(sheet).join()).not.toMatch(/\d#|undefined|NaN/);
  expect(JSON.stringify(sheet.highlights)).not.toContain("SHELFLIFE");
  const titles = headersOf(sheet).flatMap((header) => cellsIn(sheet, header).flat());
  expect(titles.filter((title) => /^[a-z]+_[a-z_]+$/.test(String(title)))).toEqual([]);
  charts.forEach(({ place }, index) => {
    const others = [...blocks, ...charts.slice(0, index).map((chart) => chart.place)];
    expect(others.filter((other) => overlap(place, other))).toEqual([]);
  });
}

function expectChartsOfNumbers(sheet: Sheet) {
  for (const { title, xTitle, yTitle, series } of sheet.charts) {
    expect([title, xTitle, yTitle]).not.toContain("");
    for (const { x, y } of series) {
      const values = cellsIn(sheet, y).flat();
      expect(x.rowCount).toBe(y.rowCount);
      expect(values.some(Number.isFinite)).toBe(true);
      expect(values.filter((value) => value !== null && !Number.isFinite(value))).toEqual([]);
    }
  }
}

const TIDY = "has no gridlines, no raw name for a title, and no chart that covers anything";
const CHARTS_NUMBERS = "charts only numbers and gaps, under titled axes";

describe.each(CASES)("%s", (_, build) => {
  let live: Sheet;
  let valuesOnly: Sheet;
  beforeAll(async () => {
    [live, valuesOnly] = [await build(true), await build(false)];
  });

  test("calls the add-in only when live", () => {
    expect(formulasOf(live).join()).toContain("SHELFLIFE.");
    expect(formulasOf(valuesOnly)).toEqual([]);
  });
  test(TIDY, () => [live, valuesOnly].forEach(expectTidy));
  test(CHARTS_NUMBERS, () => expectChartsOfNumbers(valuesOnly));
});

describe.each(Object.entries(FIXED_REPORTS))("the %s report", (_, build) => {
  let sheet: Sheet;
  beforeAll(async () => {
    sheet = await build();
  });

  test("needs no add-in", () => expect(formulasOf(sheet).join()).not.toContain("SHELFLIFE"));
  test(TIDY, () => expectTidy(sheet));
  test(CHARTS_NUMBERS, () => expectChartsOfNumbers(sheet));
});

test("a grid's columns of results are all as wide", async () => {
  const { columnWidths } = await REPORTS.grid(PRODUCTS.PLAIN, true);
  expect(new Set(columnWidths.slice(1, 9)).size).toBe(1);
});

test.each(Object.entries(REPORTS))("the %s report keeps a name as text", async (_, build) => {
  expect(cellsOf(await build(PRODUCTS.EVERY_OPTION, true))[0][0]).toBe("=1+1");
  expect(cellsOf(await build(PRODUCTS.FROM_TABLE, false))[0][0]).toBe("00123");
});
