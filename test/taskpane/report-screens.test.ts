import { readItem } from "../../src/cells/item";
import { planItem } from "../../src/model/plan";
import { type Preview, usePreview } from "../support/preview";
import { paneOf } from "./pane";

const openPreview = usePreview();
let preview: Preview;
let pane: ReturnType<typeof paneOf>;

const LIVE = "Live formulas, with ShelfLife's functions";
const PLAIN = "Plain formulas, which need no add-in";
const VALUES_ONLY = "Values only, for colleagues without ShelfLife";

/** The model's plan for the product that these tests type in, with some inputs changed. */
function planFor(changes: object = {}, options: object = {}) {
  return planItem(
    readItem({
      ...{ price: 2, cost: 1, holding: 0.05, order_cost: 50, shelf_life: 30 },
      ...{ demand: "exponential", rate: 20, shape: 0.01, ...changes },
      options: { case_pack: 12, holding_rate: 0.25 / 365, ...options },
    }),
  );
}

const near = (value: number) => expect.closeTo(value, 7);
const beside = async (label: string) => preview.value(await preview.find(label, 1));
const change = async (label: string, value: number) =>
  preview.set(await preview.find(label, 1), value);

/** The rows below the one that starts with `header`. */
async function rowsBelow(header: string, count: number) {
  const rows = await preview.values();
  const top = rows.findIndex(([first]) => first === header);
  return rows.slice(top + 1, top + 1 + count);
}

/** The outline of each chart on the sheet. */
async function drawings() {
  await preview.charts();
  return preview.page
    .locator(".sheet-chart .canvas .series")
    .evaluateAll((all) => all.map((series) => series.innerHTML).join());
}

async function expectRedrawn(titles: string[], before: string) {
  expect(await preview.charts()).toEqual(titles);
  expect(before).toMatch(/d="M\d/);
  await preview.page.waitForFunction(
    (old) =>
      [...document.querySelectorAll(".sheet-chart .canvas .series")]
        .map((series) => series.innerHTML)
        .join() !== old,
    before,
  );
}

beforeAll(async () => {
  preview = await openPreview({ viewport: { width: 1900, height: 1100 } });
  pane = paneOf(preview);
  await preview.pane.getByText("Supplier and stock").click();
  await pane.fill({ "Product name": "=1+1", "Case size": "12", "Holding rate": "25" });
});

test("two clicks from the answer make a scenario table that recalculates", async () => {
  await pane.button("Make a table").click();
  expect(await pane.write("Write scenario table")).toBe("Added the sheet “Scenarios - =1+1”.");
  expect(await preview.value("A1")).toBe("=1+1");
  const before = await drawings();
  await change("Selling price, p", 3);
  const rows = await rowsBelow("Order cost (per delivery)", 11);
  expect(rows.map((row) => row.slice(0, 7))).toEqual(
    Array.from({ length: 11 }, (_, index) => {
      const order_cost = 25 + 5 * index;
      const { cycle, quantity, profit, omega, regime } = planFor({ price: 3, order_cost });
      const figures = [cycle, quantity, profit].map(near);
      return [order_cost, ...figures, "Makes a profit", near(omega), regime];
    }),
  );
  await expectRedrawn(["Profit by order cost", "Best cycle by order cost"], before);
});

test("a list can vary an option, and values only writes no formula", async () => {
  await pane.go("Scenarios");
  await pane.field("Vary").selectOption("holding_rate");
  await pane.field("Over").selectOption("list");
  await pane.fill({ "List of values": "10; 40%; lots" });
  expect(await pane.description("List of values")).toContain('"lots" is not a number.');
  expect(await pane.button("Write scenario table").isDisabled()).toBe(true);
  await pane.fill({ "List of values": "10; 40%" });
  await pane.field(VALUES_ONLY).check();
  expect(await pane.write("Write scenario table")).toContain("Scenarios - =1+1 (2)");
  await pane.field(LIVE).check();
  const rows = await rowsBelow("Holding rate (share of cost per year)", 2);
  expect(rows.map((row) => [row[0], row[3]])).toEqual(
    [0.1, 0.4].map((share) => [share, near(planFor({}, { holding_rate: share / 365 }).profit)]),
  );
  expect((await preview.formulas()).flat().join("")).toBe("");
});

test("the product report recalculates", async () => {
  await pane.go("Report");
  await pane.write("Write product report");
  expect(await beside("Profit")).toEqual(near(planFor().profit));
  const before = await drawings();
  await change("Order cost, K", 20);
  const { cycle, quantity, profit } = planFor({ order_cost: 20 });
  expect([
    await beside("Best cycle"),
    await beside("Order quantity"),
    await beside("Profit"),
  ]).toEqual([cycle, quantity, profit].map(near));
  await expectRedrawn(["Profit by cycle", "Demand by age", "Stock over one cycle"], before);
});

test("the scenario grid recalculates", async () => {
  await pane.go("Grid");
  for (const [group, from, to] of [
    ["Down the side", "20", "300"],
    ["Across the top", "1.5", "3"],
  ]) {
    const fields = preview.pane.getByRole("group", { name: group });
    await fields.getByLabel("From").fill(from);
    await fields.getByLabel("To", { exact: true }).fill(to);
    await fields.getByLabel("Number of values").fill("2");
  }
  await pane.write("Write scenario grid");
  await change("Shelf life, T₀", 12);
  const rows = await rowsBelow("Order cost (per delivery)", 2);
  expect(rows.map((row) => row.slice(0, 3))).toEqual(
    [20, 300].map((order_cost) => [
      order_cost,
      ...[1.5, 3].map((price) => near(planFor({ order_cost, price, shelf_life: 12 }).profit)),
    ]),
  );
});

test("a grid beyond the limit is refused before the click", async () => {
  await pane.go("Grid");
  for (const count of await pane.field("Number of values").all()) await count.fill("300");
  await pane.shows("That makes 90,000 scenarios. The limit is 50,000 a sheet.");
  expect(await pane.button("Write scenario grid").isDisabled()).toBe(true);
});

test("the family comparison recalculates", async () => {
  await pane.go("Families");
  await pane.write("Write family comparison");
  const before = await drawings();
  await change("Unit cost, c", 0.6);
  const rows = await rowsBelow("Demand", 5);
  expect(rows.map(([family]) => family)).toEqual([
    "Constant",
    "Linear",
    "Polynomial",
    "Concave",
    "Exponential",
  ]);
  for (const [demand, , shape, , , profit] of rows) {
    expect(profit).toEqual(near(planFor({ cost: 0.6, demand, shape }).profit));
  }
  await expectRedrawn(["Profit under each demand", "Demand by age"], before);
});

test("the paper's examples recalculate", async () => {
  await pane.go("Paper");
  expect(await pane.write("Write the paper's examples")).toContain("Paper examples (2)");
  const before = await drawings();
  await preview.set(await preview.find("Example 1", 4), 50);
  expect(await preview.value(await preview.find("Example 1", 9))).toBeCloseTo(9.6893, 4);
  await expectRedrawn(["Profit at the best cycle"], before);
});

test("a long write shows its progress on any screen, and cancelling leaves no sheet", async () => {
  const sheets = await preview.sheetNames();
  await pane.go("Scenarios");
  await pane.field("Over").selectOption("range");
  await pane.fill({ "Number of values": "50000" });
  // Holds the write at its first progress, so that the test need not race it.
  await preview.page.evaluate(`{
    const { workbook } = preview;
    const addSheet = workbook.addSheet;
    workbook.addSheet = async (sheet, options) => {
      workbook.addSheet = addSheet;
      options.onProgress(0.25);
      await new Promise((resolve) => options.signal.addEventListener("abort", resolve));
      return workbook.addSheet(sheet, options);
    };
  }; 0`);
  await pane.button("Write scenario table").click();
  await pane.go("Report");
  expect(await pane.status.getByRole("progressbar").getAttribute("value")).toBe("0.25");
  expect(await pane.button("Write product report").isDisabled()).toBe(true);
  await pane.button("Cancel").click();
  await pane.shows("Cancelled. Nothing was added.");
  expect(await preview.sheetNames()).toEqual(sheets);
});

test("a failed write says why, and the next one works", async () => {
  await pane.go("Paper");
  await preview.page.evaluate(`{
    const { addSheet } = preview.workbook;
    preview.workbook.addSheet = async () => {
      preview.workbook.addSheet = addSheet;
      throw new Error("The workbook is protected.");
    };
  }; 0`);
  expect(await pane.write("Write the paper's examples")).toBe("The workbook is protected.");
  expect(await pane.write("Write the paper's examples")).toMatch(/^Added the sheet/);
});

test("a formula goes straight into an empty cell, and into a full one only when told to", async () => {
  await preview.newSheet("Mine");
  await preview.set("B2", "precious");
  await pane.go("Formula");
  await preview.select("A1");
  await pane.button("Insert in selected cell").click();
  await pane.shows("Inserted in A1 on “Mine”.");
  expect(await preview.value("A1")).toEqual(near(planFor().cycle));

  await pane.field("Result").selectOption("quantity");
  await preview.select("B2");
  await pane.button("Insert in selected cell").click();
  await pane.shows("B2 on “Mine” is not empty.");
  await preview.page.keyboard.press("Enter");
  expect(await preview.value("B2")).toBe("precious");

  await pane.button("Insert in selected cell").click();
  await pane.button("Replace").waitFor();
  await preview.select("A1");
  await pane.button("Replace").click();
  await pane.shows("Inserted in B2");
  expect(await preview.values("A1:B2")).toEqual([
    [near(planFor().cycle), ""],
    ["", planFor().quantity],
  ]);
});

test("plain formulas say why they are off, and are on once the product allows", async () => {
  await pane.go("Report");
  expect(await pane.field(PLAIN).isDisabled()).toBe(true);
  expect(await pane.description(PLAIN)).toBe("Plain formulas cannot allow for case size.");

  await pane.go("Product");
  await pane.fill({ "Case size": "" });
  await pane.go("Report");
  await pane.field(PLAIN).check();
  await pane.write("Write product report");
  expect((await preview.formulas()).flat().join()).not.toContain("SHELFLIFE");
  await change("Order cost, K", 20);
  expect(await beside("Profit")).toEqual(
    near(planFor({ order_cost: 20 }, { case_pack: 0 }).profit),
  );
});

test("a report without plain formulas is live, and the choice is kept for those with", async () => {
  await pane.go("Sensitivity");
  expect([await pane.field(PLAIN).count(), await pane.field(LIVE).isChecked()]).toEqual([0, true]);
  await pane.go("Paper");
  expect(await pane.field(PLAIN).isChecked()).toBe(true);
});
