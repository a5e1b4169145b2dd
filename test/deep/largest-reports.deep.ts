/** The largest sheets that the pane offers, written through Office.js under Excel's rules. */
import { scenarioGridSheet } from "../../src/reports/scenario-grid";
import { scenarioTableSheet } from "../../src/reports/scenario-table";
import { evenlySpaced } from "../../src/reports/scenarios";
import { openExcel, sheetNames } from "../office/host/excel";
import { expectWritten } from "../office/sheets";
import { PLAIN } from "../reports/products";

describe("50,000 scenarios", () => {
  const vary = (input, count) => ({ input, values: evenlySpaced(10, 100, count) });
  const table = (live) => scenarioTableSheet(PLAIN, vary("order_cost", 50_000), { live });
  const wide = { down: vary("order_cost", 50), across: vary("rate", 1000), result: "profit" };

  test.each([
    ["a live table", () => table(true)],
    ["a table of values", () => table(false)],
    ["the widest live grid", () => scenarioGridSheet(PLAIN, wide, { live: true })],
  ])("fit Excel's limits as %s", async (_, make) => {
    const { workbook, model, executor } = await openExcel();
    const sheet = make();
    await workbook.addSheet(sheet);
    expectWritten(model.sheets[1], sheet);
    expect(Math.max(...executor.batches)).toBeLessThan(2_500_000);
  });

  test("stop at once when cancelled, and leave nothing behind", async () => {
    const { workbook, model } = await openExcel();
    const cancel = new AbortController();
    const shares = [];
    const onProgress = (share) => shares.push(share) === 3 && cancel.abort("Enough");
    const written = workbook.addSheet(table(true), { signal: cancel.signal, onProgress });
    await expect(written).rejects.toBe("Enough");
    expect(shares).toHaveLength(3);
    expect(sheetNames(model)).toEqual(["Sheet1"]);
  });
});
