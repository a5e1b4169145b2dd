import metadata from "../../dist/functions.json";
import { type Preview, usePreview } from "../support/preview";

const openPreview = usePreview();
let preview: Preview;
beforeAll(async () => {
  preview = await openPreview();
});
beforeEach(() => preview.newSheet());

/** The paper's Example 3, whose best cycle is 9.6893, less its price. */
const REST = '1, 0.05, 50, 30, "exponential", 20, 0.01';
const near = (value: number) => expect.closeTo(value, 4);

test("a typed formula is dragged down a list of products", async () => {
  await preview.set("A1", [
    [0.05, 50, "exponential", 20, 0.01],
    [0.02, 50, "exponential", 20, 0.01],
    [0.05, 200, "exponential", 20, 0.01],
    [0.05, 50, "polynomial", 100, 1],
  ]);
  await preview.type("F1", "=SHELFLIFE.OPTIMAL_T(2, 1, A1, B1, 30, C1, D1, E1)");
  await preview.dragFill("F1", "F4");

  expect((await preview.values("F1:F4")).flat()).toEqual([9.6893, 13.9555, 20, 3.6459].map(near));
  expect(await preview.drawnText("F1")).toMatch(/^9\.6893\d*$/);
});

test("autocomplete offers a function with its help, and the hint follows the argument", async () => {
  const { page } = preview;
  const declared = metadata.functions.find(({ name }) => name === "OPTIMAL_T");
  const help = (index: number) => page.getByText(declared.parameters[index].description);
  await preview.click("B2");
  await page.keyboard.type("=shelflife.optimal_t");
  await page.getByText(declared.description).waitFor();

  await page.keyboard.press("Tab");
  await help(0).waitFor();
  await page.keyboard.type("2, 1, ");
  await help(2).waitFor();
  expect(await help(0).isVisible()).toBe(false);

  await page.keyboard.type("0.05, 50, 30, 20)\n");
  expect(await preview.value("B2")).toBeCloseTo(10, 9);
});

test("Enter enters a finished formula, though the autocomplete list is still up", async () => {
  const { page } = preview;
  await preview.click("B2");
  await page.keyboard.type("=SHELFLIFE.");
  await page.getByRole("listitem").filter({ hasText: "SHELFLIFE.BREAK_EVEN" }).waitFor();
  await page.keyboard.insertText(`OPTIMAL_T(2, ${REST})`);
  await page.keyboard.press("Enter");
  await preview.drawn();
  expect(await preview.value("B2")).toEqual(near(9.6893));
});

test("every declared function is known, and names the arguments that it lacks", async () => {
  await preview.set(
    "A1",
    metadata.functions.map(({ name }) => [`=SHELFLIFE.${name}()`]),
  );
  expect((await preview.values()).flat()).toEqual(metadata.functions.map(() => "#VALUE!"));

  await preview.set("B1", "=SHELFLIFE.OPTIMAL_T(2, 1, 0.05, 50)");
  expect(await preview.errorMessage("B1")).toBe("OPTIMAL_T also needs shelf_life, demand.");
});

test("options repeat after skipped arguments, as pairs or as a range", async () => {
  await preview.set("A1", [
    ["case_pack", 12],
    ["min_order", 230],
    ['=SHELFLIFE.OPTIMAL_Q(2, 1, 0.05, 50, 30, 20, , , "case_pack", 12)', null],
    ['=SHELFLIFE.OPTIMAL_Q(2,1,0.05,50,30,20,,,"case_pack",12,"min_order",230)', null],
    ["=SHELFLIFE.OPTIMAL_Q(2, 1, 0.05, 50, 30, 20, , , A1:B2)", null],
  ]);
  expect(await preview.values("A3:A5")).toEqual([[204], [240], [240]]);
});

test("results work inside Excel's own functions, and as each other's arguments", async () => {
  const cycle = `SHELFLIFE.OPTIMAL_T(2, ${REST})`;
  await preview.set("A1", [
    [`=IF(TRUE, ${cycle}, 0)`],
    [`=IFERROR(SHELFLIFE.OPTIMAL_T(0.5, ${REST}), ${cycle})`],
    [`=INDEX(SHELFLIFE.SOLVE(2, ${REST}), 1, 2)`],
    [`=SHELFLIFE.PROFIT(${cycle}, 2, ${REST})`],
    [`=SHELFLIFE.PROFIT(A1, 2, ${REST})`],
    [`=LET(price, 2, SHELFLIFE.OPTIMAL_T(price, ${REST}))`],
  ]);
  expect((await preview.values()).flat()).toEqual(
    [9.6893, 9.6893, 9.6893, 9.3585, 9.3585, 9.6893].map(near),
  );
});

test("a column against a row spills a grid, which follows its inputs", async () => {
  await preview.set("A1", [
    [null, 50, 200],
    [0.05, "=SHELFLIFE.OPTIMAL_T(2, 1, A2:A3, B1:C1, 30, 20)"],
    [0.2],
  ]);
  expect(await preview.values("B2:C3")).toEqual([[10, 20].map(near), [5, 5].map(near)]);

  await preview.type("B1", "12.5");
  expect(await preview.values("B2:B3")).toEqual([[near(5)], [near(2.5)]]);
});

test("filled-down formulas follow their inputs, also once those have moved", async () => {
  await preview.set("A1", [
    [50, 0.05],
    [null, 0.2],
  ]);
  await preview.set("C1", "=SHELFLIFE.OPTIMAL_T(2, 1, B1, $A$1, 30, 20)");
  await preview.dragFill("C1", "C2");
  await preview.set("A1", 12.5);
  expect(await preview.values("C1:C2")).toEqual([[near(5)], [near(2.5)]]);

  await preview.onSheet((sheet) => void sheet.insertRowBefore(0));
  await preview.calculated();
  await preview.set("B3", 0.05);
  expect(await preview.value("C3")).toEqual(near(5));
});

test("the sheet grows to hold a spill", async () => {
  await preview.set("A1", "=SHELFLIFE.DEMAND(ROW(Z1:Z3000), 5000, 7)");
  await preview.set("B1", "=SHELFLIFE.DEMAND(COLUMN(A9000:AN9000), 5000, 8)");
  expect([await preview.value("A3000"), await preview.value("AO1")]).toEqual([7, 8]);
});

test("but not without end, for a whole column that starts lower down", async () => {
  await preview.set("B2", "=A:A*2");
  expect(await preview.value("B2")).toBe("#SPILL!");
});

test.each([
  ["tabs", "Product\tPrice\nMilk, whole\t2\nBrød\t3.5\n"],
  ["commas", 'Product,Price\r\n"Milk, whole",2\r\nBrød,3.5\r\n'],
  ["semicolons", "Product;Price\nMilk, whole;2\nBrød;3.5"],
])("a list with %s is pasted into columns", async (_, text) => {
  await preview.paste("A1", text);
  expect(await preview.values()).toEqual([
    ["Product", "Price"],
    ["Milk, whole", 2],
    ["Brød", 3.5],
  ]);
});

test.each(["keys", "toolbar"] as const)(
  "codes and decimal commas pasted by the %s are not misread",
  async (by) => {
    const cells = ["00123", "12,5%", "1,250", "=1+1", "<b>x</b>"];
    await preview.paste("A1", `a;b;c;d;e\n${cells.join(";")}`, { by });
    expect(await preview.values("A2:E2")).toEqual([cells]);
  },
);

test("nor is a percentage, pasted alone or from another spreadsheet", async () => {
  await preview.paste("A1", "12,5%");
  await preview.paste("A2", "12,5%", { by: "toolbar" });
  const html = "<table><tr><td>2,5%</td><td>2.5%</td></tr></table>";
  await preview.paste("B1", "2,5%\t2.5%", { html });
  await preview.paste("B2", "2,5%\t2.5%", { html, by: "toolbar" });
  expect(await preview.values("A1:C2")).toEqual(Array(2).fill(["12,5%", "2,5%", 0.025]));
});

test("typed decimal commas are not misread", async () => {
  const typed = ["12,5%", "2,5", "€2,50", "1,250", "1,250.5"];
  for (const [index, text] of typed.entries()) await preview.type(`A${index + 1}`, text);
  expect((await preview.values("A1:A5")).flat()).toEqual([...typed.slice(0, 3), 1250, 1250.5]);
});

test("a pasted formula is calculated", async () => {
  await preview.paste("A1", `=SHELFLIFE.OPTIMAL_T(2, ${REST})`);
  await preview.paste("A2", `2\t=SHELFLIFE.OPTIMAL_T(A2, ${REST})`);
  expect([await preview.value("A1"), await preview.value("B2")]).toEqual(
    [9.6893, 9.6893].map(near),
  );
});

describe("selecting an error", () => {
  test("shows the message of that cell, as it is now", async () => {
    await preview.set("A1", [[0.8], [0.7]]);
    await preview.set("B1", `=SHELFLIFE.OPTIMAL_T(A1, ${REST})`);
    await preview.dragFill("B1", "B2");
    expect(await preview.errorMessage("B1")).toMatch(/^price \(0\.8\) must be above cost \(1\)/);
    expect(await preview.errorMessage("B2")).toMatch(/^price \(0\.7\)/);

    await preview.set("A2", 0.6);
    expect(await preview.errorMessage()).toMatch(/^price \(0\.6\)/);
    await preview.set("A2", 2);
    expect(await preview.errorMessage()).toBeNull();
  });

  test("shows each cell's own message inside a spill", async () => {
    await preview.set("A1", [[0.8], [2], [0.7], ["=1/0"]]);
    await preview.set("B1", `=SHELFLIFE.OPTIMAL_T(A1:A4, ${REST})`);
    expect(await preview.values("B1:B3")).toEqual([["#VALUE!"], [near(9.6893)], ["#VALUE!"]]);
    expect(await preview.errorMessage("B1")).toMatch(/^price \(0\.8\)/);
    expect(await preview.errorMessage("B2")).toBeNull();
    expect(await preview.errorMessage("B4")).toMatch(/price.*#DIV\/0!/);
    expect(await preview.errorMessage("B3")).toMatch(/^price \(0\.7\)/);

    await preview.set("A3", 0.6);
    expect(await preview.errorMessage()).toMatch(/^price \(0\.6\)/);
    await preview.set("A3", 2);
    expect(await preview.errorMessage()).toBeNull();
  });

  test("keeps the message with its cell when a row is inserted", async () => {
    await preview.set(
      "A1",
      [[0.8], [0.7]].map(([price]) => [`=SHELFLIFE.OMEGA(${price}, ${REST})`]),
    );
    await preview.calculated();
    await preview.onSheet((sheet) => void sheet.insertRowBefore(0));
    expect(await preview.errorMessage("A2")).toMatch(/^price \(0\.8\)/);
  });

  test.each(['=1+"a"', "=1/0"])("forgets the message once the cell holds %s", async (other) => {
    await preview.set("A1", `=SHELFLIFE.OPTIMAL_T(0.8, ${REST})`);
    expect(await preview.errorMessage("A1")).toMatch(/^price/);
    await preview.type("A1", other);
    expect(await preview.errorMessage("A1")).toEqual(expect.not.stringContaining("price"));
  });
});
