import { cellsOf, recordsOf } from "../support/functions";
import { usePreview } from "../support/preview";
import { showScreen } from "../support/screens";

const openPreview = usePreview();
let preview;
let pane;

beforeAll(async () => {
  preview = await openPreview();
  pane = preview.pane;
  await showScreen(pane, "Plan");
});

const control = (label) => pane.getByLabel(label, { exact: true });
const press = (name) => pane.getByRole("button", { name }).press("Enter");

async function read(address) {
  await preview.select(address);
  await press("Read selected cells");
}

async function write(name, { live }) {
  await pane.getByLabel(live ? "Live formulas" : "Values only").check();
  await pane.getByRole("button", { name: /^Write/, disabled: false }).press("Enter");
  await pane.getByText(`Added the sheet “${name}`).waitFor();
  await press("Close");
}

const beside = async (label, columns = 1) => preview.value(await preview.find(label, columns));
const total = (values) => values.reduce((sum, value) => sum + value, 0);

test("asks for a list when an empty cell is selected", async () => {
  await preview.newSheet();
  await read("C5");
  await pane.getByRole("alert").getByText("Select a list with a header row").waitFor();
  expect(await preview.axe()).toEqual([]);
});

test("plans the sample catalogue from one cell, on a sheet that follows it", async () => {
  await preview.showSheet("Sample catalogue");
  const plans = recordsOf(
    await cellsOf("PLAN", await preview.values("A4:P18"), "details", true, "delivery_interval", 1),
  );
  await control("Sales history").selectOption("None");
  await read("B6");
  await pane.getByText("14 products planned").waitFor();
  expect(await control("Delivery fee").inputValue()).toBe("order_cost");
  expect(await control("Order on whole days only").isChecked()).toBe(true);
  expect(await preview.axe()).toEqual([]);

  await write("Order plan", { live: true });
  const profit = total(plans.map((plan) => plan.profit));
  expect(await beside("Total profit per day")).toBeCloseTo(profit, 6);
  expect(await beside("Total waste, units per day")).toBeCloseTo(
    total(plans.map((plan) => plan.waste / plan.cycle)),
    6,
  );
  expect(await beside("Gain over today's cycles, per day")).toBeCloseTo(
    total(plans.map((plan) => plan.profit - plan.current_profit)),
    6,
  );
  expect(await beside("Products that lose at any cycle")).toBe(1);
  expect(await beside("Products refused")).toBe(0);

  await preview.showSheet("Sample catalogue");
  await preview.set("C5", 0.5);
  await preview.showSheet("Order plan");
  expect(await beside("Products refused")).toBe(1);
  expect(await beside("Total profit per day")).toBeCloseTo(profit - plans[0].profit, 6);
  await preview.set("Sample catalogue!C5", 1.29);
});

describe("a catalogue that needs correcting", () => {
  const clean = [
    ["product", "price", "cost", "rate", "shelf_life"],
    ["Milk", 2, 1, 20, 14],
    ["Cream", 3, 1, 10, 7],
  ];
  const expected = async (orderCost) =>
    recordsOf(await cellsOf("PLAN", clean, "order_cost", orderCost, "holding_rate", 0.25 / 365));

  test("says what is missing, and takes corrections and values", async () => {
    await preview.newSheet("Bob's list");
    await preview.set("B2", [
      ["Export of Monday", null, null, null, null, null],
      ["Item", "Retail", "Buy", "Cost per case", "Moved", "Shelf life (weeks)"],
      ["Milk", 2, 1, 12, 140, 2],
      ["Cream", 3, 1, 6, 70, 1],
      ["Loss leader", 1, 2, 24, 7, 1],
      ["Total", null, null, null, 217, null],
    ]);
    await read("C4");
    await control("Order on whole days only").uncheck();
    expect(await preview.axe()).toEqual([]);

    await control("Buy").selectOption("cost");
    await control("Cost per case").selectOption("ignore");
    await pane.getByText("holding cost, order cost and sales when fresh").waitFor();
    await control("Moved").selectOption("rate");
    await control("Time unit of “Moved”").selectOption("per week");
    await control("Order cost").fill("-5");
    await pane.getByText("mend the values").waitFor();
    await control("Order cost").fill("5");
    await control("Holding rate").fill("25");
    await pane.getByText("2 products planned").waitFor();
    await pane.getByText("Loss leader: Selling price (1) must be above unit cost (2)").waitFor();
  });

  test("the live sheet honours the corrections, the units and its own input cells", async () => {
    await write("Order plan", { live: true });
    expect(await beside("Milk")).toBeCloseTo((await expected(5))[0].cycle, 8);
    expect(await beside("Products refused")).toBe(1);
    expect(await beside("Selling price")).toBe(1);
    await preview.set(await preview.find("Order cost", 2), 0.1);
    expect(await beside("Cream", 3)).toBeCloseTo((await expected(0.1))[1].profit, 8);
  });

  test("the values-only sheet has the same figures and no formula", async () => {
    await write("Order plan", { live: false });
    const plans = await expected(5);
    expect(await beside("Milk")).toBeCloseTo(plans[0].cycle, 8);
    expect(await beside("Total profit per day")).toBeCloseTo(plans[0].profit + plans[1].profit, 8);
    expect((await preview.formulas()).flat().filter(Boolean)).toEqual([]);
  });
});

test("finds a report of totals among the sheets, and takes the time that it covers", async () => {
  const own = await openPreview();
  await own.newSheet("Report");
  await own.set("A1", [
    ["Item", "Items sold", "Net sales", "Cost of goods", "Shelf life", "Holding", "Order cost"],
    ["Kefir", 280, 840, 560, 1, 0, 4],
  ]);
  await showScreen(own.pane, "Plan");
  await own.pane.getByLabel("Time unit of “Items sold”").selectOption("per 4 weeks");
  // 10 a day at a margin of 1, less a daily delivery.
  await own.pane.getByText("profit of 6.00 a day").waitFor();
  await own.close();
});

describe("a sales history", () => {
  const rowOf = (name) => pane.getByRole("row", { name }).first().getByRole("cell").allInnerTexts();
  const shows = (text) => pane.getByText(text).first().waitFor();
  const till = [
    ["Date", "Item", "Qty", "Unit price"],
    ["02/03/2026", "milk", 30, 2],
    ["02/03/2026", "Cream", 8, 3],
    ["03/03/2026", "Milk", 50, 2],
    ["03/03/2026", "Cream", 4, 3],
  ];

  test("is not planned as a list, and is asked the order of its dates", async () => {
    await preview.newSheet("Till");
    await preview.set("A1", till);
    await press("Read the sheets again");
    await control("Product list").selectOption("Till");
    await press("Use it as the history");
    await shows(/could be 2026-03-02 \(day first\) or 2026-02-03/);
    await press("Day first");
    await control("Product list").selectOption("None");
    await shows("or add a product list that has them: unit cost");
    const terms = { "Unit cost": 1, "Holding rate": 25, "Order cost": 5, "Shelf life": 7 };
    for (const [label, value] of Object.entries(terms)) await control(label).fill(String(value));
    await shows("2 products planned");
  });

  test("gives a live plan its demand, and both follow a change", async () => {
    await write("Order plan", { live: true });
    const profit = () => beside("Total profit per day");
    const before = await profit();
    await shows(`profit of ${before.toFixed(2)} a day`);
    await preview.set("Till!C4", 90);
    expect(await profit()).toBeGreaterThan(before + 10);
    await preview.click("A1");
    await pane.getByRole("heading", { name: "Plan every product" }).hover();
    await shows(`profit of ${(await profit()).toFixed(2)} a day`);
  });

  test("shows each product's rate, spread and week, with a chart", async () => {
    await control("Product list").selectOption("Sample catalogue");
    await showScreen(pane, "Sales");
    await control("Sales history").selectOption("Sample sales");
    await shows("14 products");
    const [milk] = recordsOf(await cellsOf("SALES", await preview.values("Sample sales!A4:P186")));
    const [rate, spread] = await rowOf("Whole milk");
    expect([rate, spread]).toEqual([milk.rate.toPrecision(3), milk.sales_sd.toPrecision(3)]);
    await pane
      .getByRole("img", { name: /^Mon 0\.8.*Sat 1\.4/ })
      .first()
      .waitFor();
    await shows("Units sold by day");
    await shows("Left out: 1 day on which the shop sold nothing.");
  });

  test("lets the user say which columns are products, and writes what it shows", async () => {
    const box = (name) => pane.getByRole("checkbox", { name });
    expect(await box("Temperature").isChecked()).toBe(false);
    await box("Bananas, 5").uncheck();
    await shows("13 products");
    await control("Count the latest").fill("28");
    await shows("from Jun 8, 2026");
    await pane.getByText("Write these figures to a sheet").click();
    await write("Sales by product", { live: true });
    const [rate] = await rowOf("Whole milk");
    expect((await beside("Whole milk 1 l")).toPrecision(3)).toBe(rate);
    expect((await preview.values()).flat()).not.toContain("Bananas, 5");
  });

  test("takes a product into the Product screen, with its terms from the list", async () => {
    await pane.getByRole("button", { name: "Sourdough loaf" }).click();
    const [rate] = await rowOf("Sourdough loaf");
    await press("Use in the Product screen");
    const typed = async (label) => Number(await control(label).inputValue());
    expect(await typed("Selling price")).toBe(3.9);
    expect(await typed("Shelf life")).toBe(3);
    expect(await typed("Sales when fresh")).toBeCloseTo(Number(rate), 1);
  });

  test("plans them all, and names the product that has no sales", async () => {
    await showScreen(pane, "Sales");
    await press("Plan them all");
    await shows("14 products planned");
    await write("Order plan", { live: false });
    const bananas = (await preview.values()).find((row) => row.includes("Bananas, 5"));
    expect(bananas.join()).toContain("No sales in the history");
  });
});

test.each([
  ["Plan", "14 products planned", "light", "active"],
  ["Sales", "13 products", "dark", "none"],
])("%s fits 320 px and passes axe", async (title, text, theme, forcedColors) => {
  await preview.narrowPane();
  await preview.setTheme(theme, forcedColors);
  await showScreen(pane, title);
  await pane.getByText(text).first().waitFor();
  const screen = pane.locator(".screen");
  expect(await screen.evaluate((box) => box.clientWidth)).toBeLessThanOrEqual(320);
  expect(await screen.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  expect(await preview.axe()).toEqual([]);
});
