import { goalSheet, studyGoal } from "../../src/reports/analysis/goal";
import { priceSheet, studyPrice } from "../../src/reports/analysis/price";
import { cellFormula } from "../../src/reports/cell-formula";
import { FIGURES } from "../../src/reports/figures";
import { paperExamplesSheet } from "../../src/reports/paper-examples";
import { itemOf, withNumbers } from "../../src/reports/product";
import type { Sheet } from "../../src/reports/sheet";
import { type Preview, usePreview } from "../support/preview";
import {
  EVERY_OPTION,
  FROM_FORMULA,
  FROM_TABLE,
  IN_CASES,
  PLAIN,
  PRODUCTS,
} from "../reports/products";
import { deleteSheet, differences, fitReport, REPORTS } from "../reports/sheets";

const openPreview = usePreview();
let preview: Preview;
beforeAll(async () => {
  preview = await openPreview();
});
afterEach(() => deleteSheet(preview));

const differencesFrom = async (valuesOnly: Sheet, tolerance?: number) =>
  differences(await preview.values(), valuesOnly, tolerance);

async function expectLiveToMatch(
  build: (live: boolean) => Sheet | Promise<Sheet>,
  tolerance?: number,
) {
  await preview.addSheet(await build(true));
  expect(await differencesFrom(await build(false), tolerance)).toEqual([]);
}

describe.each(Object.entries(REPORTS))("the live %s report", (_, build) => {
  test.each(Object.entries({ EVERY_OPTION, FROM_TABLE, FROM_FORMULA }))(
    "calculates to the values-only numbers for %s",
    (_, product) => expectLiveToMatch((live) => build(product, live)),
  );
});

test.each(["product", "table", "grid"])("the %s report follows a changed input", async (name) => {
  await preview.addSheet(await REPORTS[name](PLAIN, true));
  await preview.set(await preview.find("Order cost, K", 1), 200);
  const changed = await REPORTS[name](withNumbers(PLAIN, { order_cost: 200 }), false);
  expect(await differencesFrom(changed)).toEqual([]);
});

test("the product report's allowed orders follow the supplier's limits", async () => {
  const limited = withNumbers(IN_CASES, { min_order: 100, max_order: 300 });
  await preview.addSheet(await REPORTS.product(limited, true));
  await preview.set(await preview.find("Case size", 1), 7);
  const changed = await REPORTS.product(withNumbers(limited, { case_pack: 7 }), false);
  expect(await differencesFrom(changed)).toEqual([]);
});

test("a report on constant demand can be switched to another family in its cells", async () => {
  await preview.addSheet(await REPORTS.product(PRODUCTS.CONSTANT, true));
  await preview.set(await preview.find("Demand, λ(t)", 1), [["exponential"], [20], [0.01]]);
  expect(await preview.value(await preview.find("Best cycle", 1))).toBeCloseTo(9.6893408, 6);
});

test("a row of the scenario table can be dragged further", async () => {
  const sheet = await REPORTS.table(PLAIN, true);
  const { row, rowCount } = sheet.tables[0].area;
  const last = row + rowCount;
  await preview.page.setViewportSize({ width: 1600, height: 1000 });
  await preview.addSheet(sheet);
  await preview.set(`A${last + 1}`, 2);
  await preview.dragFill(`B${last}:G${last}`, `G${last + 1}`);
  const [[cycle, , profit, , , regime]] = await preview.values(`B${last + 1}:G${last + 1}`);
  expect([cycle, profit, regime]).toEqual([
    expect.closeTo(9.6893408, 6),
    expect.closeTo(9.3584981, 6),
    "interior",
  ]);
});

/** A least-squares minimum is flat, so two engines with different EXPs place it only this closely. */
const FIT_ACCURACY = 1e-6;

test.each(["age", "left", "since", "numbered"] as const)(
  "the live fit report calculates to the values-only numbers with the %s clock",
  (clock) => expectLiveToMatch((live) => fitReport(clock, live), FIT_ACCURACY),
);

test("the paper's live examples calculate to the values-only numbers", () =>
  expectLiveToMatch((live) => paperExamplesSheet({ live })));

test("the live comparison of a constant product calculates to the values-only numbers", () =>
  expectLiveToMatch((live) => REPORTS.families(PRODUCTS.CONSTANT, live)));

test("the live price report stands when today's price is below cost", async () => {
  const study = await studyPrice(withNumbers(PLAIN, { price: 0.9, order_cost: 5 }), 0.5);
  await expectLiveToMatch((live) => priceSheet(study, { live }));
});

test("a live break-even holding rate is a share a year", async () => {
  const study = await studyGoal(EVERY_OPTION, {
    result: "profit",
    target: 50,
    input: "holding_rate",
  });
  await expectLiveToMatch((live) => goalSheet(study, { live }));
  expect(await preview.value(await preview.find("Profit with that", 1))).toBeCloseTo(50, 6);
});

test("the formula for one cell gives the model's answer for every product", async () => {
  const longFormula = { ...PLAIN, demand: `rate${"-t/10000".repeat(60)}` };
  const products = [...Object.values(PRODUCTS), longFormula];
  await preview.newSheet();
  await preview.set(
    "A1",
    products.map((product) => [cellFormula(product, "profit")]),
  );
  expect(await preview.values()).toEqual(
    products.map((product) => [expect.closeTo(FIGURES.profit.of(itemOf(product)), 8)]),
  );
});
