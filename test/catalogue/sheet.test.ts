import { findLayout } from "../../src/cells/catalogue/layout";
import { cataloguePlanSheet } from "../../src/reports/catalogue-plan";
import { planSelection } from "../../src/taskpane/catalogue/plan-selection";
import { openExcel } from "../office/host/excel";
import { expectWritten } from "../office/sheets";
import { HEADER, MILK } from "./formula";

jest.setTimeout(120_000);

function planOf(signal) {
  const values = [HEADER, ["=1+1", ...MILK.slice(1)], ["00123", 0.5, ...MILK.slice(2)]];
  const selection = { sheetName: "Sheet1", row: 0, column: 0, rowCount: 3, columnCount: 7, values };
  const corrections = [["rate", "rate per week"]];
  const layout = findLayout(values, corrections);
  return planSelection({ selection, layout, corrections, fillIns: [["current_cycle", 7]] }, signal);
}

test.each([true, false])("the plan is written through Office.js (live: %s)", async (live) => {
  const sheet = cataloguePlanSheet(await planOf(new AbortController().signal), live);
  const { workbook, model, executor } = await openExcel();
  expectWritten(model.worksheets.getItem(await workbook.addSheet(sheet)), sheet);
  expect(executor.errors).toEqual([]);
});

test("a plan that a later change overtakes is dropped", async () => {
  expect(await planOf(AbortSignal.abort())).toBeUndefined();
});
