/** One sitting, in order: each test goes on from where the last left the page. */
import { readXlsx } from "hucre/xlsx";
import { type Preview, usePreview } from "../support/preview";
import { partOf, shopAs, withParts, withRows } from "../support/preview-books";
import { contentsOf, dropFiles, openFiles, saveFile } from "../support/preview-files";
import { paneOf, STATE_KEY } from "../taskpane/pane";
import releasedState from "../taskpane/saved-v1.json";

const openPreview = usePreview();
const requests: string[] = [];
let tab: Preview;
let pane: ReturnType<typeof paneOf>;
let saved: Awaited<ReturnType<typeof saveFile>>;

beforeAll(async () => {
  tab = await openPreview({}, async (opened, url) => {
    await opened.page.goto(`${url}help.html`);
    await opened.page.evaluate(
      ([key, text]) => localStorage.setItem(key, text),
      [STATE_KEY, JSON.stringify(releasedState)],
    );
    await opened.load(url);
  });
  pane = paneOf(tab);
  tab.page.on("request", (request) => requests.push(request.method()));
});

test("the pane opens with the inputs that version 1.0 left in the browser", async () => {
  expect(await pane.field("Product name").inputValue()).toBe("00123");
  expect(await pane.field("Selling price").inputValue()).toBe("4.5");
});

test("a student types a formula, drags it down, writes a scenario table, charts and saves", async () => {
  await tab.page.getByRole("tab", { name: "Sheet1" }).click();
  await tab.type("A1", "Holding\n0.02\n0.05\n0.1");
  await tab.type("B1", "Cycle");
  await tab.type("B2", '=SHELFLIFE.OPTIMAL_T(2,1,A2,50,30,"exponential",20,0.01)');
  await tab.dragFill("B2", "B4");
  const cycles = (await tab.values("B2:B3")).flat();
  expect(cycles).toEqual([13.9555, 9.6893].map((cycle) => expect.closeTo(cycle, 4)));
  await tab.click("A2");
  await tab.page.getByRole("button", { name: "Chart", exact: true }).click();
  await tab.page.getByRole("group", { name: "Cycle by Holding" }).waitFor();

  await pane.startFrom("Example 3");
  await pane.fill({ "Product name": "Homework" });
  await pane.button("Make a table").click();
  await tab.pane.getByLabel("Live formulas").check();
  await pane.write("Write scenario table");
  expect(await tab.charts()).toHaveLength(2);

  saved = await saveFile(tab);
  expect(saved.notices).toEqual([
    expect.stringMatching(
      /^Saved as ShelfLife.xlsx, .* "Sheet1" and "Scenarios - Homework" may show #NAME/,
    ),
  ]);
  const { sheets } = await readXlsx(saved.bytes);
  const own = sheets.find(({ name }) => name === "Sheet1");
  expect([own.rows[2], own.charts.length]).toEqual([[0.05, expect.closeTo(9.6893, 4)], 1]);
  expect(partOf(saved.bytes, "xl/worksheets/sheet4.xml")).toContain("_xldudf_SHELFLIFE_OPTIMAL_T(");
});

test("the file opens as it was, with the pane's inputs, and later work stays kept", async () => {
  const before = await contentsOf(tab);
  await tab.newSheet("Later");
  await pane.go("Product");
  await pane.fill({ "Product name": "Other" });

  expect(await openFiles(tab, { [saved.name]: saved.bytes })).toEqual([
    "Opened ShelfLife.xlsx. What you had open is kept under Workbooks.",
  ]);
  expect(await contentsOf(tab)).toEqual(before);
  expect(await pane.field("Product name").inputValue()).toBe("Homework");
  await tab.set("Sheet1!A2", 0.05);
  expect(await tab.value("Sheet1!B2")).toBeCloseTo(9.6893, 4);

  await tab.page.getByRole("button", { name: "Workbooks" }).click();
  await tab.page.getByRole("button", { name: /^Later, / }).waitFor();
  expect(await tab.axe(".banner")).toEqual([]);
  await tab.page.keyboard.press("Escape");
});

test("files that cannot be read say why, and cost the workbook nothing", async () => {
  const before = await tab.sheetNames();
  const secondCut = withParts(shopAs("xlsx"), {
    "xl/worksheets/sheet2.xml": (xml) => xml.split("</sheetData>")[0],
  });
  const files = {
    "half.xlsx": secondCut,
    "cut.xls": shopAs("xls").subarray(0, 5000),
    "a.pdf": "%PDF-",
  };
  expect(await openFiles(tab, files)).toEqual([
    expect.stringContaining("half.xlsx is damaged or cut short"),
    expect.stringContaining("cut.xls is damaged or cut short"),
    expect.stringContaining("a.pdf is a PDF"),
  ]);
  expect(await tab.sheetNames()).toEqual(before);
});

test("dropped files join the workbook, and what they lose is said", async () => {
  const macros = withParts(shopAs("xlsx"), { "xl/vbaProject.bin": () => "" });
  expect(
    await dropFiles(tab, { "sales.csv": "SKU;Sold\n00123;2,5\n=1+1;3", "shop.xlsm": macros }),
  ).toEqual([
    'Added sales.csv to this workbook, as "sales".',
    'Added shop.xlsm to this workbook, as "Products". Left out: macros.',
  ]);
  expect(await tab.values("sales!A2:B3")).toEqual([
    ["00123", 2.5],
    ["=1+1", 3],
  ]);
  await tab.type("C3", "4");
  expect(await tab.texts("I3:L3")).toEqual([["1.5%", "2023-03-15", "3", "MILK"]]);
  expect([await tab.value("Notes!D1"), await tab.charts()]).toEqual([8, ["Prices"]]);
});

test("a result that differs from the file's is pointed out", async () => {
  const stale = withRows("<row><c><f>1+1</f><v>3</v></c></row>");
  const [notice] = await openFiles(tab, { "stale.xlsx": stale });
  expect(notice).toContain("have other results here than in the file");
  expect(notice).toContain("'Products (2)'!A1");
  await tab.page.evaluate(() => preview.api.undo());
  expect(await tab.sheetNames()).not.toContain("Products (2)");
});

test("all of it survives a reload, and none of it was sent anywhere", async () => {
  await tab.showSheet("Sheet1");
  await tab.type("A4", "0.02");
  const names = await tab.sheetNames();
  await tab.kept();
  await tab.load();
  expect([await tab.sheetNames(), await tab.charts()]).toEqual([names, ["Cycle by Holding"]]);
  expect(await tab.value("B4")).toBeCloseTo(13.9555, 4);
  expect(await pane.field("Product name").inputValue()).toBe("Homework");
  expect(new Set(requests)).toEqual(new Set(["GET"]));
});
