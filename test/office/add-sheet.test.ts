import { before, failure, openExcel, sheetNames } from "./host/excel";
import { area, expectWritten, fullSheet, sheetOf } from "./sheets";

jest.setTimeout(120_000);

describe("a new sheet", () => {
  test("gets its cells, formats, highlights, table and charts with ExcelApi 1.8", async () => {
    const { workbook, model } = await openExcel();
    expect(await workbook.addSheet(fullSheet())).toBe("Report");
    expectWritten(model.sheets[1], fullSheet());
    expect(model.selection.worksheet).toBe(model.sheets[1]);
  });

  test("draws bars as a tornado, first label on top", async () => {
    const { workbook, model } = await openExcel();
    await workbook.addSheet(fullSheet());
    const { axes, series } = model.sheets[1].charts.items[2];
    expect(axes.categoryAxis).toMatchObject({ reversePlotOrder: true, tickLabelPosition: "Low" });
    expect(series.items).toMatchObject([{ overlap: 100 }, { overlap: 100 }]);
  });

  test("keeps text as text", async () => {
    const { workbook, model } = await openExcel();
    const texts = [
      "=1+1",
      "00123",
      "1-2",
      "+44",
      "-x",
      "@home",
      "'tis",
      "TRUE",
      "1E5",
      " 7",
      "牛奶",
    ];
    await workbook.addSheet(sheetOf([texts]));
    expect(model.sheets[1].cells).toEqual([texts]);
  });

  test("takes free names, and leaves what is there alone", async () => {
    const { workbook, model } = await openExcel();
    model.worksheets.add("REPORT").type(0, 0, [["mine"]]);
    model.names.items.push({ name: "scenarios" });
    await workbook.addSheet(fullSheet());
    await workbook.addSheet({ ...fullSheet(), name: "'Milk: 1/2 [fat]? A very long product name" });
    expect(sheetNames(model).slice(1)).toEqual([
      "REPORT",
      "Report (2)",
      "Milk 1 2 fat A very long produc",
    ]);
    expect(model.tables.items.map(({ name }) => name)).toEqual(["Scenarios_2", "Scenarios_3"]);
    expect(model.sheets[1].cells).toEqual([["mine"]]);
  });

  test("goes in requests well under 5 MB, with rising progress", async () => {
    const { workbook, model, executor } = await openExcel();
    const sheet = sheetOf(Array(1000).fill(["奶".repeat(3000)]), {
      formats: Array.from({ length: 3000 }, (_, row) => ({
        ...fullSheet().formats[0],
        area: area(row, 0),
      })),
    });
    const shares = [];
    await workbook.addSheet(sheet, { onProgress: (share) => shares.push(share) });
    expectWritten(model.sheets[1], sheet);
    expect(Math.max(...executor.batches)).toBeLessThan(2_500_000);
    expect(shares.length).toBeGreaterThan(5);
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  test("is finished even if the user renames it meanwhile", async () => {
    const { workbook, model, executor } = await openExcel();
    before(executor, "Range.formulas", () => (model.sheets[1].name = "Mine now"));
    await workbook.addSheet(fullSheet());
    expectWritten(model.worksheets.getItem("Mine now"), fullSheet());
  });
});

describe("a write that cannot start says why", () => {
  test.each([
    ["protected", ({ model }) => (model.protection.protected = true), /Protect Workbook/],
    ["read-only", ({ model }) => (model.readOnly = true), /read-only/],
    ["in cell-edit mode", ({ executor }) => executor.editCell(), /Press Enter or Esc/],
  ])("in a workbook that is %s", async (_, prepare, message) => {
    const excel = await openExcel();
    prepare(excel);
    await expect(excel.workbook.addSheet(fullSheet())).rejects.toThrow(message);
    expect(sheetNames(excel.model)).toEqual(["Sheet1"]);
  });

  test("in an Excel older than ExcelApi 1.8", async () => {
    const { workbook, model } = await openExcel({ excelApi: "1.7" });
    await expect(workbook.addSheet(fullSheet())).rejects.toThrow(/too old/);
    expect(sheetNames(model)).toEqual(["Sheet1"]);
  });

  test("when a colleague has just taken the name, whose sheet stays", async () => {
    const { workbook, model, executor } = await openExcel();
    before(executor, "WorksheetCollection.add", () => model.worksheets.add("Report"));
    await expect(workbook.addSheet(fullSheet())).rejects.toThrow(/just used the name/);
    expect(sheetNames(model)).toEqual(["Sheet1", "Report"]);
  });
});

describe("a write that stops halfway", () => {
  test("leaves no sheet, whichever call fails", async () => {
    const { workbook, model, executor } = await openExcel();
    const calls = new Set();
    executor.beforeCall = (call) => calls.add(call);
    await workbook.addSheet(fullSheet());
    model.sheets[1].delete();
    expect(calls.size).toBeGreaterThan(60);
    for (const call of calls) {
      before(executor, call, failure("GeneralException"));
      await expect(workbook.addSheet(fullSheet())).rejects.toThrow(
        "Excel could not finish: Something went wrong. (GeneralException)",
      );
      expect([call, ...sheetNames(model)]).toEqual([call, "Sheet1"]);
    }
  });

  test("leaves no sheet when a row cannot be made", async () => {
    const { workbook, model } = await openExcel();
    const rowAt = () => {
      throw new Error("No such row.");
    };
    const sheet = sheetOf([[1]], { blocks: [{ ...area(0, 0), rowAt }] });
    await expect(workbook.addSheet(sheet)).rejects.toThrow("No such row.");
    expect(sheetNames(model)).toEqual(["Sheet1"]);
  });

  test.each(["Workbook.readOnly", "Range.formulas", "ChartCollection.add", "Worksheet.activate"])(
    "leaves no sheet when cancelled at %s",
    async (call) => {
      const { workbook, model, executor } = await openExcel();
      const cancel = new AbortController();
      before(executor, call, () => cancel.abort("Enough"));
      await expect(workbook.addSheet(fullSheet(), { signal: cancel.signal })).rejects.toBe(
        "Enough",
      );
      expect(sheetNames(model)).toEqual(["Sheet1"]);
    },
  );

  test("removes the sheet once the user leaves the cell that stopped it", async () => {
    const { workbook, model, executor } = await openExcel();
    let pressEnter;
    const onProgress = () => (pressEnter ??= executor.editCell());
    await expect(workbook.addSheet(fullSheet(), { onProgress })).rejects.toThrow(
      /A cell is being edited.*"Report" will be removed when you leave the cell/,
    );
    const removed = new Promise((resolve) => before(executor, "Worksheet.delete", resolve));
    pressEnter();
    await removed;
    expect(sheetNames(model)).toEqual(["Sheet1"]);
  });

  test("names the sheet that it could not remove", async () => {
    const { workbook, model, executor } = await openExcel();
    before(executor, "TableCollection.add", () => {
      model.protection.protected = true;
      failure("AccessDenied")();
    });
    await expect(workbook.addSheet(fullSheet())).rejects.toThrow(
      /protected.*"Report" could not be removed: please delete it/,
    );
  });

  test("says so when the user has deleted the sheet", async () => {
    const { workbook, model } = await openExcel();
    const onProgress = () => model.sheets[1].delete();
    await expect(workbook.addSheet(fullSheet(), { onProgress })).rejects.toThrow(/no longer there/);
    expect(sheetNames(model)).toEqual(["Sheet1"]);
  });
});
