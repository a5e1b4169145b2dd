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

  test("is set up for printing where Excel has ExcelApi 1.9", async () => {
    const { workbook, model } = await openExcel({ excelApi: "1.9" });
    await workbook.addSheet(fullSheet());
    const { pageLayout, horizontalPageBreaks } = model.sheets[1];
    expect(pageLayout).toMatchObject({
      orientation: "Landscape",
      zoom: { horizontalFitToPages: 1 },
      printArea: fullSheet().print.area,
      titleRows: { row: 0, rowCount: 1 },
    });
    expect(horizontalPageBreaks.items).toMatchObject([{ row: 16 }, { row: 32 }]);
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
    ["behind another", ({ model }) => (model.isInFront = false), /go back to this one/],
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

/** Resolves to what Excel left undone. */
async function omissionsIn(workbook, sheet, options = {}) {
  const omissions = [];
  await workbook.addSheet(sheet, { ...options, onOmission: (what) => omissions.push(what) });
  return omissions;
}

describe("a sheet whose cells are written", () => {
  test("stays whichever later call fails, and goes whichever earlier one does", async () => {
    const { workbook, model, executor } = await openExcel({ excelApi: "1.9" });
    const calls = [];
    executor.beforeCall = (call) => calls.includes(call) || calls.push(call);
    await workbook.addSheet(fullSheet());
    const [, { cells }] = model.sheets;
    model.sheets[1].delete();
    const later = calls.splice(calls.indexOf("Range.formulas") + 1);
    expect(later.length).toBeGreaterThan(60);

    for (const call of calls) {
      before(executor, call, failure("GeneralException"));
      await expect(workbook.addSheet(fullSheet())).rejects.toThrow(/^Excel could not/);
      expect([call, ...sheetNames(model)]).toEqual([call, "Sheet1"]);
    }
    for (const call of later) {
      before(executor, call, failure("GeneralException"));
      expect([call, await omissionsIn(workbook, fullSheet())]).toEqual([
        call,
        [expect.any(String)],
      ]);
      const sheet = model.sheets.pop();
      expect(sheet.cells).toEqual(cells);
      const plotted = sheet.charts.items.map(({ series }) => series.items.map(({ name }) => name));
      expect(plotted.length).toBeGreaterThanOrEqual(2);
      for (const names of plotted) expect([call, ...names]).toEqual([call, "Profit", "Best"]);
    }
  });

  test("keeps its charts in full where the web refuses a marker's style", async () => {
    const { workbook, model, executor } = await openExcel();
    before(executor, "ChartSeries.markerStyle", failure("UnsupportedOperation"));
    expect(await omissionsIn(workbook, fullSheet())).toEqual([
      "finish the chart “Profit by cycle”",
    ]);
    expectWritten(model.sheets[1], fullSheet());
  });

  test("is finished behind another workbook, but for what needs the window", async () => {
    const { workbook, model } = await openExcel();
    const onProgress = () => (model.isInFront = false);
    expect(await omissionsIn(workbook, fullSheet(), { onProgress })).toEqual([
      "freeze its header",
      "hide its gridlines",
      "bring it to the front",
    ]);
    expectWritten(model.sheets[1], { ...fullSheet(), frozenRows: 0, gridlines: true });
  });

  test("is finished once the user leaves a cell", async () => {
    const { workbook, model, executor } = await openExcel();
    before(executor, "Range.formulas", () => setTimeout(executor.editCell(), 50));
    expect(await omissionsIn(workbook, fullSheet())).toEqual([]);
    expectWritten(model.sheets[1], fullSheet());
  });
});

describe("a write that stops halfway", () => {
  /** Its cells take two requests. */
  const longSheet = () => sheetOf(Array(60).fill(["x".repeat(30_000)]));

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
    await expect(workbook.addSheet(longSheet(), { onProgress })).rejects.toThrow(
      /A cell is being edited.*"Report" will be removed when you leave the cell/,
    );
    const removed = new Promise((resolve) => before(executor, "Worksheet.delete", resolve));
    pressEnter();
    await removed;
    expect(sheetNames(model)).toEqual(["Sheet1"]);
  });

  test("names the sheet that it could not remove", async () => {
    const { workbook, model, executor } = await openExcel();
    before(executor, "Range.formulas", () => {
      model.protection.protected = true;
      failure("AccessDenied")();
    });
    await expect(workbook.addSheet(fullSheet())).rejects.toThrow(
      /protected.*"Report" could not be removed: please delete it/,
    );
  });

  test("names the sheet that it could not remove from behind another workbook", async () => {
    const { workbook, model } = await openExcel();
    const cancel = new AbortController();
    const onProgress = () => {
      model.isInFront = false;
      cancel.abort("Enough");
    };
    await expect(
      workbook.addSheet(longSheet(), { signal: cancel.signal, onProgress }),
    ).rejects.toThrow(
      /Cancelled.*"Report" could not be removed while another workbook is in front/,
    );
  });

  test("says so when the user has deleted the sheet", async () => {
    const { workbook, model } = await openExcel();
    const onProgress = () => model.sheets[1].delete();
    await expect(workbook.addSheet(fullSheet(), { onProgress })).rejects.toThrow(/no longer there/);
    expect(sheetNames(model)).toEqual(["Sheet1"]);
  });
});
