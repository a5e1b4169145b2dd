import { openSources } from "../../src/files/open";
import { headOf } from "../../src/files/source";
import { temporaryFolder } from "../support/command";
import { cellsOf, recordsOf } from "../support/functions";
import { type Preview, usePreview } from "../support/preview";
import { COUNT, csvOf, LIST, MORNING, TILL } from "../support/shop-files";
import { paneOf } from "./pane";

const openPreview = usePreview();
let preview: Preview;
let pane: ReturnType<typeof paneOf>;

beforeAll(async () => {
  preview = await openPreview();
  pane = paneOf(preview);
  // Playwright's clock would replace the timers too, which the grid does not survive.
  await preview.page.evaluate((morning) => {
    globalThis.Date = new Proxy(Date, {
      construct: (Real, values) => Reflect.construct(Real, values.length > 0 ? values : [morning]),
    });
  }, `${MORNING}T07:00`);
});

async function open(tables: Record<string, unknown[][]>) {
  const [chooser] = await Promise.all([
    preview.page.waitForEvent("filechooser"),
    preview.page.getByRole("button", { name: "Open…" }).click(),
  ]);
  await chooser.setFiles(
    Object.entries(tables).map(([name, rows]) => ({
      name: `${name}.csv`,
      mimeType: "text/csv",
      buffer: Buffer.from(csvOf(rows)),
    })),
  );
  await preview.page.getByText(RegExp(`(Added|Opened) ${Object.keys(tables).pop()}.csv`)).waitFor();
}

/** What ORDER_SHEET gives for the same shop. */
async function ordered(...pairs) {
  const terms = ["sales", TILL, "holding", 0.01, "lead_time", 1, ...pairs];
  const lines = recordsOf(await cellsOf("ORDER_SHEET", LIST, MORNING, ...terms));
  return lines.filter(({ order }) => order > 0);
}

const valueOf = (lines) => lines.reduce((sum, { value }) => sum + value, 0);

test("a shop gets from its two exports to a saved order sheet within ten clicks", async () => {
  const { page } = preview;
  const clicks = await page.evaluateHandle(() => {
    const tally = { count: 0 };
    addEventListener("pointerdown", () => tally.count++, { capture: true });
    return tally;
  });
  await open({ till: TILL, products: LIST });
  await preview.pane.getByRole("tab", { name: "What to order?" }).click();
  for (const [label, text] of Object.entries({ "Holding cost": "0.01", "Lead time": "1" })) {
    await pane.field(label).click();
    await page.keyboard.type(text);
  }
  await pane.button("Write order sheet").click();
  await pane.shows(/^Added the sheet/);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save as xlsx" }).click(),
  ]);
  const inFileDialog = 3;
  expect((await clicks.evaluate(({ count }) => count)) + inFileDialog).toBeLessThan(10);

  const file = `${temporaryFolder()}/order.xlsx`;
  await download.saveAs(file);
  const saved = (await openSources(file)).find(({ sheet }) => sheet.name === `Order ${MORNING}`);
  const rows = await headOf(saved);
  const cellOf = (label, title) => rows.find(([first]) => first === label)[rows[3].indexOf(title)];
  const lines = await ordered();
  expect(lines).toHaveLength(4);
  for (const { product, cases, order } of lines) {
    expect([cellOf(product, "Cases"), cellOf(product, "Units")]).toEqual([cases, order]);
  }
  expect(cellOf("All suppliers", "Value")).toBeCloseTo(valueOf(lines), 9);
  await pane.button("Close").click();
});

test("the sheet is grouped by supplier, and its totals follow an overruled line", async () => {
  const labels = (await preview.values()).map(([first]) => first).filter(Boolean);
  expect(labels.slice(3, 11)).toEqual([
    ...[`Bakery: order of Monday ${MORNING}`, "Baguette", "Rye loaf", "Total"],
    ...[`Dairy: order of Monday ${MORNING}`, "Milk", "Cream", "Total"],
  ]);
  expect(labels).toContainEqual(expect.stringMatching(/^Saffron: No sales/));

  const lines = await ordered();
  await preview.set(await preview.find("Milk", 3), 0);
  expect(await preview.value(await preview.find("All suppliers", 7))).toBeCloseTo(
    valueOf(lines.filter(({ product }) => product !== "Milk")),
  );
});

test("a stock count is found and used, and the order sheet is taken for no table", async () => {
  await open({ count: COUNT });
  const value = valueOf(await ordered("stock", COUNT)).toFixed(2);
  await pane.shows(`Order 3 products from 2 suppliers, worth ${value}. No order for 1 more.`);
  expect(await pane.field("Product list").inputValue()).toBe("products");
  expect(await pane.text()).toContain("1 product could not be worked out");
});

test("one supplier's order can be written alone, with nothing for the buyer on it", async () => {
  await preview.narrowPane();
  await preview.pane.locator("summary", { hasText: "Dairy" }).click();
  await pane.button("Write this order alone, to send").waitFor();
  expect(await preview.axe()).toEqual([]);
  await pane.write("Write this order alone, to send");
  const text = (await preview.texts()).join();
  expect(text).toMatch(/Milk,0101,Tue 2026-03-03.*Cream.*Total/);
  expect(text).not.toMatch(/Baguette|Saffron|In stock|Waste/);
});

test("a count whose dates could mean two things asks which", async () => {
  await open({ recount: [COUNT[0], ["Milk", "03/04/2026", 60], ["Cream", "03/03/2026", 1]] });
  await pane.button("Month first").click();
  await pane.shows("No order for 1 more.");
});

test("long work shows its progress, and can be cancelled and taken up again", async () => {
  const many = Array.from({ length: 2000 }, (_, at) => [
    `Item ${at}`,
    2 + at / 100,
    1,
    0.01,
    9,
    20,
  ]);
  await pane.field("Stock count").selectOption("None");
  await open({
    many: [["Item", "Price", "Cost", "Holding cost", "Shelf life", "Daily sales"], ...many],
  });
  const progress = preview.pane.locator(".order-progress label");
  const done = async () => Number(/(\d+) of/.exec(await progress.innerText())[1]);
  await pane.shows(/Working out the orders: [1-9]\d* of 2,000 done/);
  await pane.button("Cancel").click();
  await pane.shows(/^Stopped/);
  const stoppedAt = await done();
  await preview.drawn();
  expect(await done()).toBe(stoppedAt);
  expect(await pane.button("Write order sheet").count()).toBe(0);

  await pane.button("Continue").click();
  await pane.shows(/^Working out the orders/);
  await pane.button("Cancel").click();
});
