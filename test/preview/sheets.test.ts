import type { Area, Sheet, SheetCell } from "../../src/reports/sheet";
import { type Preview, usePreview } from "../support/preview";

const openPreview = usePreview();
let tab: Preview;
beforeAll(async () => {
  tab = await openPreview();
});

function area(row: number, column: number, rowCount: number, columnCount: number): Area {
  return { row, column, rowCount, columnCount };
}

function sheetOf(rows: SheetCell[][], rest: Partial<Sheet> = {}): Sheet {
  const blocks = [{ ...area(0, 0, rows.length, rows[0].length), rowAt: (at: number) => rows[at] }];
  const plain = { columnWidths: [], formats: [], highlights: [], tables: [], charts: [] };
  return { name: "Report", blocks, ...plain, ...rest };
}

test("text stays text, also after it has passed through a formula", async () => {
  const texts = ["=1+1", "00123", "1-2", "TRUE", "#N/A", "<b>x</b>", "1e5"];
  await tab.addSheet(sheetOf(texts.map((text, row) => [text, { formula: `=A${row + 1}` }])));
  expect(await tab.values()).toEqual(texts.map((text) => [text, text]));
});

test("a sheet gets a legal name of its own, and one undo takes it away", async () => {
  const sheet = sheetOf([[1]], {
    name: "Milk: 1/2",
    formats: [{ area: area(0, 0, 1, 1), style: { wrap: true } }],
    highlights: [{ kind: "colorScale", area: area(0, 0, 1, 1), low: "#FFFFFF", high: "#000000" }],
  });
  expect([await tab.addSheet(sheet), await tab.addSheet(sheet)]).toEqual([
    "Milk 1 2",
    "Milk 1 2 (2)",
  ]);
  expect(await tab.activeSheet()).toBe("Milk 1 2 (2)");
  await tab.page.evaluate(() => preview.api.undo());
  expect((await tab.sheetNames()).at(-1)).toBe("Milk 1 2");
});

test("formats, widths, frozen rows, the table look and highlights are applied", async () => {
  const values = area(1, 1, 3, 1);
  await tab.addSheet(
    sheetOf(
      [
        ["Name", "A header too long for one line"],
        ["a", -1.234],
        ["b", 0],
        ["c", 1234.5],
      ],
      {
        columnWidths: [30, 10],
        frozenRows: 1,
        tables: [{ name: "Table", area: area(0, 0, 4, 2) }],
        formats: [
          { area: area(0, 0, 1, 2), style: { wrap: true } },
          { area: values, style: { numberFormat: "#,##0.00" } },
        ],
        highlights: [
          { kind: "formula", area: values, formula: "=B2<0", style: { fill: "#FF0000" } },
          { kind: "colorScale", area: values, low: "#FFFFFF", high: "#00FF00" },
        ],
      },
    ),
  );
  expect((await tab.texts("B2:B4")).flat()).toEqual(["-1.23", "0.00", "1,234.50"]);
  const [name, header, cell] = [await tab.box("A1"), await tab.box("B1"), await tab.box("B2")];
  expect(name.width).toBeGreaterThan(2.5 * header.width);
  expect(header.height).toBeGreaterThan(1.5 * cell.height);
  expect(await tab.onSheet((sheet) => sheet.getFrozenRows())).toBe(1);
  await tab.waitForFill("A1", "#107c41");
  await tab.waitForFill("B2", "#ff0000");
  await tab.waitForFill("B4", "#00ff00");
});

test("a highlight over many cells makes none of them circular", async () => {
  const rows: SheetCell[][] = [[5, null, null]];
  for (let row = 0; row < 4; row++) rows.push(Array(3).fill({ formula: "=$A$1*2" }));
  const style = { bold: true };
  const highlights = [
    { kind: "formula", area: area(1, 0, 4, 3), formula: "=A2>0", style },
  ] as const;
  await tab.addSheet(sheetOf(rows, { highlights }));
  await tab.set("A1", 7);
  expect(await tab.values("A2:C5")).toEqual(Array(4).fill([14, 14, 14]));
});

test("days and months are named in English", async () => {
  const formats = [{ area: area(0, 0, 1, 1), style: { numberFormat: "ddd d mmm yyyy" } }];
  await tab.addSheet(sheetOf([[46118]], { formats }));
  expect(await tab.texts("A1")).toEqual([["Mon 6 Apr 2026"]]);
});

describe("a chart", () => {
  const series = [{ name: "Sales", x: area(1, 0, 3, 1), y: area(1, 1, 3, 1), color: "#107C41" }];
  const axes = { xTitle: "Age", yTitle: "Units", yFormat: '0" kg"', series };
  const charted = sheetOf(
    [
      ["Age", "Sales"],
      [0, 10],
      [1, { formula: "=B2/2" }],
      [2, { formula: "=NA()" }],
    ],
    {
      frozenRows: 1,
      charts: [
        { ...axes, kind: "scatter", title: "Line", place: area(4, 2, 12, 4) },
        { ...axes, kind: "column", title: "Columns", place: area(4, 6, 12, 4) },
        { ...axes, kind: "bar", title: "Bars", place: area(17, 2, 12, 4) },
      ],
    },
  );
  const chart = (title: string) => tab.page.getByRole("group", { name: title, exact: true });
  const settles = async (expected: object) => {
    const close = Object.entries(expected).map(([key, at]) => [key, expect.closeTo(at, -0.5)]);
    await tab.drawn();
    expect(await chart("Line").boundingBox()).toMatchObject(Object.fromEntries(close));
  };
  beforeEach(() => tab.addSheet(charted));

  test("is drawn on its own sheet alone, without the points that are errors", async () => {
    expect(await tab.charts()).toEqual(["Line", "Columns", "Bars"]);
    expect(await chart("Line").locator(".line").getAttribute("d")).toMatch(/^M[^ML]+L[^ML]+$/);
    await tab.showSheet("Sample catalogue");
    expect(await tab.charts()).toEqual([]);
  });

  test("follows recalculation", async () => {
    await tab.type("B2", "1000");
    await chart("Line").getByText("1000 kg").waitFor();
    await chart("Columns").getByText("1000 kg").waitFor();
  });

  test("covers its cells through scrolling and zoom", async () => {
    const [corner, cells] = [await tab.box("A1"), await tab.box("C5:F16")];
    await settles(cells);

    await tab.onSheet((sheet) => void sheet.scrollToCell(3, 1));
    await settles({ x: cells.x - corner.width, y: cells.y - 2 * corner.height });

    await tab.onSheet((sheet) => void sheet.zoom(1.5));
    await settles({ width: 1.5 * cells.width, height: 1.5 * cells.height });
  });

  test("is dragged to other cells, nudged by the keys, and put back by Undo", async () => {
    const { mouse, keyboard } = tab.page;
    const [from, to] = [await tab.box("D8"), await tab.box("C6")];
    await tab.drawn();
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x + 3, to.y - 3, { steps: 3 });
    await mouse.up();
    await settles(await tab.box("B3:E14"));
    await keyboard.press("ArrowDown");
    await settles(await tab.box("B4:E15"));
    await keyboard.press("ControlOrMeta+Z");
    await settles(await tab.box("B3:E14"));
  });

  test("is deleted by its button or the key, which leaves the cells alone", async () => {
    await tab.click("B2");
    await chart("Line").click();
    await tab.page.keyboard.press("Delete");
    await tab.drawn();
    await chart("Columns").click();
    await tab.page.getByRole("button", { name: "Delete chart" }).click();
    expect([await tab.charts(), await tab.value("B2")]).toEqual([["Bars"], 10]);
    await tab.page.keyboard.press("ControlOrMeta+Z");
    expect(await tab.charts()).toEqual(["Columns", "Bars"]);
  });

  test("moves with its data when a row is inserted", async () => {
    await tab.drawn();
    const line = await chart("Line").locator(".line").getAttribute("d");
    await tab.onSheet((sheet) => void sheet.insertRowBefore(0));
    await settles(await tab.box("C6:F17"));
    expect(await chart("Line").locator(".line").getAttribute("d")).toBe(line);
  });
});

describe("a write of 60,000 rows", () => {
  /** Made in the page, with the way that it ends. */
  const write = (ending: "done" | "cancelled" | "failed" | "too large") =>
    tab.page.evaluate(
      async ([template, ending]) => {
        const controller = new AbortController();
        const shares: number[] = [];
        const rowAt = (index: number) => {
          if (ending === "failed" && index === 50_000) throw new Error("No such row.");
          if (ending === "too large") return Array(6).fill({ formula: "=1" });
          return [index, index / 7, `Scenario ${index}`];
        };
        const onProgress = (share: number) => {
          shares.push(share);
          if (ending === "cancelled") controller.abort(new Error("Cancelled."));
        };
        const blocks = [
          { row: 0, column: 0, rowCount: 60_000, columnCount: rowAt(0).length, rowAt },
        ];
        const outcome = await preview.workbook
          .addSheet({ ...template, blocks }, { signal: controller.signal, onProgress })
          .catch((error) => error.message);
        return { outcome, shares };
      },
      [sheetOf([[0]], { name: "Large", blocks: [] }), ending] as const,
    );

  test.each([
    ["cancelled", "Cancelled."],
    ["failed", "No such row."],
    ["too large", expect.stringContaining("The preview has room for 350,000 formulas")],
  ] as const)("leaves no sheet when %s", async (ending, message) => {
    const before = await tab.sheetNames();
    expect((await write(ending)).outcome).toEqual(message);
    expect(await tab.sheetNames()).toEqual(before);
  });

  test("reports its progress, and arrives whole", async () => {
    const { outcome, shares } = await write("done");
    expect(outcome).toBe("Large");
    expect(shares.length).toBeGreaterThan(1);
    expect(shares.at(-1)).toBe(1);
    expect(await tab.values("A60000:C60000")).toEqual([
      [59_999, expect.closeTo(59_999 / 7, 6), "Scenario 59999"],
    ]);
  });
});

test("saved state that is not JSON reaches the pane, rather than passing for none", async () => {
  const loaded = await tab.page.evaluate(() => {
    localStorage.setItem("shelflife.pane", "{cut off");
    return preview.workbook.loadState();
  });
  expect(loaded).toBe("{cut off");
});

describe("the pane reads", () => {
  const read = (method: "readSelection" | "readRegion" | "activeCell") =>
    tab.page.evaluate((method) => preview.workbook[method](), method);
  beforeAll(async () => {
    const formats = [{ area: area(0, 0, 50, 8), style: { bold: true } }];
    const rows = [["Title"], [null], ["Age"], [{ formula: "=SEQUENCE(3, 2)" }], [null]];
    await tab.addSheet(sheetOf(rows, { name: "Data", formats }));
  });

  test("whole columns only as far as they hold values, spilled ones too", async () => {
    await tab.select("B:F");
    expect(await read("readSelection")).toEqual({
      ...area(0, 1, 6, 1),
      sheetName: "Data",
      values: [[""], [""], [""], [2], [4], [6]],
      bareValues: [[""], [""], [""], [2], [4], [6]],
      hiddenRows: [],
      merges: [],
    });
  });

  test("the values of formulas, TRUE among them", async () => {
    await tab.set("H20", [["=1=1", "=1/3"]]);
    await tab.calculated();
    await tab.select("H20:I20");
    expect(await read("readSelection")).toMatchObject({
      values: [[true, expect.closeTo(1 / 3, 11)]],
    });
  });

  test("the block around one cell", async () => {
    await tab.select("B5");
    expect(await read("readRegion")).toMatchObject(area(2, 0, 4, 2));
  });

  test.each([
    ["A1", false],
    ["B5", false],
    ["D9", true],
  ])("whether %s is empty", async (address, isEmpty) => {
    await tab.select(address);
    expect(await read("activeCell")).toMatchObject({ sheetName: "Data", isEmpty });
  });
});
