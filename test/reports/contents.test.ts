import { cellFormula } from "../../src/reports/cell-formula";
import { familyComparisonSheet } from "../../src/reports/family-comparison";
import { absolute, area, columnName } from "../../src/reports/layout/address";
import { formatFor } from "../../src/reports/layout/number-format";
import { PAPER_EXAMPLES, paperExamplesSheet } from "../../src/reports/paper-examples";
import { withNumbers } from "../../src/reports/product";
import { productReportSheet } from "../../src/reports/product-report";
import paper from "../fixtures/paper.json";
import { CONSTANT, EVERY_OPTION, FROM_TABLE, PLAIN } from "./products";
import { beside, cellsIn, cellsOf, REPORTS } from "./sheets";

const VALUES_ONLY = { live: false };

test.each(paper)("Example $example has the paper's inputs and printed figures", (reference) => {
  const { product, published } = PAPER_EXAMPLES[reference.example - 1];
  expect({ ...product.numbers, demand: product.demand }).toEqual(reference.item);
  const results = beside(paperExamplesSheet(VALUES_ONLY), product.name).slice(8, 14);
  expect(results).toEqual(
    ["cycle", "profit", "omega"].flatMap((name) => {
      expect(published[name]).toBe(reference.published[name].printed);
      return [expect.closeTo(reference.expect[name], 9), Number(published[name])];
    }),
  );
});

describe("the product report", () => {
  test("draws stock from the order down to nothing, and profit that peaks at the best cycle", () => {
    const sheet = productReportSheet(PLAIN, VALUES_ONLY);
    const [profit, demand, stock] = sheet.charts.map(
      ({ series }) => cellsIn(sheet, series[0].y).flat() as number[],
    );
    expect(Math.max(...profit)).toBeLessThanOrEqual(9.35849814);
    expect(Math.max(...profit)).toBeGreaterThan(9.35);
    expect([demand[0], demand.at(-1)]).toEqual([20, expect.closeTo(20 * Math.exp(-0.3), 10)]);
    expect([stock[0], stock.at(-1)]).toEqual([expect.closeTo(184.6945, 4), expect.closeTo(0, 9)]);
  });

  test("shows cases and the reorder point only with their options", () => {
    const [plain, full] = [PLAIN, EVERY_OPTION].map((product) =>
      productReportSheet(product, VALUES_ONLY),
    );
    expect([beside(plain, "Cases"), beside(plain, "Reorder point")]).toEqual([
      undefined,
      undefined,
    ]);
    expect(Number(beside(full, "Cases")[0]) * 12).toBe(beside(full, "Order quantity")[0]);
    expect(beside(full, "Reorder point")[0]).toBeGreaterThan(0);
  });

  test("says why every cycle loses money", () => {
    const sheet = productReportSheet(withNumbers(PLAIN, { order_cost: 200 }), VALUES_ONLY);
    expect(cellsOf(sheet).flat()).toContainEqual(expect.stringMatching(/^Every cycle loses money/));
  });

  test("refuses a product that has no plan", () => {
    const belowCost = withNumbers(PLAIN, { price: 0.5 });
    expect(() => productReportSheet(belowCost, { live: true })).toThrow("must be above cost");
  });
});

describe("the family comparison", () => {
  const shapesOf = (product) => {
    const sheet = familyComparisonSheet(product, VALUES_ONLY);
    return ["Linear", "Polynomial", "Concave"].map((label) => beside(sheet, label)[1]);
  };

  test("finds the same straight line in every family that can draw it", () => {
    expect(shapesOf({ ...withNumbers(PLAIN, { shape: 1 }), demand: "linear" })).toEqual([1, 1, 1]);
  });

  test("matches sales over the shelf life, as far as a family's bounds allow", () => {
    // A quarter of fresh sales is kept: 1/(n + 1) for polynomial, n/(n + 1) for concave.
    expect(shapesOf({ ...withNumbers(PLAIN, { shape: 3 }), demand: "polynomial" })).toEqual([
      1, 3, 0.333,
    ]);
  });

  test("takes typical shapes for constant demand", () => {
    expect(shapesOf(CONSTANT)).toEqual([0.5, 2, 3]);
  });

  test("keeps the user's own table as one more row", () => {
    const row = beside(familyComparisonSheet(FROM_TABLE, VALUES_ONLY), "Your table");
    expect(row[4]).toBe(beside(productReportSheet(FROM_TABLE, VALUES_ONLY), "Profit")[0]);
  });
});

test("the sensitivity report marks a change that is not valid, and keeps the other side", async () => {
  const [lower, higher] = beside(await REPORTS.sensitivity(PLAIN, false), "Selling price");
  expect([lower, typeof higher]).toEqual(["not valid", "number"]);
});

describe("the formula for one cell", () => {
  test("is what a user would type", () => {
    expect(cellFormula(PLAIN, "cycle")).toBe(
      '=SHELFLIFE.OPTIMAL_T(2,1,0.05,50,30,"exponential",20,0.01)',
    );
    expect(cellFormula(FROM_TABLE, "plan")).toBe(
      '=SHELFLIFE.SOLVE(4,2.5,0.03,25,10,{0,30;4,24;4,18;9,5},0,0,"case_pack",6,"price_breaks",{100,2.4})',
    );
  });

  test("keeps within Excel's limits on texts and formulas", () => {
    const texts = cellFormula({ ...PLAIN, demand: `rate${"+0".repeat(300)}` }, "cycle").match(
      /"[^"]*"/g,
    );
    expect(texts.map((text) => text.length - 2)).toEqual([255, 255, 94]);
    const demand = Array.from({ length: 2000 }, (_, age) => [age, 2000 - age] as const);
    expect(() => cellFormula({ ...PLAIN, demand }, "cycle")).toThrow("too long for one formula");
  });
});

test.each([
  [[9.6893, 20], "#,##0.00"],
  [[184.69], "#,##0.0"],
  [[0.00123], "#,##0.000000"],
  [[-123_456_789], "#,##0"],
  [[0.004, 150, 300], "#,##0.000"],
  [[1e-15, 5, "refused", null], "#,##0.000"],
  [[3e-9], "0.000E+00"],
  [[4e12], "0.000E+00"],
  [[0], "#,##0.00"],
])("%j are shown as %s", (values, format) => {
  expect(formatFor(values)).toBe(format);
});

test("addresses run past column Z", () => {
  expect([0, 25, 26, 701, 702].map(columnName)).toEqual(["A", "Z", "AA", "ZZ", "AAA"]);
  expect(absolute(area(4, 25, 3, 2))).toBe("$Z$5:$AA$7");
});
