import { excelWorkbook } from "../../src/hosts/excel/workbook";
import { area } from "../../src/reports/layout/address";
import { openExcel } from "./host/excel";
import { Workbook } from "./host/workbook";

jest.setTimeout(120_000);

const SALES = [
  ["Age", "Sales"],
  [0, 20],
  [1, undefined],
  [true, { formula: "=NA()", value: "#N/A" }],
];
const SALES_AS_READ = [
  ["Age", "Sales"],
  [0, 20],
  [1, ""],
  [true, "#N/A"],
];

async function withSelection(rows, ...selected) {
  const excel = await openExcel();
  const [sheet] = excel.model.sheets;
  sheet.type(2, 1, rows);
  excel.model.selection = sheet.getRangeByIndexes(...selected);
  return { ...excel, sheet };
}

describe("reading", () => {
  const place = { sheetName: "Sheet1", row: 2, column: 1, rowCount: 4, columnCount: 2 };
  const cells = { values: SALES_AS_READ, bareValues: SALES_AS_READ, hiddenRows: [], merges: [] };

  test("gives the selected cells, blanks as empty text and errors as their text", async () => {
    const { workbook } = await withSelection(SALES, 2, 1, 4, 2);
    expect(await workbook.readSelection()).toEqual({ ...place, ...cells });
  });

  test("stops whole columns and whole sheets at the last used cell", async () => {
    const { workbook } = await withSelection(SALES, 0, 0, 1_048_576, 16_384);
    expect(await workbook.readRegion()).toMatchObject({ row: 0, rowCount: 6, columnCount: 3 });
  });

  test("gives a blank for a cell beyond the used ones", async () => {
    const { workbook } = await withSelection(SALES, 50, 50, 1, 1);
    expect((await workbook.readSelection()).values).toEqual([[""]]);
  });

  test("takes one cell for the block around it, but only when asked for the region", async () => {
    const { workbook, sheet } = await withSelection(SALES, 3, 2, 1, 1);
    sheet.type(10, 1, [["A note below"]]);
    expect(await workbook.readRegion()).toEqual({ ...place, ...cells });
    expect((await workbook.readSelection()).values).toEqual([[20]]);
  });

  test("takes more than 5 MB in several parts", async () => {
    const rows = Array.from({ length: 12_000 }, (_, index) => [index, "x".repeat(600)]);
    const { workbook } = await withSelection(rows, 2, 1, rows.length, 2);
    expect((await workbook.readSelection()).values).toEqual(rows);
  });

  test.each([
    [[3], [1]],
    [
      [0, 2, 5, 9],
      [0, 3],
    ],
    [
      [2, 3, 4, 5],
      [0, 1, 2, 3],
    ],
  ])("tells that rows %j are hidden or filtered out", async (hidden, hiddenRows) => {
    const { workbook, sheet } = await withSelection(SALES, 2, 1, 4, 2);
    for (const row of hidden) sheet.hiddenRows.add(row);
    expect(await workbook.readSelection()).toMatchObject({ values: SALES_AS_READ, hiddenRows });
  });

  test.each([
    [Date.UTC(1899, 11, 30), "2025-12-09"],
    [Date.UTC(1904, 0, 1), "2029-12-10"],
  ])("gives dates as such, counted from the workbook's first", async (firstDate, date) => {
    const { workbook, model } = await withSelection([[46_000]], 2, 1, 1, 1);
    model.selection.numberFormat = [["d-mmm-yy"]];
    model.firstDate = firstDate;
    expect(await workbook.readSelection()).toMatchObject({
      values: [[date]],
      bareValues: [[46_000]],
    });
  });

  test("gives merged cells, beyond the 512 that Excel tells at once", async () => {
    const { workbook, model } = await openExcel({ excelApi: "1.13" });
    const [sheet] = model.sheets;
    const merges = Array.from({ length: 700 }, (_, index) => area(2 * index, 0, 2, 1));
    sheet.type(1, 1, Array(1400).fill(["Dairy", 1]));
    sheet.merges.push(...merges.map(({ row }) => sheet.getRangeByIndexes(row + 1, 1, 2, 1)));
    model.selection = sheet.getRangeByIndexes(1, 1, 1399, 2);
    expect((await workbook.readSelection()).merges).toEqual(merges.slice(0, -1));
  });

  test("lists the sheets in sight, and reads one without moving the selection", async () => {
    const { workbook, model } = await withSelection(SALES, 0, 0, 1, 1);
    model.worksheets.add("Secret").visibility = "Hidden";
    model.worksheets.add("Empty").activate();
    expect(await workbook.listSheets()).toEqual([
      { name: "Sheet1", rowCount: 4, columnCount: 2 },
      { name: "Empty", rowCount: 0, columnCount: 0 },
    ]);
    expect(await workbook.readSheet("Sheet1")).toEqual({ ...place, ...cells });
    expect((await workbook.readSheet("Sheet1", 2)).values).toEqual(SALES_AS_READ.slice(0, 2));
    expect((await workbook.readSheet("Empty")).values).toEqual([[""]]);
    expect(model.selection.worksheet.name).toBe("Empty");
  });

  test("refuses more cells than Excel can give", async () => {
    const { workbook, sheet } = await withSelection([[1]], 0, 0, 1_048_576, 16_384);
    sheet.type(100_000, 100, [[1]]);
    await expect(workbook.readSelection()).rejects.toThrow(/Select at most 5,000,000 cells/);
  });

  test.each(["readSelection", "readRegion", "activeCell"])("%s says what to do", async (method) => {
    const { workbook, model, executor } = await openExcel();
    model.selection = null;
    await expect(workbook[method]()).rejects.toThrow(/Select one block of cells/);
    executor.editCell();
    await expect(workbook[method]()).rejects.toThrow(/Press Enter or Esc/);
  });
});

describe("the active cell", () => {
  const formula = '=SHELFLIFE.OPTIMAL_T(2,1,0.05,50,30,"exponential",20,0.01)';

  test.each([
    ["a blank", undefined, true],
    ["a zero", 0, false],
    ["a formula that shows nothing", { formula: '=""', value: "" }, false],
    ["part of a spill", { value: 7 }, false],
  ])("holding %s", async (_, content, isEmpty) => {
    const { workbook } = await withSelection([[content]], 2, 1, 3, 3);
    const cell = { sheetName: "Sheet1", row: 2, column: 1, isEmpty };
    expect(await workbook.activeCell()).toEqual(cell);
  });

  test("gets the formula though the user has moved on", async () => {
    const { workbook, model, sheet } = await withSelection([[1]], 2, 1, 1, 1);
    const cell = await workbook.activeCell();
    model.worksheets.add("Other").activate();
    await workbook.setFormula(cell, formula);
    expect(sheet.cells[2][1]).toEqual({ formula });
  });

  test("calculates the formula though it was formatted as text", async () => {
    const { workbook, model, sheet } = await withSelection([[undefined]], 2, 1, 1, 1);
    model.selection.numberFormat = [["@"]];
    await workbook.setFormula(await workbook.activeCell(), formula);
    expect(sheet.cells[2][1]).toEqual({ formula });
  });

  test("on a protected sheet stays as it is, with a message", async () => {
    const { workbook, sheet } = await withSelection([[1]], 2, 1, 1, 1);
    sheet.isProtected = true;
    const cell = await workbook.activeCell();
    await expect(workbook.setFormula(cell, formula)).rejects.toThrow(/Unprotect it/);
    expect(sheet.cells[2][1]).toBe(1);
  });
});

describe("the pane's state", () => {
  test("comes back when the workbook is opened again", async () => {
    const state = { version: 1, product: { name: "Crème 牛奶", price: 2.5 } };
    const { workbook, settings } = await openExcel();
    expect(await workbook.loadState()).toBeNull();
    await workbook.saveState(state);
    expect(await (await openExcel({ settings })).workbook.loadState()).toEqual(state);
  });

  describe("while it is held", () => {
    const url = "https://example.com/Orders.xlsx";
    beforeEach(() => {
      const items = new Map();
      globalThis.localStorage = {
        getItem: (key) => items.get(key) ?? null,
        setItem: (key, value) => items.set(key, value),
        removeItem: (key) => items.delete(key),
      };
    });
    afterEach(() => delete globalThis.localStorage);
    const stateIn = async (host) => (await openExcel(host)).workbook.loadState();

    test("comes back in that workbook alone", async () => {
      (await openExcel({ url })).workbook.holding.hold("Mine");
      expect(await stateIn({ url })).toBe("Mine");
      expect(await stateIn({ url: "https://example.com/Other.xlsx" })).toBeNull();
    });

    test("does not pass from one new workbook to the next", async () => {
      (await openExcel()).workbook.holding.hold("Mine");
      expect(await stateIn({})).toBeNull();
    });

    test("gives way to what a colleague has saved since", async () => {
      (await openExcel({ url })).workbook.holding.hold("Mine");
      expect(await stateIn({ url, settings: { "ShelfLife.state": '"Theirs"' } })).toBe("Theirs");
    });

    test("is let go once it is saved, and not before", async () => {
      for (const canSave of [false, true]) {
        const { workbook } = await openExcel({ url, canSave });
        workbook.holding.hold("Mine");
        await workbook.saveState("Mine").catch(() => {});
        expect(workbook.holding.isHolding()).toBe(!canSave);
      }
    });
  });

  test("is nothing if it cannot be read", async () => {
    const { workbook } = await openExcel({ settings: { "ShelfLife.state": '{"version":' } });
    expect(await workbook.loadState()).toBeNull();
  });

  test("says when it could not be saved", async () => {
    const { workbook } = await openExcel({ canSave: false });
    await expect(workbook.saveState({})).rejects.toThrow(/could not be saved in the workbook/);
  });
});

test("only the web limits the cells of a formula", async () => {
  expect((await openExcel()).workbook.mostFormulaCells).toBeUndefined();
  const context = Object.create(Office.context, { platform: { value: "OfficeOnline" } });
  globalThis.Office = Object.create(Office, { context: { value: context } });
  expect((await excelWorkbook()).mostFormulaCells).toBe(10_000);
});

describe("the locale", () => {
  test("is the regional setting where Excel tells it", async () => {
    const model = new Workbook();
    model.application.cultureInfo.name = "de-CH";
    const { workbook } = await openExcel({ excelApi: "1.11", locale: "fr-FR" }, model);
    expect(workbook.locale).toBe("de-CH");
  });

  test("is otherwise the editing language, without a call beyond ExcelApi 1.8", async () => {
    const { workbook, executor } = await openExcel({ locale: "fr-FR" });
    expect(workbook.locale).toBe("fr-FR");
    expect(executor.errors).toEqual([]);
  });

  test("is never one that the browser would throw on", async () => {
    expect((await openExcel({ locale: "not a locale" })).workbook.locale).toBe("en-US");
  });
});
