/** Every report, written through Office.js under Excel's rules. */
import { Pacer } from "../../src/numerics/pacer";
import { cataloguePlanSheet } from "../../src/reports/catalogue-plan";
import { paperExamplesSheet } from "../../src/reports/paper-examples";
import { sampleCatalogueSheet } from "../../src/reports/sample-catalogue";
import { planShop } from "../../src/taskpane/catalogue/plan-shop";
import { shopOfList } from "../support/shop";
import { PRODUCTS } from "../reports/products";
import { fitReport, REPORTS } from "../reports/sheets";
import { before, failure, openExcel, sheetNames } from "./host/excel";
import { expectWritten } from "./sheets";

jest.setTimeout(300_000);

const onEachProduct = (report) => (live) =>
  Object.values(PRODUCTS).map((product) => report(product, live));

/** Plans the sample catalogue as Excel gives it back, on a sheet whose name needs quoting. */
async function cataloguePlan(live) {
  const { workbook, model } = await openExcel();
  await workbook.addSheet({ ...sampleCatalogueSheet, name: "Buyer's list" });
  model.selection = model.sheets[1].getCell(6, 1);
  const selection = await workbook.readRegion();
  const fillIns = [["holding_rate", 0.25]];
  const plan = await planShop(shopOfList(selection, fillIns), new Pacer());
  expect(plan.outcomes.length).toBeGreaterThan(10);
  return cataloguePlanSheet(plan, { live });
}

/** By name, a function that makes a few sheets of that kind. */
const KINDS = {
  ...Object.fromEntries(Object.entries(REPORTS).map(([name, make]) => [name, onEachProduct(make)])),
  fit: (live) => ["age", "left"].map((clock) => fitReport(clock, live)),
  paper: (live) => [paperExamplesSheet({ live })],
  "sample catalogue": () => [sampleCatalogueSheet],
  "catalogue plan": (live) => [cataloguePlan(live)],
};

describe.each(Object.entries(KINDS))("the %s report", (_, make) => {
  test.each([
    ["live", true],
    ["as values only", false],
  ])("is written whole, %s", async (_, live) => {
    const sheets = await Promise.all(make(live));
    const { workbook, model, executor } = await openExcel();
    for (const sheet of sheets) {
      expectWritten(model.worksheets.getItem(await workbook.addSheet(sheet)), sheet);
    }
    expect(executor.errors).toEqual([]);
  });

  test("goes if Excel fails at its cells, and stays if it fails later", async () => {
    const [sheet] = await Promise.all(make(true));
    const { workbook, model, executor } = await openExcel();
    before(executor, "Range.formulas", failure("InactiveWorkbook"));
    await expect(workbook.addSheet(sheet)).rejects.toThrow(/Another workbook came to the front/);
    expect(sheetNames(model)).toEqual(["Sheet1"]);
    before(executor, "Worksheet.activate", failure("GeneralException"));
    expectWritten(model.worksheets.getItem(await workbook.addSheet(sheet)), sheet);
  });
});
