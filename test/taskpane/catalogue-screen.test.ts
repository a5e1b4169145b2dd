import { cellsOf, recordsOf } from "../support/functions";
import { usePreview } from "../support/preview";

const openPreview = usePreview();
let preview;
let pane;

beforeAll(async () => {
  preview = await openPreview();
  pane = preview.pane;
  await pane.getByRole("tab", { name: "Catalogue" }).click();
});

const control = (label) => pane.getByLabel(label, { exact: true });
const press = (name) => pane.getByRole("button", { name }).press("Enter");

async function read(address) {
  await preview.select(address);
  await press("Read selected cells");
}

async function write(name, { live }) {
  await pane.getByLabel("Values only").setChecked(!live);
  await pane.getByRole("button", { name: "Write plan", disabled: false }).press("Enter");
  await pane.getByText(`Added the sheet “${name}”`).waitFor();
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
  const plans = recordsOf(await cellsOf("PLAN", await preview.values("A4:L18"), "details", true));
  await read("B6");
  await pane.getByText("14 products planned").waitFor();
  expect(await control("Delivery fee").inputValue()).toBe("order_cost");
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
    await pane.getByText('says "per case"').waitFor();
    expect(await preview.axe()).toEqual([]);

    await control("Buy").selectOption("cost");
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
    await write("Order plan (2)", { live: true });
    expect(await beside("Milk")).toBeCloseTo((await expected(5))[0].cycle, 8);
    expect(await beside("Products refused")).toBe(1);
    expect(await beside("Selling price")).toBe(1);
    await preview.set(await preview.find("Order cost", 2), 0.1);
    expect(await beside("Cream", 3)).toBeCloseTo((await expected(0.1))[1].profit, 8);
  });

  test("the values-only sheet has the same figures and no formula", async () => {
    await write("Order plan (3)", { live: false });
    const plans = await expected(5);
    expect(await beside("Milk")).toBeCloseTo(plans[0].cycle, 8);
    expect(await beside("Total profit per day")).toBeCloseTo(plans[0].profit + plans[1].profit, 8);
    expect((await preview.formulas()).flat().filter(Boolean)).toEqual([]);
  });

  test.each([
    ["dark", "none"],
    ["light", "active"],
  ])("fits 320 px and passes axe: %s theme, forced colours %s", async (theme, forcedColors) => {
    await preview.narrowPane();
    await preview.setTheme(theme, forcedColors);
    const screen = pane.locator(".screen");
    expect(await screen.evaluate((box) => box.clientWidth)).toBeLessThanOrEqual(320);
    expect(await screen.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    expect(await preview.axe()).toEqual([]);
  });
});
